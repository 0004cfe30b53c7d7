package dev.decorum.swift.syntax;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** A word or a sign, without back ticks, and where it stands. Both counts start at 1. */
public record Name(String text, int line, int column) {
  static Name of(Token token) {
    String text = token.getText();
    boolean quoted = text.length() > 2 && text.charAt(0) == '`';
    return new Name(
        quoted ? text.substring(1, text.length() - 1) : text,
        token.getLine(),
        token.getCharPositionInLine() + 1);
  }

  static Name of(TerminalNode node) {
    return of(node.getSymbol());
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  /** Returns another word at the same position. */
  public Name spelled(String word) {
    return new Name(word, line, column);
  }
}
