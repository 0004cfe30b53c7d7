package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.ParsedFile.LooseAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses one file. Deep trees need a thread with {@link Limits#STACK_BYTES}. */
public final class SourceParser {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_ALTERNATIVES = 3;

  private SourceParser() {}

  /**
   * Parses {@code text}, whose lines end with line feeds.
   *
   * @throws SyntaxError at the first mistake
   */
  public static ParsedFile parse(String text, BuildConfiguration configuration) {
    Tokens tokens = new SwiftLexer(CharStreams.fromString(text)).readAll();
    tokens = OperatorPass.run(ConditionPass.run(tokens, configuration));
    tokens.matchBrackets();
    WordPass.run(tokens);
    tokens = LayoutPass.run(tokens);
    try {
      Parser parser = new Parser(tokens);
      List<Statement> statements =
          new StatementReader(tokens).statements(parser.file().statements());
      return new ParsedFile(statements, parser.looseAttributes);
    } catch (ParseCancellationException stopped) {
      throw describe((RecognitionException) Objects.requireNonNull(stopped.getCause()));
    }
  }

  private static SyntaxError describe(RecognitionException mistake) {
    Token found = mistake.getOffendingToken();
    boolean lookedAhead =
        mistake instanceof NoViableAltException choice && !found.equals(choice.getStartToken());
    String expected = lookedAhead ? "" : describe(mistake.getExpectedTokens());
    return new SyntaxError(
        found,
        expected.isEmpty()
            ? "unexpected " + describe(found)
            : "expected " + expected + ", but found " + describe(found));
  }

  private static String describe(Token token) {
    String text = token.getText().strip();
    if (token.getType() == Token.EOF) {
      return "end of file";
    }
    if (text.isEmpty()) {
      return "start of a new statement";
    }
    return "'" + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)) + "'";
  }

  private static String describe(IntervalSet expected) {
    if (expected.contains(SwiftLexer.SEMICOLON) || expected.contains(Token.EOF)) {
      return "";
    }
    if (expected.contains(SwiftLexer.STRING_OPEN)) {
      return "an expression";
    }
    if (expected.contains(SwiftLexer.IDENTIFIER)) {
      return expected.contains(SwiftLexer.OPEN_BRACKET) ? "a type" : "a name";
    }
    if (expected.contains(SwiftLexer.FUNC)) {
      return "a declaration";
    }
    List<String> names = expected.toList().stream().map(SourceParser::nameOf).distinct().toList();
    return names.size() > MOST_ALTERNATIVES || names.contains("") ? "" : String.join(" or ", names);
  }

  private static String nameOf(int type) {
    String literal = SwiftLexer.VOCABULARY.getLiteralName(type);
    return switch (type) {
      case SwiftLexer.OPEN_BLOCK, SwiftLexer.OPEN_ACCESSORS, SwiftLexer.OPEN_SIGNATURE -> "'{'";
      case SwiftLexer.GUARD_ELSE -> "'else'";
      case SwiftLexer.ARROW -> "'->'";
      case SwiftLexer.CLOSE_ANGLE -> "'>'";
      case SwiftLexer.STRING_CLOSE -> "'\"'";
      default -> literal == null ? "" : literal;
    };
  }

  /** Stops at the first mistake, and before its recursion can exhaust the stack. */
  private static final class Parser extends SwiftParser {
    /** A level of brackets takes up to this many rules of the grammar. */
    private static final int RULES_PER_LEVEL = 16;

    private final List<LooseAttribute> looseAttributes = new ArrayList<>();
    private int depth;

    Parser(Tokens tokens) {
      super(new BufferedTokenStream(new ListTokenSource(tokens.list())));
      removeErrorListeners();
      setErrorHandler(new BailErrorStrategy());
      setInterpreter(new GreedyTypes(this, getInterpreter()));
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
      if (++depth > Limits.CHAIN + Limits.NESTING * RULES_PER_LEVEL) {
        throw Limits.chainTooLong(getCurrentToken());
      }
      if (rule == RULE_attribute) {
        noteIfLoose(context.getParent().getRuleIndex());
      }
      super.enterRule(context, state, rule);
    }

    private void noteIfLoose(int holder) {
      String place =
          switch (holder) {
            case RULE_parameter, RULE_closureParameter -> "parameter";
            case RULE_genericParameter -> "generic parameter";
            case RULE_closureSignature -> "closure";
            case RULE_type, RULE_pattern -> "type";
            default -> null;
          };
      if (place != null) {
        looseAttributes.add(new LooseAttribute(Name.of(getCurrentToken()), place));
      }
    }

    @Override
    public void exitRule() {
      depth--;
      super.exitRule();
    }
  }

  /**
   * A type takes every token that it can. Left alone, the parser would weigh each arrow and
   * ampersand against the operators of that name, and read far ahead to do so.
   */
  private static final class GreedyTypes extends ParserATNSimulator {
    GreedyTypes(Parser parser, ParserATNSimulator plain) {
      super(parser, plain.atn, plain.decisionToDFA, plain.getSharedContextCache());
      setPredictionMode(PredictionMode.SLL);
    }

    @Override
    public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
      boolean goesOn =
          context.getRuleIndex() == SwiftParser.RULE_type
              && atn.nextTokens(atn.getDecisionState(decision).transition(0).target)
                  .contains(input.LA(1));
      return goesOn ? 1 : super.adaptivePredict(input, decision, context);
    }
  }
}
