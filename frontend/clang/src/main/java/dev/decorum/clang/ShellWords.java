package dev.decorum.clang;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The quoting of a POSIX shell, without any of its expansions. */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");
  private static final char NO_QUOTE = 0;

  private ShellWords() {}

  /**
   * Splits a command or the text of a response file.
   *
   * @throws IllegalArgumentException if a quotation is not closed
   */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = NO_QUOTE;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length() && escapes(quote, text.charAt(i + 1))) {
        if (text.charAt(++i) != '\n') {
          word.append(text.charAt(i));
          inWord = true;
        }
      } else if (quote != NO_QUOTE) {
        if (c == quote) {
          quote = NO_QUOTE;
        } else {
          word.append(c);
        }
      } else if (c == '"' || c == '\'') {
        quote = c;
        inWord = true;
      } else if (c != ' ' && c != '\t' && c != '\n' && c != '\r') {
        word.append(c);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    if (quote != NO_QUOTE) {
      throw new IllegalArgumentException("a " + quote + " is never closed");
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  /** Writes words so that a user can paste them into a shell. */
  static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  public static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static boolean escapes(char quote, char next) {
    return quote == NO_QUOTE || (quote == '"' && "\"\\$`\n".indexOf(next) >= 0);
  }
}
