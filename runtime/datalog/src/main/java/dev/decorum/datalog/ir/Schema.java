package dev.decorum.datalog.ir;

import dev.decorum.datalog.Declaration;
import java.util.List;

/** A relation of the checked program. */
public final class Schema {
  public static final int NO_RELATION = -1;

  public final Declaration declaration;

  /** For each column, an index into {@link CheckedProgram#types}. */
  public final int[] types;

  /** Sets of columns, each of which identifies a tuple. */
  public final List<int[]> choiceDomains;

  public final boolean equivalence;

  /** The program asks that only the tuples in demand be derived. */
  public final boolean magic;

  /** The relation whose rounds this one lists ({@code debug_delta}), or {@link #NO_RELATION}. */
  public final int deltaOf;

  public final List<Directive> directives;

  public Schema(
      Declaration declaration,
      int[] types,
      List<int[]> choiceDomains,
      boolean equivalence,
      boolean magic,
      int deltaOf,
      List<Directive> directives) {
    this.declaration = declaration;
    this.types = types;
    this.choiceDomains = choiceDomains;
    this.equivalence = equivalence;
    this.magic = magic;
    this.deltaOf = deltaOf;
    this.directives = directives;
  }

  public String name() {
    return declaration.name();
  }

  public int arity() {
    return types.length;
  }

  public boolean has(Directive.Action action) {
    for (Directive directive : directives) {
      if (directive.action() == action) {
        return true;
      }
    }
    return false;
  }
}
