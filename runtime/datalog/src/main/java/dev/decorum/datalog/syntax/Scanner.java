package dev.decorum.datalog.syntax;

import static java.util.Map.entry;

import dev.decorum.datalog.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Splits one text into tokens and line breaks. Doc comments go with the token after them. */
final class Scanner {
  static final int MAX_TOKENS = 5_000_000;

  static final Map<String, Integer> DIRECTIVES =
      Map.ofEntries(
          entry(".decl", DatalogParser.DECL),
          entry(".type", DatalogParser.TYPE),
          entry(".number_type", DatalogParser.NUMBER_TYPE),
          entry(".symbol_type", DatalogParser.SYMBOL_TYPE),
          entry(".input", DatalogParser.INPUT),
          entry(".output", DatalogParser.OUTPUT),
          entry(".printsize", DatalogParser.PRINTSIZE),
          entry(".limitsize", DatalogParser.LIMITSIZE),
          entry(".comp", DatalogParser.COMP),
          entry(".init", DatalogParser.INIT),
          entry(".override", DatalogParser.OVERRIDE),
          entry(".functor", DatalogParser.FUNCTOR),
          entry(".lattice", DatalogParser.LATTICE),
          entry(".pragma", DatalogParser.PRAGMA),
          entry(".plan", DatalogParser.PLAN),
          entry(".include", DatalogParser.INCLUDE),
          entry(".once", DatalogParser.ONCE));

  private Scanner() {}

  /** Returns the tokens of {@code text}. The last one is a line break. */
  static List<Lexeme> scan(String file, String text) {
    DatalogLexer lexer = new DatalogLexer(CharStreams.fromString(text + "\n"));
    List<Lexeme> tokens = new ArrayList<>();
    StringBuilder doc = new StringBuilder();
    int end = -1;
    for (Token token = lexer.nextToken(); ; token = lexer.nextToken()) {
      int type = token.getType();
      if (type == DatalogLexer.LINE_COMMENT || type == DatalogLexer.BLOCK_COMMENT) {
        addDoc(doc, token.getText());
        continue;
      }
      Location at = new Location(file, token.getLine(), token.getCharPositionInLine() + 1);
      if (type == DatalogLexer.OPEN_COMMENT) {
        throw new Mistake(at, "this comment never ends", "close it with '*/'");
      }
      if (tokens.size() > MAX_TOKENS) {
        throw tooManyTokens(at);
      }
      boolean endsLine = type == DatalogLexer.NEWLINE || type == Token.EOF;
      boolean spaced = endsLine || token.getStartIndex() > end + 1;
      if (spaced) {
        joinDirective(tokens);
      }
      if (endsLine) {
        if (tokens.isEmpty() || !tokens.get(tokens.size() - 1).is(DatalogLexer.NEWLINE)) {
          tokens.add(new Lexeme(DatalogLexer.NEWLINE, "\n", at, true, "", Set.of()));
        }
        if (type == Token.EOF) {
          return tokens;
        }
      } else {
        String comment = doc.isEmpty() ? "" : doc.toString();
        tokens.add(new Lexeme(type, token.getText(), at, spaced, comment, Set.of()));
        doc.setLength(0);
        end = token.getStopIndex();
      }
    }
  }

  static Mistake tooManyTokens(Location at) {
    return new Mistake(
        at,
        "the program has more than " + MAX_TOKENS + " tokens, with its macros expanded",
        "move large tables to fact files, and read them with .input");
  }

  private static void addDoc(StringBuilder doc, String comment) {
    if (comment.startsWith("/**") && comment.length() > "/**/".length()) {
      doc.setLength(0);
      doc.append(comment);
    } else if (comment.startsWith("///") && !comment.startsWith("////")) {
      doc.append(doc.isEmpty() ? "" : "\n").append(comment);
    }
  }

  /** Makes one token of a dot and a word at the end of {@code tokens}, if they are a directive. */
  private static void joinDirective(List<Lexeme> tokens) {
    int last = tokens.size() - 1;
    if (last > 0 && tokens.get(last - 1).is(DatalogLexer.DOT) && !tokens.get(last).spaced) {
      String text = "." + tokens.get(last).getText();
      Integer type = DIRECTIVES.get(text);
      if (type != null) {
        tokens.remove(last);
        tokens.set(last - 1, tokens.get(last - 1).replacedBy(type, text));
      }
    }
  }

  /** Joins tokens as they were written, with one space wherever there was any. */
  static String spell(List<Lexeme> tokens) {
    StringBuilder text = new StringBuilder();
    for (Lexeme token : tokens) {
      text.append(token.spaced && !text.isEmpty() ? " " : "").append(token.getText());
    }
    return text.toString();
  }
}
