package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Drops compiler directives and inactive {@code #if} branches. Doing so among tokens lets {@code
 * #if} stand anywhere, and lets branches for later compilers hold syntax that we do not know.
 */
final class ConditionPass {
  /** An open {@code #if}. It is {@code settled} once no later branch can be active. */
  private record Branch(Lexeme start, boolean active, boolean settled) {}

  private final Tokens tokens;
  private final BuildConfiguration configuration;
  private final Deque<Branch> branches = new ArrayDeque<>();
  private int next;

  private ConditionPass(Tokens tokens, BuildConfiguration configuration) {
    this.tokens = tokens;
    this.configuration = configuration;
  }

  static Tokens run(Tokens tokens, BuildConfiguration configuration) {
    return new ConditionPass(tokens, configuration).activeTokens();
  }

  private Tokens activeTokens() {
    List<Lexeme> kept = new ArrayList<>(tokens.size());
    while (next < tokens.size()) {
      Lexeme token = tokens.at(next++);
      if (token.is(POUND_WORD) && readDirective(token)) {
        tokens.at(next).startsLine = true;
      } else if (isActive()) {
        kept.add(token);
      }
    }
    if (!branches.isEmpty()) {
      throw new SyntaxError(branches.pop().start(), "expected '#endif' to close this '#if'");
    }
    return new Tokens(kept);
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.element().active();
  }

  private boolean readDirective(Lexeme directive) {
    switch (directive.getText()) {
      case "#if" -> {
        if (branches.size() == Limits.NESTING) {
          throw Limits.nestedTooDeeply(directive);
        }
        enter(new Branch(directive, false, !isActive()), disjunction(0));
      }
      case "#elseif" -> enter(leave(directive), disjunction(0));
      case "#else" -> enter(leave(directive), true);
      case "#endif" -> leave(directive);
      case "#warning", "#error", "#sourceLocation" -> argument();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void enter(Branch before, boolean holds) {
    branches.push(
        new Branch(before.start(), holds && !before.settled(), holds || before.settled()));
  }

  private Branch leave(Lexeme directive) {
    if (branches.isEmpty()) {
      throw new SyntaxError(directive, "this '" + directive.getText() + "' has no '#if'");
    }
    return branches.pop();
  }

  private boolean disjunction(int depth) {
    boolean value = conjunction(depth);
    while (accept("||")) {
      boolean operand = conjunction(depth);
      value = value || operand;
    }
    return value;
  }

  private boolean conjunction(int depth) {
    boolean value = negation(depth);
    while (accept("&&")) {
      boolean operand = negation(depth);
      value = value && operand;
    }
    return value;
  }

  private boolean negation(int depth) {
    Lexeme token = tokens.at(next);
    if (depth == Limits.NESTING) {
      throw Limits.nestedTooDeeply(token);
    }
    if (accept("!")) {
      return !negation(depth + 1);
    }
    if (accept("(")) {
      boolean value = disjunction(depth + 1);
      expect(")");
      return value;
    }
    if (!token.isWord()) {
      throw new SyntaxError(token, "expected a condition, such as a flag or 'os(Linux)'");
    }
    next++;
    if (tokens.at(next).is(OPEN_PAREN) && !tokens.at(next).startsLine) {
      return configuration.holds(token.getText(), argument());
    }
    return token.is(TRUE) || configuration.isSet(token.getText());
  }

  /** Reads a pair of parentheses, and returns the text between them without its spaces. */
  private String argument() {
    expect("(");
    StringBuilder text = new StringBuilder();
    while (!tokens.at(next).is(CLOSE_PAREN) && !tokens.at(next).is(EOF)) {
      text.append(tokens.at(next++).getText());
    }
    expect(")");
    return text.toString();
  }

  private boolean accept(String text) {
    Lexeme token = tokens.at(next);
    if (token.is(text)) {
      next++;
      return true;
    }
    if (token.is(SYMBOLS) && token.getText().startsWith(text)) {
      tokens.list().set(next, token.slice(text.length(), token.length()));
      return true;
    }
    return false;
  }

  private void expect(String text) {
    if (!accept(text)) {
      throw new SyntaxError(tokens.at(next), "expected '" + text + "' in this directive");
    }
  }
}
