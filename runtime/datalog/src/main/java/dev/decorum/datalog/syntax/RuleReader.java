package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Reads rule files into statements. Macros and {@code .once} hold from one file to the next. */
public final class RuleReader {
  /** What messages call the text of a goal. */
  public static final String GOAL = "goal";

  private static final int MAX_NESTING = 200;
  private static final int MAX_STATEMENT_TOKENS = 20_000;

  private final Preprocessor preprocessor;

  public RuleReader(Sources sources, Problems problems, List<Path> includeFolders) {
    preprocessor = new Preprocessor(sources, problems, includeFolders);
    define("RAM_DOMAIN_SIZE", "32");
  }

  public void define(String name, String value) {
    preprocessor.processText("macro " + name, ("#define " + name + " " + value).replace('\n', ' '));
  }

  public List<Statement> readFile(Path file) {
    return statements(preprocessor.processFile(file), file.toString());
  }

  public List<Statement> readText(String name, String text) {
    return statements(preprocessor.processText(name, text), name);
  }

  public Statement readGoal(String text) {
    List<Lexeme> tokens = prepare(preprocessor.processText(GOAL, text), GOAL);
    try {
      Formula body = FormulaBuilder.disjunction(parser(tokens).goal().disjunction());
      return new Statement.Goal(body, tokens.get(0).location);
    } catch (ParseCancellationException e) {
      throw SyntaxErrors.explain(causeOf(e), tokens);
    }
  }

  private static List<Statement> statements(List<Lexeme> preprocessed, String file) {
    List<Lexeme> tokens = prepare(preprocessed, file);
    try {
      return StatementBuilder.build(parser(tokens).program().statement());
    } catch (ParseCancellationException e) {
      throw SyntaxErrors.explain(causeOf(e), tokens);
    }
  }

  private static RecognitionException causeOf(ParseCancellationException cancelled) {
    return (RecognitionException) Objects.requireNonNull(cancelled.getCause());
  }

  private static DatalogParser parser(List<Lexeme> tokens) {
    DatalogParser parser = new DatalogParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  /** Drops annotations, which mean nothing to the engine, applies the limits, and adds the end. */
  private static List<Lexeme> prepare(List<Lexeme> tokens, String file) {
    List<Lexeme> kept = new ArrayList<>(tokens.size() + 1);
    String doc = "";
    int depth = 0;
    int length = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      doc = token.doc.isEmpty() ? doc : token.doc;
      int end = annotationEnd(tokens, i);
      if (end > i) {
        i = end;
        continue;
      }
      depth += nestingChange(token);
      boolean endsRule =
          token.is(DatalogLexer.DOT)
              && (i + 1 == tokens.size()
                  || tokens.get(i + 1).spaced
                  || (i > 0 && tokens.get(i - 1).is(DatalogLexer.CLOSE)));
      length = endsRule || SyntaxErrors.isDirective(token) ? 0 : length + 1;
      if (depth > MAX_NESTING) {
        throw new Mistake(
            token.location,
            "brackets are nested more than " + MAX_NESTING + " deep",
            "name the inner parts with variables or relations");
      }
      if (length > MAX_STATEMENT_TOKENS) {
        throw new Mistake(
            token.location,
            "this statement has more than " + MAX_STATEMENT_TOKENS + " tokens",
            "split it into several rules");
      }
      // A file that is included twice brings the same tokens, and the parser numbers each.
      kept.add(
          new Lexeme(
              token.getType(), token.getText(), token.location, token.spaced, doc, Set.of()));
      doc = "";
    }
    Location end = new Location(file, 1, 1);
    if (!kept.isEmpty()) {
      Lexeme last = kept.get(kept.size() - 1);
      int column = last.location.column() + last.getText().length();
      end = new Location(last.location.file(), last.location.line(), column);
    }
    kept.add(new Lexeme(Token.EOF, "", end, true, "", Set.of()));
    return kept;
  }

  /** Returns the last token of the annotation at {@code start}, or {@code start} if none is. */
  private static int annotationEnd(List<Lexeme> tokens, int start) {
    if (!tokens.get(start).is(DatalogLexer.AT) || start + 2 >= tokens.size()) {
      return start;
    }
    int open = tokens.get(start + 1).is(DatalogLexer.NOT) ? start + 2 : start + 1;
    if (!tokens.get(open).is(DatalogLexer.OPEN_BRACKET)) {
      return start;
    }
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += nestingChange(tokens.get(i));
      if (depth == 0) {
        return i;
      }
    }
    throw new Mistake(tokens.get(start).location, "this annotation never ends", "add ']'");
  }

  static int nestingChange(Lexeme token) {
    return switch (token.getType()) {
      case DatalogLexer.OPEN, DatalogLexer.OPEN_BRACKET, DatalogLexer.OPEN_BRACE -> 1;
      case DatalogLexer.CLOSE, DatalogLexer.CLOSE_BRACKET, DatalogLexer.CLOSE_BRACE -> -1;
      default -> 0;
    };
  }
}
