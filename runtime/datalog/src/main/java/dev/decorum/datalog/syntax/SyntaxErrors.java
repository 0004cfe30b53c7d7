package dev.decorum.datalog.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Words the parser's failures for a rule's author, guessing at the usual slips. */
final class SyntaxErrors {
  private static final int MAX_LISTED = 5;
  private static final int MAX_QUOTED = 40;

  /** A misspelt directive parses as the end of a qualified name, so the failure comes later. */
  private static final int DIRECTIVE_REACH = 3;

  private SyntaxErrors() {}

  static boolean isDirective(Lexeme token) {
    return token.getText().length() > 1 && token.getText().charAt(0) == '.';
  }

  static Mistake explain(RecognitionException failure, List<Lexeme> tokens) {
    int at = failure.getOffendingToken().getTokenIndex();
    Lexeme token = tokens.get(at);
    for (int dot = at; dot >= Math.max(0, at - DIRECTIVE_REACH); dot--) {
      if (tokens.get(dot).is(DatalogLexer.DOT)
          && startsLine(tokens, dot)
          && tokens.get(dot + 1).isWord()
          && !tokens.get(dot + 1).spaced) {
        String name = "." + tokens.get(dot + 1).getText();
        String remedy =
            Scanner.DIRECTIVES.containsKey(name)
                ? "put a space after it"
                : Spelling.suggest(name, new TreeSet<>(Scanner.DIRECTIVES.keySet()), "remove it");
        return new Mistake(tokens.get(dot).location, "unknown directive '" + name + "'", remedy);
      }
    }
    if (token.getText().equals("\"")) {
      return new Mistake(token.location, "this string never ends", "close it on the same line");
    }
    String text = token.getText().substring(0, Math.min(token.getText().length(), MAX_QUOTED));
    String what = token.is(Token.EOF) ? "end of the text" : "'" + text + "'";
    return new Mistake(token.location, "unexpected " + what, remedy(failure, tokens, at));
  }

  private static String remedy(RecognitionException failure, List<Lexeme> tokens, int at) {
    Lexeme token = tokens.get(at);
    Lexeme before = tokens.get(Math.max(0, at - 1));
    int depth = 0;
    for (int i = at - 1; i >= 0 && !startsStatement(tokens, i); i--) {
      depth += RuleReader.nestingChange(tokens.get(i));
    }
    boolean continues = before.is(DatalogLexer.COMMA) || before.getText().equals(":-");
    if (at > 0 && !continues && depth > 0 && (token.is(DatalogLexer.DOT) || token.is(Token.EOF))) {
      return "a bracket is still open";
    }
    if (at > 0 && !continues && depth == 0 && !before.is(DatalogLexer.DOT)) {
      if (token.is(Token.EOF) || isDirective(token) || (token.isWord() && startsLine(tokens, at))) {
        return "end a rule with '.', and put ',' between its parts";
      }
    }
    for (Lexeme word : List.of(token, before)) {
      boolean misused = word.is(token.getType()) || RuleReader.nestingChange(token) <= 0;
      if (misused && word.isWord() && !word.is(DatalogLexer.NAME) && !word.is(DatalogLexer.OTHER)) {
        return "'" + word.getText() + "' is a reserved word; as a name, choose another";
      }
    }
    if (failure.getCtx() instanceof DatalogParser.ProgramContext) {
      return "a statement starts with a relation's name, or with a directive such as .decl";
    }
    if (failure instanceof InputMismatchException
        && failure.getExpectedTokens().size() <= MAX_LISTED) {
      List<String> expected = new ArrayList<>();
      for (int type : failure.getExpectedTokens().toList()) {
        expected.add(describe(type));
      }
      return "expected " + String.join(" or ", expected);
    }
    return continues
        ? "an argument, an atom or a comparison must follow '" + before.getText() + "'"
        : "check the commas and brackets; a rule reads: head(x) :- atom(x), x < 3.";
  }

  private static String describe(int type) {
    return switch (type) {
      case Token.EOF -> "the end";
      case DatalogLexer.NAME -> "a name";
      case DatalogLexer.STRING -> "a string";
      case DatalogLexer.INTEGER -> "a number";
      default -> DatalogParser.VOCABULARY.getDisplayName(type);
    };
  }

  private static boolean startsStatement(List<Lexeme> tokens, int at) {
    return isDirective(tokens.get(at))
        || (tokens.get(at).is(DatalogLexer.DOT) && tokens.get(at + 1).spaced);
  }

  private static boolean startsLine(List<Lexeme> tokens, int at) {
    return at == 0 || tokens.get(at - 1).location.line() != tokens.get(at).location.line();
  }
}
