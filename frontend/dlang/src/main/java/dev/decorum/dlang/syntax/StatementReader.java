package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.AsmStatementContext;
import dev.decorum.dlang.syntax.DParser.BlockContext;
import dev.decorum.dlang.syntax.DParser.BlockStatementContext;
import dev.decorum.dlang.syntax.DParser.CaseStatementContext;
import dev.decorum.dlang.syntax.DParser.ConditionalStatementContext;
import dev.decorum.dlang.syntax.DParser.DeclarationStatementContext;
import dev.decorum.dlang.syntax.DParser.DoStatementContext;
import dev.decorum.dlang.syntax.DParser.ExpressionStatementContext;
import dev.decorum.dlang.syntax.DParser.ForStatementContext;
import dev.decorum.dlang.syntax.DParser.ForeachHeadContext;
import dev.decorum.dlang.syntax.DParser.ForeachStatementContext;
import dev.decorum.dlang.syntax.DParser.HandlerContext;
import dev.decorum.dlang.syntax.DParser.IfStatementContext;
import dev.decorum.dlang.syntax.DParser.JumpContext;
import dev.decorum.dlang.syntax.DParser.LabelledContext;
import dev.decorum.dlang.syntax.DParser.LoopVariableContext;
import dev.decorum.dlang.syntax.DParser.PragmaStatementContext;
import dev.decorum.dlang.syntax.DParser.ReturnStatementContext;
import dev.decorum.dlang.syntax.DParser.ScopeGuardContext;
import dev.decorum.dlang.syntax.DParser.StatementContext;
import dev.decorum.dlang.syntax.DParser.SwitchStatementContext;
import dev.decorum.dlang.syntax.DParser.SynchronizedStatementContext;
import dev.decorum.dlang.syntax.DParser.TestContext;
import dev.decorum.dlang.syntax.DParser.TryStatementContext;
import dev.decorum.dlang.syntax.DParser.WhileStatementContext;
import dev.decorum.dlang.syntax.DParser.WithStatementContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads statements. */
final class StatementReader {
  private final Readers in;

  StatementReader(Readers in) {
    this.in = in;
  }

  List<Stmt> all(List<StatementContext> contexts) {
    List<Stmt> statements = new ArrayList<>(contexts.size());
    for (StatementContext context : contexts) {
      statements.add(read(context));
    }
    return statements;
  }

  Stmt block(BlockContext context) {
    return new Stmt.Block(all(context.statement()));
  }

  ForeachHead head(ForeachHeadContext context) {
    return new ForeachHead(
        in.at(context),
        context.FOREACH() == null,
        context.loopVariable().stream().map(this::variable).toList(),
        in.expressions.expression(context.expression(0)),
        in.expressions.optional(context.expression(1)));
  }

  private Stmt read(@Nullable StatementContext context) {
    if (context instanceof ExpressionStatementContext c) {
      return new Stmt.Evaluate(in.expressions.expression(c.expression()));
    }
    if (context instanceof DeclarationStatementContext c) {
      return new Stmt.Declare(in.declarations.read(c.declaration()));
    }
    if (context instanceof BlockStatementContext c) {
      return block(c.block());
    }
    if (context instanceof ReturnStatementContext c) {
      return new Stmt.Return(in.at(c), in.expressions.optional(c.expression()));
    }
    if (context instanceof IfStatementContext c) {
      return new Stmt.If(
          variableOf(c.test()), valueOf(c.test()), read(c.statement(0)), read(c.statement(1)));
    }
    if (context instanceof ConditionalStatementContext c) {
      return new Stmt.Conditional(
          in.declarations.condition(c.condition()), read(c.statement(0)), read(c.statement(1)));
    }
    if (context instanceof JumpContext c) {
      return new Stmt.Jump(Readers.text(c.start), c.IDENTIFIER() != null);
    }
    if (context instanceof LabelledContext c) {
      return new Stmt.Labelled(List.of(read(c.statement())));
    }
    if (context instanceof CaseStatementContext c) {
      return new Stmt.Labelled(List.of(new Stmt.Block(all(c.statement()))));
    }
    if (context instanceof SwitchStatementContext c) {
      return new Stmt.Switch(in.expressions.expression(c.expression()), read(c.statement()));
    }
    return loopOrOther(context);
  }

  private Stmt loopOrOther(@Nullable StatementContext context) {
    if (context instanceof ForeachStatementContext c) {
      return new Stmt.Foreach(head(c.foreachHead()), c.STATIC() != null, read(c.statement()));
    }
    if (context instanceof WhileStatementContext c) {
      return new Stmt.Loop(
          Stmt.EMPTY, variableOf(c.test()), valueOf(c.test()), null, read(c.statement()));
    }
    if (context instanceof DoStatementContext c) {
      return new Stmt.DoWhile(read(c.statement()), in.expressions.expression(c.expression()));
    }
    if (context instanceof ForStatementContext c) {
      return new Stmt.Loop(
          read(c.statement(0)),
          null,
          in.expressions.optional(c.check),
          in.expressions.optional(c.step),
          read(c.statement(1)));
    }
    if (context instanceof WithStatementContext c) {
      return new Stmt.With(in.expressions.expression(c.expression()), read(c.statement()));
    }
    if (context instanceof SynchronizedStatementContext c) {
      return new Stmt.Synchronized(
          in.at(c), in.expressions.optional(c.expression()), read(c.statement()));
    }
    if (context instanceof TryStatementContext c) {
      return new Stmt.Try(
          read(c.statement(0)),
          c.handler().stream().map(this::handler).toList(),
          read(c.statement(1)));
    }
    if (context instanceof ScopeGuardContext c) {
      return new Stmt.Guard(Readers.text(c.IDENTIFIER()), read(c.statement()));
    }
    if (context instanceof AsmStatementContext c) {
      return new Stmt.Asm(in.at(c), in.types.attributes(c.functionAttribute()));
    }
    return context instanceof PragmaStatementContext c ? read(c.statement()) : Stmt.EMPTY;
  }

  private Stmt.Handler handler(HandlerContext c) {
    int at = in.at(c);
    Expr type = c.type() == null ? new Expr.Name(at, "Throwable") : in.types.type(c.type());
    return new Stmt.Handler(
        new Parameter(at, List.of(), type, Readers.text(c.IDENTIFIER()), null, false),
        read(c.statement()));
  }

  private @Nullable Parameter variableOf(TestContext test) {
    return test.loopVariable() == null ? null : variable(test.loopVariable());
  }

  private Expr valueOf(TestContext test) {
    return in.expressions.expression(test.expression());
  }

  private Parameter variable(LoopVariableContext c) {
    return new Parameter(
        in.at(c.IDENTIFIER()),
        in.types.attributes(c.parameterAttribute()),
        in.types.optional(c.type()),
        Readers.text(c.IDENTIFIER()),
        null,
        false);
  }
}
