package dev.decorum.dlang.syntax;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.syntax.DParser.BlockContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Stops at the first mistake, and before its recursion can exhaust the stack. */
final class StrictParser extends DParser {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_ALTERNATIVES = 3;

  private boolean skipsBodies;
  private int depth;

  StrictParser(Tokens tokens, boolean skipsBodies) {
    super(new Tokens.Buffer(tokens));
    this.skipsBodies = skipsBodies;

    removeErrorListeners();
    setErrorHandler(new BailErrorStrategy());
    setInterpreter(new GuardedPrediction(this));
  }

  @Override
  boolean skipsBodies() {
    return skipsBodies;
  }

  /** Parses the block that starts at this token, which was skipped before. */
  BlockContext blockAt(Token brace) {
    skipsBodies = false;
    // Or else each rule would end one token late.
    matchedEOF = false;
    _input.seek(brace.getTokenIndex());
    return run(this::block);
  }

  <T> T run(Supplier<T> rule) {
    try {
      return rule.get();
    } catch (ParseCancellationException stopped) {
      RecognitionException mistake = (RecognitionException) requireNonNull(stopped.getCause());
      Token found = mistake.getOffendingToken();
      String expected = describe(mistake.getExpectedTokens());
      throw new SyntaxError(
          found.getStartIndex(),
          expected.isEmpty()
              ? "unexpected " + describe(found)
              : "expected " + expected + ", but found " + describe(found));
    }
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (++depth > Limits.CHAIN) {
      throw Limits.chainTooLong(getCurrentToken());
    }
    super.enterRule(context, state, rule);
  }

  @Override
  public void exitRule() {
    depth--;
    super.exitRule();
  }

  private static String describe(Token token) {
    if (token.getType() == Token.EOF) {
      return "the end of the file";
    }
    String text = token.getText().lines().findFirst().orElse("");
    return "'" + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)) + "'";
  }

  private static String describe(IntervalSet expected) {
    if (expected.contains(WHILE) && expected.contains(IDENTIFIER)) {
      return "a statement";
    }
    if (expected.contains(STRUCT) && expected.contains(ALIAS)) {
      return "a declaration";
    }
    if (expected.contains(STRING)) {
      return "an expression";
    }
    if (expected.contains(IDENTIFIER)) {
      return expected.contains(BASIC_TYPE) ? "a type" : "a name";
    }
    List<String> names = new ArrayList<>();
    for (int type : expected.toList()) {
      names.add(VOCABULARY.getLiteralName(type));
    }
    return names.size() > MOST_ALTERNATIVES || names.contains(null)
        ? ""
        : String.join(" or ", names);
  }
}
