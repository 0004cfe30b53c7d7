package dev.decorum.swift.syntax;

import org.antlr.v4.runtime.ParserRuleContext;

/**
 * Keeps the height of the tree within {@link Limits#CHAIN} while flat lists become nested nodes.
 */
final class Chains {
  private int height;

  void enter(ParserRuleContext chain) {
    height += chain.getChildCount() - 1;
    if (height > Limits.CHAIN) {
      throw Limits.chainTooLong(chain.start);
    }
  }

  void leave(ParserRuleContext chain) {
    height -= chain.getChildCount() - 1;
  }
}
