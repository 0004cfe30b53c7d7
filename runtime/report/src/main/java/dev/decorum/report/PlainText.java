package dev.decorum.report;

/** Keeps users' text from steering the terminal or the page that shows it. */
public final class PlainText {
  private PlainText() {}

  /** Spells out control, direction and other invisible characters, as in {@code <U+001B>}. */
  public static String of(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(codePoint -> append(shown, codePoint));
    return shown.toString();
  }

  static void append(StringBuilder shown, int codePoint) {
    if (isHidden(codePoint)) {
      shown.append(String.format("<U+%04X>", codePoint));
    } else {
      shown.appendCodePoint(codePoint);
    }
  }

  static boolean isHidden(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      default -> false;
    };
  }
}
