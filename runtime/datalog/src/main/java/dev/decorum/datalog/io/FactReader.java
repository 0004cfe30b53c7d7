package dev.decorum.datalog.io;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Diagnostic.Severity;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Encodings;
import dev.decorum.datalog.util.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a delimited fact file in blocks. Threads split them; symbols are numbered in file order.
 */
final class FactReader implements Workers.Job {
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int MAX_BLOCK_BYTES = 1 << 30;
  private static final int LOOKAHEAD_ROWS = 256;

  private final String name;
  private final InputStream in;
  private final Layout layout;
  private final Schema schema;
  private final Values values;
  private final Relation target;
  private final Kind[] kinds;
  private final Block[] blocks;

  /** The start of a line, which the last block could not finish. */
  private byte[] rest = {};

  private boolean started;
  private boolean ended;
  private boolean endsLinesWithReturn;
  private int linesBefore;

  @SuppressWarnings("UnusedVariable") // Without it, the compiler would drop the prefetching reads.
  private int touched;

  /** That the file is not UTF-8, once that has been seen. */
  @Nullable Diagnostic warning;

  FactReader(
      String name,
      InputStream in,
      Layout layout,
      Schema schema,
      Values values,
      Relation target,
      int slots) {
    this.name = name;
    this.in = in;
    this.layout = layout;
    this.schema = schema;
    this.values = values;
    this.target = target;
    kinds = new Kind[schema.arity()];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = values.kind(schema.types[i]);
    }
    blocks = new Block[slots];
    for (int i = 0; i < slots; i++) {
      blocks[i] = new Block(layout, kinds);
    }
  }

  @Override
  public boolean claim(int slot) {
    if (ended) {
      return false;
    }
    Block block = blocks[slot];
    try {
      fill(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    block.start = started ? 0 : Math.min(block.length, Encodings.markLength(block.bytes));
    if (ended && block.length > block.start && block.bytes[block.length - 1] != '\n') {
      block.bytes[block.length++] = '\n';
    }
    if (!started && layout.headers && block.start < block.length) {
      block.start = lineEnd(block, block.start) + 1;
    }
    started = true;
    return true;
  }

  /** A quoted value may hold line breaks, so a file that has quotes is read as one block. */
  private void fill(Block block) throws IOException {
    int filled = rest.length;
    if (block.bytes.length < filled + BLOCK_BYTES) {
      block.bytes = new byte[filled + 2 * BLOCK_BYTES];
    }
    System.arraycopy(rest, 0, block.bytes, 0, filled);
    while (true) {
      int from = filled;
      filled += in.readNBytes(block.bytes, from, block.bytes.length - 1 - from);
      ended = filled < block.bytes.length - 1;
      replaceLoneReturns(block.bytes, from, filled);
      int end = filled;
      while (!ended && end > 0 && block.bytes[end - 1] != '\n') {
        end--;
      }
      if (ended || (end > 0 && !layout.quoted)) {
        rest = Arrays.copyOfRange(block.bytes, end, filled);
        block.length = end;
        return;
      }
      if (block.bytes.length >= MAX_BLOCK_BYTES) {
        throw new DatalogException(
            name + (layout.quoted ? " is larger" : " has a line longer") + " than 1 GiB",
            "split it");
      }
      block.bytes = Arrays.copyOf(block.bytes, Math.min(MAX_BLOCK_BYTES, 2 * block.bytes.length));
    }
  }

  /** A file whose start has carriage returns but no line feed ends its lines with the former. */
  private void replaceLoneReturns(byte[] bytes, int from, int to) {
    if (!started && from == 0) {
      int at = 0;
      for (; at < to && bytes[at] != '\n'; at++) {
        endsLinesWithReturn |= bytes[at] == '\r';
      }
      endsLinesWithReturn &= at == to;
    }
    for (int at = from; endsLinesWithReturn && at < to; at++) {
      bytes[at] = bytes[at] == '\r' ? (byte) '\n' : bytes[at];
    }
  }

  @Override
  public void process(int slot, int worker) {
    blocks[slot].split();
  }

  @Override
  public void commit(int slot) {
    Block block = blocks[slot];
    for (int first = 0; first < block.rows; first += LOOKAHEAD_ROWS) {
      int end = Math.min(block.rows, first + LOOKAHEAD_ROWS);
      prefetchSymbols(block.cells, first, end);
      numberValues(block, first, end);
    }
    if (block.fault != null) {
      throw error(block, block.fault.offset, block.faultyAttribute, block.fault);
    }
    if (warning == null && block.firstGuess >= 0) {
      warning =
          diagnostic(
              Severity.WARNING,
              block,
              block.firstGuess,
              Encodings.GUESSED,
              Encodings.AGAINST_GUESSES);
    }
    target.loadCopy(block.cells, block.rows);
    linesBefore += block.lines + (linesBefore == 0 && layout.headers ? 1 : 0);
  }

  private void prefetchSymbols(int[] hashes, int firstRow, int endRow) {
    int sum = 0;
    for (int attribute = 0; attribute < kinds.length; attribute++) {
      for (int row = firstRow; kinds[attribute] == Kind.SYMBOL && row < endRow; row++) {
        sum += values.symbols.touch(hashes[row * kinds.length + attribute]);
      }
    }
    touched += sum;
  }

  private void numberValues(Block block, int firstRow, int endRow) {
    int[] cells = block.cells;
    int cell = firstRow * kinds.length;
    for (int row = firstRow; row < endRow; row++) {
      for (int attribute = 0; attribute < kinds.length; attribute++, cell++) {
        int from = block.spans[2 * cell];
        int to = block.spans[2 * cell + 1];
        if (kinds[attribute] == Kind.SYMBOL) {
          cells[cell] =
              from < 0
                  ? cells[cell - kinds.length]
                  : values.symbols.internRead(block.bytes, from, to, cells[cell]);
        } else if (kinds[attribute] == Kind.RECORD || kinds[attribute] == Kind.ADT) {
          cells[cell] = parse(block, attribute, from, to);
        }
      }
    }
  }

  private int parse(Block block, int attribute, int from, int to) {
    try {
      return ValueParser.parse(
          values, schema.types[attribute], Encodings.decode(block.bytes, from, to));
    } catch (MalformedFact fault) {
      throw error(block, Math.min(to, from + fault.offset), attribute, fault);
    }
  }

  private static int lineEnd(Block block, int from) {
    int end = from;
    while (end < block.length - 1 && block.bytes[end] != '\n') {
      end++;
    }
    return end;
  }

  private DatalogException error(Block block, int offset, int attribute, MalformedFact fault) {
    String what = "a fact of '" + schema.name() + "'";
    for (int column = 0;
        column < layout.attributes.length && attribute != Layout.SKIPPED;
        column++) {
      if (layout.attributes[column] == attribute) {
        String attributeName = schema.declaration.attributes().get(attribute).name();
        what = "column " + (column + 1) + " (" + attributeName + ") of '" + schema.name() + "'";
      }
    }
    String message = "cannot read " + what + ": " + fault.problem;
    return new DatalogException(diagnostic(Severity.ERROR, block, offset, message, fault.remedy));
  }

  private Diagnostic diagnostic(
      Severity severity, Block block, int offset, String message, String remedy) {
    int line = linesBefore + 1;
    int lineStart = 0;
    for (int at = 0; at < offset; at++) {
      if (block.bytes[at] == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
    lineStart = line == 1 ? Encodings.markLength(block.bytes) : lineStart;
    String before = Encodings.decode(block.bytes, lineStart, offset);
    String text = Encodings.decode(block.bytes, lineStart, lineEnd(block, offset)).stripTrailing();
    Location at = new Location(name, line, before.codePointCount(0, before.length()) + 1);
    return new Diagnostic(severity, at, text, message, remedy);
  }
}
