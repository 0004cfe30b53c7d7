package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Region;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.SourceParser;
import dev.decorum.dlang.syntax.Stmt;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Walks statements. Each method returns whether control can reach the statement's end. */
final class Statements {
  private final Resolver r;

  Statements(Resolver r) {
    this.r = r;
  }

  /** Walks a statement in a scope of its own. */
  boolean walk(Stmt statement, Scope scope) {
    Region region = r.body.region;
    try {
      return inline(statement, scope.child());
    } finally {
      r.body.region = region;
    }
  }

  /** Walks a statement whose declarations and scope guards last beyond it. */
  private boolean inline(Stmt statement, Scope scope) {
    return statement instanceof Stmt.Block block
        ? sequence(block.statements(), scope)
        : one(statement, scope);
  }

  private boolean sequence(List<Stmt> statements, Scope scope) {
    boolean reachable = true;
    for (Stmt statement : statements) {
      if (reachable || mayHoldLabel(statement)) {
        reachable = one(statement, scope);
      } else {
        r.body.within(new Region("unreachable", r.body.region), () -> one(statement, scope));
      }
    }
    return reachable;
  }

  private boolean one(Stmt statement, Scope scope) {
    if (statement instanceof Stmt.Evaluate s) {
      return guarded(s.expression().at(), () -> evaluate(s.expression(), scope));
    }
    if (statement instanceof Stmt.Declare s) {
      r.declarer.declare(
          s.declarations(), new Declarer.Target(scope, r.locals.modifiersIn(scope), true));
      return true;
    }
    if (statement instanceof Stmt.Block) {
      return walk(statement, scope);
    }
    if (statement instanceof Stmt.Return s) {
      returns(s, scope);
      return false;
    }
    if (statement instanceof Stmt.If s) {
      Scope inner = scope.child();
      Truth holds = test(s.variable(), s.test(), inner);
      boolean then = branch(s.then(), holds != Truth.NO, inner);
      return branch(s.otherwise(), holds != Truth.YES, scope) || then;
    }
    if (statement instanceof Stmt.Conditional s) {
      return conditional(s, scope);
    }
    if (statement instanceof Stmt.Labelled s) {
      return sequence(s.statements(), scope);
    }
    if (statement instanceof Stmt.Jump jump) {
      r.body.jumps.add(jump);
      return false;
    }
    return compound(statement, scope);
  }

  private boolean compound(Stmt statement, Scope scope) {
    int jumps = r.body.jumps.size();
    if (statement instanceof Stmt.Loop s) {
      Scope inner = scope.child();
      inline(s.start(), inner);
      Truth holds = s.test() == null ? Truth.YES : test(s.variable(), s.test(), inner);
      branch(s.body(), holds != Truth.NO, inner);
      if (s.step() != null) {
        one(new Stmt.Evaluate(s.step()), inner);
      }
      takes("continue", jumps);
      return takes("break", jumps) || holds != Truth.YES || r.body.jumps.size() > jumps;
    }
    if (statement instanceof Stmt.DoWhile s) {
      boolean completes = walk(s.body(), scope);
      completes |= takes("continue", jumps);
      Truth holds =
          completes
              ? test(null, s.test(), scope)
              : r.body.within(
                  new Region("dead branch", r.body.region), () -> test(null, s.test(), scope));
      return takes("break", jumps)
          || (completes && holds != Truth.YES)
          || r.body.jumps.size() > jumps;
    }
    if (statement instanceof Stmt.Foreach s) {
      r.loops.foreach(s, scope);
      if (!s.isStatic()) {
        takes("continue", jumps);
        takes("break", jumps);
      }
    } else if (statement instanceof Stmt.Switch s) {
      guarded(s.subject().at(), () -> switchesOn(s.subject(), scope));
      boolean completes = walk(s.body(), scope);
      takes("goto", jumps);
      return takes("break", jumps)
          || completes
          || r.body.jumps.stream().skip(jumps).anyMatch(Stmt.Jump::labelled);
    } else if (statement instanceof Stmt.Try s) {
      return attempt(s, scope);
    } else if (statement instanceof Stmt.Guard s) {
      if (!walk(s.body(), scope) && !s.event().equals("success")) {
        r.body.region = new Region("after a final guard", r.body.region);
      }
    } else if (statement instanceof Stmt.With s) {
      return walk(s.body(), with(s.subject(), scope));
    } else if (statement instanceof Stmt.Synchronized s) {
      if (s.lock() == null) {
        r.body.construct(s.at(), "bare synchronized");
      } else {
        r.expressions.operand(s.lock(), scope);
        r.body.construct(s.at(), "synchronized");
      }
      return walk(s.body(), scope);
    } else if (statement instanceof Stmt.Asm s) {
      r.body.add(s.at(), new Event.Asm(r.attributes.wordsOf(s.attributes(), scope)));
    }
    return true;
  }

  /** Ends the jumps of one kind that name no label, and returns whether there were any. */
  private boolean takes(String keyword, int first) {
    List<Stmt.Jump> jumps = r.body.jumps;
    return jumps
        .subList(first, jumps.size())
        .removeIf(jump -> !jump.labelled() && jump.keyword().equals(keyword));
  }

  private boolean switchesOn(Expr subject, Scope scope) {
    r.transfers.convert(r.expressions.value(subject, scope), Type.INT, subject.at(), scope);
    return true;
  }

  /** Runs a part of a statement. If it cannot be resolved, the walk goes on after it. */
  boolean guarded(int at, BooleanSupplier part) {
    try {
      return part.getAsBoolean();
    } catch (Unresolved failure) {
      r.body.doubt(at, failure);
      return true;
    }
  }

  private boolean evaluate(Expr expression, Scope scope) {
    if (expression instanceof Expr.Intrinsic mixin && mixin.keyword().equals("mixin")) {
      try {
        List<Stmt> mixed =
            r.conditions.mixin(
                mixin.arguments(), scope, text -> SourceParser.statements(text, mixin.at()));
        return r.declarer.deeper(() -> sequence(mixed, scope));
      } catch (Unresolved failure) {
        scope.incomplete = Unresolved.because(failure.reason(), failure.detail());
        r.body.returnFailure = r.body.returned == null ? scope.incomplete : r.body.returnFailure;
        throw scope.incomplete;
      }
    }
    return !r.expressions.discard(expression, scope).is(Kind.NORETURN);
  }

  private Truth test(@Nullable Parameter variable, Expr test, Scope scope) {
    try {
      if (variable == null) {
        return r.expressions.test(test, scope).truth();
      }
      Value bound = r.locals.bind(variable, r.expressions.operand(test, scope), scope);
      r.casts.toBool(bound, test.at(), scope);
    } catch (Unresolved failure) {
      r.body.doubt(test.at(), failure);
    }
    return Truth.UNKNOWN;
  }

  private boolean branch(Stmt statement, boolean reachable, Scope scope) {
    if (reachable || mayHoldLabel(statement)) {
      return walk(statement, scope);
    }
    r.body.within(new Region("dead branch", r.body.region), () -> walk(statement, scope));
    return false;
  }

  private boolean conditional(Stmt.Conditional s, Scope scope) {
    Truth holds = r.conditions.holds(s.condition(), scope);
    if (holds == Truth.UNKNOWN && (refuses(s.then()) || refuses(s.otherwise()))) {
      // The program is taken to compile, so the branch that would stop it is not the active one.
      holds = Truth.of(refuses(s.otherwise()));
      r.body.judge(Truth.UNKNOWN);
      r.body.mayBeRefused = true;
    }
    if (holds != Truth.UNKNOWN) {
      return inline(holds == Truth.YES ? s.then() : s.otherwise(), scope);
    }
    Unresolved cause = Conditions.undecided();
    Scope then = scope.child();
    Scope otherwise = scope.child();
    boolean completes =
        r.body.within(
            r.body.undecided(cause), () -> r.tentatively(true, () -> inline(s.then(), then)));
    completes |=
        r.body.within(
            r.body.undecided(cause),
            () -> r.tentatively(true, () -> inline(s.otherwise(), otherwise)));
    r.locals.merge(then, otherwise, scope, cause);
    return completes;
  }

  private boolean attempt(Stmt.Try s, Scope scope) {
    Region covered = new Region("try", r.body.region);
    boolean completes = r.body.within(covered, () -> walk(s.body(), scope));
    for (Stmt.Handler handler : s.handlers()) {
      Scope inner = scope.child();
      Parameter caught = handler.caught();
      Type type = r.locals.bind(caught, new Value(Type.NORETURN), inner).type;
      if (type.is(Kind.CLASS)) {
        covered.caught.add(type.aggregate());
        r.body.add(caught.at(), new Event.Catch(type.aggregate()));
      }
      Region handling = new Region("handler", r.body.region);
      handling.guarded = covered;
      completes |= r.body.within(handling, () -> walk(handler.body(), inner));
    }
    return walk(s.cleanup(), scope) && completes;
  }

  private Scope with(Expr subject, Scope scope) {
    Scope inner = scope.child();
    try {
      Meaning meaning = r.expressions.evaluate(subject, scope);
      inner.subject =
          meaning instanceof Meaning.Overloads
              ? r.expressions.asValue(meaning, subject.at(), scope)
              : meaning;
    } catch (Unresolved failure) {
      inner.subject = r.expressions.failed(subject.at(), failure);
    }
    return inner;
  }

  private void returns(Stmt.Return s, Scope scope) {
    Body body = r.body;
    Function function = body.function;
    Expr expression = s.value();
    if (function == null) {
      return;
    }
    try {
      Value value =
          expression == null
              ? new Value(Type.VOID)
              : r.expressions.value(expression, scope).known();
      body.returnsLvalues &= value.lvalue;
      Type type = function.infersResult() ? merged(value) : r.functions.resultOf(function);
      Variable named = value.variable;
      boolean moves =
          named != null && named.storage == Variable.Storage.LOCAL && named.declaration != null;
      Value converted = r.transfers.convert(value, type, s.at(), scope);
      if (!converted.lvalue) {
        r.lifetimes.take(converted, s.at());
      } else if (!function.modifiers.has("ref")) {
        List<Event> copies = r.lifetimes.copyLate(converted.type, s.at());
        body.resultCopies.addAll(moves ? copies : List.of());
      }
      body.results.add(moves ? requireNonNull(named) : (Object) s.at());
      if (!function.infersResult() && !type.is(Kind.VOID) && function.literal != null) {
        body.judge(r.conversions.of(value, type).truth());
      }
    } catch (Unresolved failure) {
      body.doubt(expression == null ? s.at() : expression.at(), failure);
      body.returnFailure = body.returnFailure == null ? failure : body.returnFailure;
    }
  }

  private Type merged(Value value) {
    Body body = r.body;
    Type before = body.returned;
    Type type = value.type;
    if (before != null && before.isCallable() && type.isCallable()) {
      type = r.conversions.common(new Value(before), value);
    } else if (before != null && !Conversions.alike(before, type)) {
      if (body.isUndecided() || body.returnedUndecided) {
        throw Conditions.undecided();
      }
      type =
          r.conversions.of(value, before) != Match.NO && !before.kind().isArithmetic()
              ? before
              : r.conversions.common(new Value(before), value);
    }
    body.returnedUndecided |= body.isUndecided();
    body.returned = type;
    return type;
  }

  private static boolean refuses(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return block.statements().stream().anyMatch(Statements::refuses);
    }
    return statement instanceof Stmt.Declare declare
        && declare.declarations().size() == 1
        && declare.declarations().get(0) instanceof Decl.StaticAssert assertion
        && assertion.test() instanceof Expr.Literal literal
        && (literal.text().equals("0") || literal.text().equals("false"));
  }

  /** Whether a jump may land in a statement that the one before it does not lead to. */
  private static boolean mayHoldLabel(Stmt statement) {
    if (statement instanceof Stmt.Block s) {
      return s.statements().stream().anyMatch(Statements::mayHoldLabel);
    }
    if (statement instanceof Stmt.Conditional s) {
      return mayHoldLabel(s.then()) || mayHoldLabel(s.otherwise());
    }
    if (statement instanceof Stmt.If s) {
      return mayHoldLabel(s.then()) || mayHoldLabel(s.otherwise());
    }
    return statement instanceof Stmt.Labelled
        || (statement instanceof Stmt.Foreach each && mayHoldLabel(each.body()))
        || (statement instanceof Stmt.With with && mayHoldLabel(with.body()))
        || (statement instanceof Stmt.DoWhile repeated && mayHoldLabel(repeated.body()))
        || (statement instanceof Stmt.Loop loop && mayHoldLabel(loop.body()))
        || (statement instanceof Stmt.Evaluate e
            && e.expression() instanceof Expr.Intrinsic i
            && i.keyword().equals("mixin"));
  }

  /** Walks one round of a {@code static foreach}, whose declarations go to {@code scope}. */
  void round(Stmt body, Scope round, Scope scope) {
    Set<String> variables = Set.copyOf(round.table.keySet());
    inline(body, round);
    round.table.forEach(
        (name, symbols) -> {
          if (!variables.contains(name)) {
            scope.table.put(name, symbols);
          }
        });
  }
}
