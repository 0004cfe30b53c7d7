package dev.decorum.report;

/** Phrases that reports and commands share. */
public final class Words {
  private Words() {}

  /** Returns a phrase such as "1 unit" or "1,024 units". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }

  /** Cuts a text to at most {@code longest} chars, between code points, and marks the cut. */
  static String clipped(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = longest - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
  }
}
