package dev.decorum.datalog.io;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.store.SymbolTable;
import dev.decorum.datalog.util.Encodings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Whole lines of a fact file. Splitting them reads the numbers, and notes where the other values
 * stand. It needs no shared table, so threads split blocks at once.
 */
final class Block {
  private static final int MAX_PLAIN_DIGITS = 9;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private final Layout layout;
  private final Kind[] kinds;

  /** The text, which ends in a line feed. */
  byte[] bytes = {};

  int start;
  int length;

  /** Row after row, each number's value and each symbol's hash. */
  int[] cells = {};

  /**
   * The start and end of each cell that is no number. A start is inverted if it repeats the row
   * above.
   */
  int[] spans = {};

  int rows;
  int lines;

  /** What stopped the splitting, at the attribute {@link #faultyAttribute} of the next row. */
  @Nullable MalformedFact fault;

  int faultyAttribute;

  /** The first byte that is not UTF-8, or -1. */
  int firstGuess;

  /** Where the last value ended, which is before {@link #at} if it was quoted. */
  private int valueEnd;

  private int at;

  /** The text, to be read eight bytes at a time. */
  private ByteBuffer words = ByteBuffer.allocate(0);

  Block(Layout layout, Kind[] kinds) {
    this.layout = layout;
    this.kinds = kinds;
  }

  void split() {
    rows = 0;
    lines = 0;
    fault = null;
    at = start;
    words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // A blank line is a tuple only where it could be one.
    boolean skipBlank = kinds.length > 1 || (kinds.length == 1 && kinds[0] != Kind.SYMBOL);
    try {
      for (; at < length; at++, lines++) {
        if (!(skipBlank && isBlank(at))) {
          splitRow();
          rows++;
        }
        while (bytes[at] != '\n') {
          at++;
        }
      }
    } catch (MalformedFact e) {
      fault = e;
    }
    firstGuess = isAscii() ? -1 : Encodings.firstGuess(bytes, start, length);
  }

  private boolean isAscii() {
    long any = 0;
    int position = start;
    for (; position + Long.BYTES <= length; position += Long.BYTES) {
      any |= words.getLong(position);
    }
    for (; position < length; position++) {
      any |= bytes[position];
    }
    return (any & HIGH_BITS) == 0;
  }

  private boolean isBlank(int lineStart) {
    int end = lineStart;
    while (bytes[end] == ' ' && layout.delimiterBytes[0] != ' ') {
      end++;
    }
    return endsLine(end);
  }

  private boolean endsLine(int position) {
    return bytes[position] == '\n' || (bytes[position] == '\r' && bytes[position + 1] == '\n');
  }

  private void splitRow() {
    if ((rows + 1) * kinds.length > cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length + 64 * kinds.length);
      spans = Arrays.copyOf(spans, 2 * cells.length);
    }
    int[] attributes = layout.attributes;
    for (int column = 0; column < attributes.length; column++) {
      int attribute = attributes[column];
      faultyAttribute = attribute;
      if (column > 0) {
        if (endsLine(at)) {
          throw missingValues(column);
        }
        at += layout.delimiterBytes.length;
      }
      int from = at;
      findValue(attribute == Layout.SKIPPED ? Kind.RECORD : kinds[attribute]);
      if (attribute != Layout.SKIPPED) {
        take(kinds[attribute], rows * kinds.length + attribute, from, valueEnd);
      }
    }
  }

  private MalformedFact missingValues(int found) {
    String delimiter = layout.delimiter.equals("\t") ? "tabs" : "'" + layout.delimiter + "'";
    return new MalformedFact(
        at,
        "the line has only " + found + " of " + layout.attributes.length + " values",
        "separate values with " + delimiter + ", or set the delimiter in the .input directive");
  }

  /** Moves on to the delimiter or the line end after a value. */
  private void findValue(Kind kind) {
    if (layout.quoted && bytes[at] == '"') {
      unquote();
      return;
    }
    boolean bracketed = kind == Kind.RECORD || kind == Kind.ADT || bytes[at] == '[';
    int from = at;
    if (bracketed && !layout.quoted && layout.delimiter.contains(",")) {
      skipBrackets();
    }
    byte[] text = bytes;
    byte first = layout.delimiterBytes[0];
    int end = kind == Kind.SYMBOL ? skipWords(first) : at;
    while (true) {
      while (text[end] != first && text[end] != '\n') {
        end++;
      }
      if (text[end] == '\n' || layout.delimiterBytes.length == 1 || isDelimiter(end)) {
        break;
      }
      end++;
    }
    at = end > from && text[end] == '\n' && text[end - 1] == '\r' ? end - 1 : end;
    valueEnd = at;
  }

  /** Returns the next line feed or {@code delimiter}, or an earlier place near the text's end. */
  private int skipWords(byte delimiter) {
    int position = at;
    for (; position + Long.BYTES <= length; position += Long.BYTES) {
      long word = words.getLong(position);
      long found = zeros(word ^ (delimiter & 0xFF) * EACH_BYTE) | zeros(word ^ '\n' * EACH_BYTE);
      if (found != 0) {
        return position + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    return position;
  }

  /** Sets the high bit of the lowest byte that is zero, and of no byte below it. */
  private static long zeros(long word) {
    return (word - EACH_BYTE) & ~word & HIGH_BITS;
  }

  private boolean isDelimiter(int position) {
    byte[] delimiter = layout.delimiterBytes;
    int end = Math.min(length, position + delimiter.length);
    return Arrays.equals(bytes, position, end, delimiter, 0, delimiter.length);
  }

  /** A comma between brackets belongs to the value. */
  private void skipBrackets() {
    for (int depth = 0; !endsLine(at) && (depth > 0 || !isDelimiter(at)); at++) {
      depth +=
          bytes[at] == '[' || bytes[at] == '(' ? 1 : bytes[at] == ']' || bytes[at] == ')' ? -1 : 0;
    }
  }

  /** Rewrites a quoted value in place, from the position of its opening quote. */
  private void unquote() {
    int from = at;
    int written = at;
    for (at++; ; at++) {
      if (at == length) {
        throw new MalformedFact(from, "its opening quote is never closed", "add the closing quote");
      }
      if (bytes[at] == '"' && bytes[++at] != '"') {
        break;
      }
      bytes[written++] = bytes[at];
    }
    valueEnd = written;
    Arrays.fill(bytes, written, at, (byte) ' ');
    if (!endsLine(at) && !isDelimiter(at)) {
      throw new MalformedFact(
          at, "text follows its closing quote", "double a quote inside a value");
    }
  }

  private void take(Kind kind, int cell, int from, int to) {
    if (kind == Kind.NUMBER || kind == Kind.UNSIGNED || kind == Kind.FLOAT) {
      cells[cell] = number(kind, from, to);
      return;
    }
    spans[2 * cell] = from;
    spans[2 * cell + 1] = to;
    if (kind == Kind.SYMBOL) {
      // Facts are often grouped, and comparing costs less than a look-up.
      int above = cell - kinds.length;
      int aboveStart = above < 0 ? 0 : spans[2 * above];
      aboveStart = aboveStart < 0 ? ~aboveStart : aboveStart;
      if (above >= 0 && Arrays.equals(bytes, aboveStart, spans[2 * above + 1], bytes, from, to)) {
        spans[2 * cell] = ~from;
        cells[cell] = cells[above];
      } else {
        cells[cell] = SymbolTable.hash(bytes, from, to);
      }
    }
  }

  private int number(Kind kind, int from, int to) {
    int value = 0;
    int digits = from;
    while (digits < to && bytes[digits] >= '0' && bytes[digits] <= '9') {
      value = 10 * value + bytes[digits++] - '0';
    }
    if (digits == to && to > from && to - from <= MAX_PLAIN_DIGITS && kind != Kind.FLOAT) {
      return value;
    }
    try {
      return Numbers.parseWhole(kind, Encodings.decode(bytes, from, to));
    } catch (NumberFormatException e) {
      throw new MalformedFact(
          from,
          "this is not " + Numbers.describe(kind),
          "mend the value, or the attribute's type; if the line is a header, add headers=true");
    }
  }
}
