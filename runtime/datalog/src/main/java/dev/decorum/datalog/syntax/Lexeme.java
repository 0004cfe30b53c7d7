package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;

/** A token that knows its file. One that a macro produced stands at the macro's use. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1;

  final transient Location location;

  /** White space or a comment stands before the token. */
  final boolean spaced;

  /** The doc comment before the token, with its marks. */
  final String doc;

  /** The macros whose expansion produced the token, and which it may not start again. */
  final transient Set<String> producers;

  Lexeme(
      int type, String text, Location location, boolean spaced, String doc, Set<String> producers) {
    super(type, text);
    this.location = location;
    this.spaced = spaced;
    this.doc = doc;
    this.producers = producers;
  }

  boolean is(int tokenType) {
    return type == tokenType;
  }

  /** Whether this is a name or a keyword, which are alike to the preprocessor. */
  boolean isWord() {
    return type == DatalogLexer.NAME || (!text.isEmpty() && Character.isLetter(text.charAt(0)));
  }

  Lexeme replacedBy(int newType, String newText) {
    return new Lexeme(newType, newText, location, spaced, doc, producers);
  }

  /** Returns the value of a string literal. */
  String unquoted() {
    if (text.indexOf('\\') < 0) {
      return text.substring(1, text.length() - 1);
    }
    StringBuilder value = new StringBuilder();
    for (int i = 1; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c != '\\') {
        value.append(c);
      } else if (text.charAt(++i) != '\n') {
        int escape = "\"'\\abfnrtv".indexOf(text.charAt(i));
        if (escape < 0) {
          throw new Mistake(
              location,
              "unknown escape sequence '\\" + text.charAt(i) + "'",
              "write '\\\\' for a backslash");
        }
        value.append("\"'\\\007\b\f\n\r\t\013".charAt(escape));
      }
    }
    return value.toString();
  }

  static String quote(String value) {
    return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
