package dev.decorum.datalog.exec;

import java.util.Map;
import java.util.regex.Pattern;

/** Compiles regular expressions in Soufflé's dialect, which is C++'s variant of ECMAScript. */
final class Patterns {
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("[:alpha:]", "\\p{Alpha}"),
          Map.entry("[:alnum:]", "\\p{Alnum}"),
          Map.entry("[:blank:]", "\\p{Blank}"),
          Map.entry("[:cntrl:]", "\\p{Cntrl}"),
          Map.entry("[:digit:]", "\\p{Digit}"),
          Map.entry("[:graph:]", "\\p{Graph}"),
          Map.entry("[:lower:]", "\\p{Lower}"),
          Map.entry("[:print:]", "\\p{Print}"),
          Map.entry("[:punct:]", "\\p{Punct}"),
          Map.entry("[:space:]", "\\p{Space}"),
          Map.entry("[:upper:]", "\\p{Upper}"),
          Map.entry("[:xdigit:]", "\\p{XDigit}"));

  private Patterns() {}

  static Pattern compile(String expression) {
    StringBuilder java = new StringBuilder();
    boolean inClass = false;
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      int nameEnd = inClass && expression.startsWith("[:", i) ? expression.indexOf(":]", i) : -1;
      String named = nameEnd < 0 ? null : CLASSES.get(expression.substring(i, nameEnd + 2));
      if (named != null) {
        java.append(named);
        i = nameEnd + 1;
      } else if (c == '\\' && i + 1 < expression.length()) {
        java.append(c).append(expression.charAt(++i));
      } else if (inClass) {
        // Java gives these two a meaning inside a class.
        java.append(c == '[' || c == '&' ? "\\" : "").append(c);
        inClass = c != ']';
      } else {
        // Java's dot would also stop at a byte that UTF-8 uses.
        java.append(c == '.' ? "[^\\n\\r]" : String.valueOf(c));
        inClass = c == '[';
      }
    }
    return Pattern.compile(java.toString());
  }
}
