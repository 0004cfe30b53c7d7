package dev.decorum.report;

/**
 * A source line as a terminal shows it.
 *
 * @param caret how many cells of the terminal lie before the character of interest
 */
record Snippet(String text, int caret) {
  private static final int TAB_STOP = 8;
  private static final int LONGEST_LINE = 200;
  private static final String CUT = "...";

  /** The first and last code points of the blocks that Unicode gives two cells. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F},
    {0x231A, 0x231B},
    {0x2329, 0x232A},
    {0x23E9, 0x23EC},
    {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},
    {0x25FD, 0x25FE},
    {0x2614, 0x2615},
    {0x2648, 0x2653},
    {0x267F, 0x267F},
    {0x2693, 0x2693},
    {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},
    {0x26BD, 0x26BE},
    {0x26C4, 0x26C5},
    {0x26CE, 0x26CE},
    {0x26D4, 0x26D4},
    {0x26EA, 0x26EA},
    {0x26F2, 0x26F3},
    {0x26F5, 0x26F5},
    {0x26FA, 0x26FA},
    {0x26FD, 0x26FD},
    {0x2705, 0x2705},
    {0x270A, 0x270B},
    {0x2728, 0x2728},
    {0x274C, 0x274C},
    {0x274E, 0x274E},
    {0x2753, 0x2755},
    {0x2757, 0x2757},
    {0x2795, 0x2797},
    {0x27B0, 0x27B0},
    {0x27BF, 0x27BF},
    {0x2B1B, 0x2B1C},
    {0x2B50, 0x2B50},
    {0x2B55, 0x2B55},
    {0x2E80, 0x303E},
    {0x3041, 0xA4CF},
    {0xA960, 0xA97F},
    {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},
    {0xFE10, 0xFE19},
    {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},
    {0xFFE0, 0xFFE6},
    {0x16FE0, 0x1B2FF},
    {0x1F191, 0x1F19A},
    {0x1F200, 0x1F64F},
    {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7F0},
    {0x1F90C, 0x1F9FF},
    {0x1FA70, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  /** Lays out a line, or of a very long one the part around {@code column}. */
  static Snippet of(String line, int column) {
    int length = line.codePointCount(0, line.length());
    int target = Math.min(Math.max(column, 1) - 1, length);
    int first = Math.max(0, Math.min(target - LONGEST_LINE / 2, length - LONGEST_LINE));
    int end = Math.min(length, first + LONGEST_LINE);

    StringBuilder text = new StringBuilder(first > 0 ? CUT : "");
    int cells = text.length();
    int caret = cells;
    int offset = line.offsetByCodePoints(0, first);
    for (int index = first; index < end; index++) {
      int codePoint = line.codePointAt(offset);
      offset += Character.charCount(codePoint);
      cells += append(text, codePoint, cells);
      if (index < target) {
        caret = cells;
      }
    }
    return new Snippet(text.append(end < length ? CUT : "").toString().stripTrailing(), caret);
  }

  /** Returns how many cells the character takes. */
  private static int append(StringBuilder text, int codePoint, int cellsBefore) {
    int before = text.length();
    if (codePoint == '\t') {
      text.append(" ".repeat(TAB_STOP - cellsBefore % TAB_STOP));
    } else {
      PlainText.append(text, codePoint);
    }
    return PlainText.isHidden(codePoint) ? text.length() - before : width(codePoint);
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    boolean joinsHangulSyllable = codePoint >= 0x1160 && codePoint <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || joinsHangulSyllable) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i][0] <= codePoint; i++) {
      if (codePoint <= WIDE[i][1]) {
        return 2;
      }
    }
    return 1;
  }
}
