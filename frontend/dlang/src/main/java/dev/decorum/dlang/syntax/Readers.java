package dev.decorum.dlang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The readers that turn the parse tree of one text into a syntax tree, and what they share. */
final class Readers {
  final DeclarationReader declarations = new DeclarationReader(this);
  final StatementReader statements = new StatementReader(this);
  final ExpressionReader expressions = new ExpressionReader(this);
  final TypeReader types = new TypeReader(this);
  final FunctionReader functions = new FunctionReader(this);
  final List<Attribute> attributes = new ArrayList<>();
  final StrictParser parser;

  private final int base;
  private final boolean mixedIn;

  /** Whether a body that the parser skipped is left until it is needed. */
  boolean defersBodies;

  Readers(StrictParser parser, int base, boolean mixedIn) {
    this.parser = parser;
    this.base = base;
    this.mixedIn = mixedIn;
  }

  int at(Token token) {
    return mixedIn ? base : base + token.getStartIndex();
  }

  int at(TerminalNode node) {
    return at(node.getSymbol());
  }

  int at(ParserRuleContext context) {
    return at(context.start);
  }

  int end(ParserRuleContext context) {
    return end(context.stop);
  }

  int end(Token token) {
    return mixedIn ? base : base + token.getStopIndex() + 1;
  }

  static String text(@Nullable ParseTree node) {
    return node == null ? "" : node.getText().intern();
  }

  static String text(Token token) {
    return token.getText().intern();
  }
}
