package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.Expression.Link;
import dev.decorum.swift.syntax.Statement.Case;
import dev.decorum.swift.syntax.Statement.Condition;
import dev.decorum.swift.syntax.SwiftParser.*;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Builds statements from the parse tree. */
final class StatementReader {
  private final Tokens tokens;
  private final Chains chains = new Chains();
  private final TypeReader types = new TypeReader(chains);
  private final ExpressionReader expressions;
  private final DeclarationReader declarations;

  StatementReader(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionReader(this, types, chains);
    declarations = new DeclarationReader(this, expressions, types);
  }

  List<Statement> statements(StatementsContext context) {
    List<Statement> statements = new ArrayList<>();
    for (StatementContext statement : context.statement()) {
      if (statement.declaration() != null && statement.declaration().modifiedMacro() != null) {
        continue;
      }
      Statement read = statement(statement.getChild(statement.getChildCount() - 1));
      statements.add(statement.getChildCount() == 1 ? read : new Statement.Labelled(read));
    }
    return statements;
  }

  Body body(BlockContext block) {
    return new Body(
        block(block),
        tokens.list().subList(block.start.getTokenIndex(), block.stop.getTokenIndex() + 1));
  }

  Expression ifExpression(IfExpressionContext context) {
    List<Statement> otherwise = context.otherwise == null ? List.of() : block(context.otherwise);
    if (context.ifExpression() != null) {
      otherwise = List.of(ifExpression(context.ifExpression()));
    }
    return new Expression.If(conditions(context.conditions()), block(context.then), otherwise);
  }

  Expression switchExpression(SwitchExpressionContext context) {
    List<Case> cases = new ArrayList<>();
    for (SwitchCaseContext each : context.switchCase()) {
      cases.add(caseOf(each.caseItem(), null, statements(each.statements())));
    }
    return new Expression.Switch(expressions.expression(context.expression()), cases);
  }

  private List<Statement> block(BlockContext block) {
    return statements(block.statements());
  }

  private Statement statement(ParseTree tree) {
    if (tree instanceof ExpressionContext expression) {
      return expressions.expression(expression);
    }
    if (tree instanceof DeclarationContext declaration) {
      return declarations.declaration(declaration);
    }
    if (tree instanceof JumpContext jump) {
      return new Statement.Jump(Name.of(jump.start), expressions.optional(jump.expression()));
    }
    if (tree instanceof GuardContext guard) {
      return new Statement.Guard(conditions(guard.conditions()), block(guard.block()));
    }
    if (tree instanceof ForLoopContext loop) {
      return forLoop(loop);
    }
    if (tree instanceof WhileLoopContext loop) {
      return new Statement.While(
          Name.of(loop.start), conditions(loop.conditions()), block(loop.block()));
    }
    if (tree instanceof RepeatLoopContext loop) {
      Condition again = new Condition(null, null, expressions.expression(loop.expression()));
      return new Statement.While(Name.of(loop.start), List.of(again), block(loop.block()));
    }
    if (tree instanceof DeferBlockContext defer) {
      return new Statement.Defer(Name.of(defer.start), block(defer.block()));
    }
    DoBlockContext attempt = (DoBlockContext) tree;
    List<Case> handlers = new ArrayList<>();
    for (CatchClauseContext handler : attempt.catchClause()) {
      handlers.add(caseOf(handler.caseItem(), handler.expression(), block(handler.block())));
    }
    return new Statement.Do(types.thrown(attempt.effects()), block(attempt.block()), handlers);
  }

  private Statement forLoop(ForLoopContext loop) {
    Expression pattern =
        loop.pattern() != null
            ? expressions.pattern(loop.pattern())
            : new Expression.Marked(
                loop.VAR() == null ? "let" : "var", expressions.binder(loop.binder()));
    List<Expression> filters =
        loop.filter == null ? List.of() : List.of(expressions.expression(loop.filter));
    return new Statement.For(
        Name.of(loop.start),
        types.optional(loop.type()),
        expressions.expression(loop.sequence),
        new Case(List.of(pattern), filters, block(loop.block())));
  }

  private Case caseOf(
      List<CaseItemContext> items, @Nullable ExpressionContext filter, List<Statement> body) {
    List<Expression> patterns = new ArrayList<>();
    List<Expression> filters = new ArrayList<>();
    for (CaseItemContext item : items) {
      patterns.add(expressions.pattern(item.pattern()));
      if (item.expression() != null) {
        filters.add(expressions.expression(item.expression()));
      }
    }
    if (filter != null) {
      filters.add(expressions.expression(filter));
    }
    return new Case(patterns, filters, body);
  }

  private List<Condition> conditions(ConditionsContext context) {
    List<Condition> conditions = new ArrayList<>();
    for (ConditionContext condition : context.condition()) {
      conditions.add(condition(condition));
    }
    return conditions;
  }

  private Condition condition(ConditionContext context) {
    TypeSyntax type = types.optional(context.type());
    Expression value = expressions.optional(context.expression());
    if (context.binder() != null) {
      // `if let x = y` means `if case let x? = y`.
      Name keyword = Name.of(context.start);
      Expression binder = expressions.binder(context.binder());
      Expression some = new Expression.Postfix(keyword.spelled("?"), binder);
      return new Condition(
          new Expression.Marked(keyword.text(), some),
          type == null ? null : new TypeSyntax.Sugared("Optional", List.of(type)),
          value == null ? binder : value);
    }
    if (value != null) {
      PatternContext pattern = context.pattern();
      return new Condition(pattern == null ? null : expressions.pattern(pattern), type, value);
    }
    Condition match = splitAtEqual(expressions.pattern(context.pattern()));
    if (match == null) {
      throw new SyntaxError(context.stop, "expected '=' and a value after this pattern");
    }
    return match;
  }

  private static @Nullable Condition splitAtEqual(Expression whole) {
    if (whole instanceof Expression.Marked marked) {
      Condition inner = splitAtEqual(marked.operand());
      return inner == null || inner.pattern() == null
          ? null
          : new Condition(
              new Expression.Marked(marked.mark(), inner.pattern()), null, inner.value());
    }
    if (whole instanceof Expression.Sequence sequence) {
      List<Link> links = sequence.links();
      for (int i = 0; i < links.size(); i++) {
        if (links.get(i).operator().is("=")) {
          return new Condition(
              new Expression.Sequence(sequence.first(), links.subList(0, i)),
              null,
              new Expression.Sequence(links.get(i).operand(), links.subList(i + 1, links.size())));
        }
      }
    }
    return null;
  }
}
