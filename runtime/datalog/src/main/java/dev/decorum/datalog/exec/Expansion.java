package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Keys;
import java.util.Arrays;

/** A step that gives any number of bindings for each one, in a batch of its own. */
abstract class Expansion implements Step {
  private final Step next;
  private final Batch output;

  /** The live variables that are copied from the input. */
  private final int[] carried;

  /** The positions in the literal of the live variables that this step binds. */
  final int[] boundHere;

  final int[] variables;

  /** For each waiting result, the position of the binding that it extends. */
  int[] parents = new int[8];

  /** For each waiting result, its row or its value. */
  int[] matches = new int[8];

  Expansion(Operation operation, int variableCount, Step next) {
    this.next = next;
    output = new Batch(variableCount);
    variables = operation.literal.variables;
    int[] live = operation.live();
    int[] copied = new int[live.length];
    int[] positions = new int[live.length];
    int copiedCount = 0;
    int positionCount = 0;
    for (int variable : live) {
      int position = variables.length - 1;
      while (position >= 0 && variables[position] != variable) {
        position--;
      }
      if (position < 0 || Arrays.binarySearch(operation.boundPositions, position) >= 0) {
        copied[copiedCount++] = variable;
      } else {
        positions[positionCount++] = position;
      }
    }
    carried = Arrays.copyOf(copied, copiedCount);
    boundHere = Arrays.copyOf(positions, positionCount);
  }

  /** Writes the values at {@code position} of the literal, for the first {@code count} matches. */
  abstract void read(int position, int[] column, int count);

  @Override
  public void begin() {
    next.begin();
  }

  /** Makes room when the buffers are full. Returns how many results still wait, or -1 to stop. */
  final int makeRoom(Batch input) {
    int count = parents.length;
    if (count == Keys.BATCH) {
      return flush(input, count) ? 0 : -1;
    }
    parents = Arrays.copyOf(parents, Math.min(Keys.BATCH, 4 * count));
    matches = Arrays.copyOf(matches, parents.length);
    return count;
  }

  final boolean flush(Batch input, int count) {
    if (count == 0) {
      return true;
    }
    output.size = count;
    for (int variable : carried) {
      gather(input.columns[variable], parents, output.write(variable), count);
    }
    for (int position : boundHere) {
      read(position, output.write(variables[position]), count);
    }
    return next.push(output);
  }

  static void gather(int[] from, int[] positions, int[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] = from[positions[i]];
    }
  }
}
