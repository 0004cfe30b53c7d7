package dev.decorum.swift.export;

import dev.decorum.swift.lookup.Declarer;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.Statement;
import dev.decorum.swift.syntax.Statement.Case;
import dev.decorum.swift.syntax.Statement.Condition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks the statements of one body in the order in which they run. */
final class StatementWalker {
  private final Frame frame;

  /** Local functions that are in scope, but whose bodies lie further down. */
  private final Set<Symbol> unread = new HashSet<>();

  /** The local constants that stand for {@code true} or {@code false}. */
  private final Map<Symbol, String> truths = new HashMap<>();

  private boolean fellThrough;

  StatementWalker(Frame frame) {
    this.frame = frame;
  }

  /** Walks a block, and returns its value if it is a single expression. */
  Operand block(List<Statement> statements, Type expected, Scope outer) {
    if (statements.size() == 1 && statements.get(0) instanceof Expression only) {
      return frame.expressions.value(only, expected, outer);
    }
    Scope scope = outer.block();
    Deque<Symbol> hoisted = hoist(statements, scope);
    for (Statement statement : statements) {
      if (statement instanceof Declaration.Variables variables) {
        declare(variables, scope);
      } else if (statement instanceof Declaration) {
        Symbol symbol = hoisted.remove();
        unread.remove(symbol);
        frame.declarations.exportLocal(symbol, frame);
      } else {
        statement(statement, scope);
      }
    }
    return Operand.UNKNOWN;
  }

  /** Takes note that {@code function} is named, and so may run from here on. */
  void mention(Symbol function) {
    if (unread.contains(function)) {
      frame.flow.captureAll();
    }
  }

  /** Functions and types are in scope in the whole block. */
  private Deque<Symbol> hoist(List<Statement> statements, Scope scope) {
    Deque<Symbol> hoisted = new ArrayDeque<>();
    for (Statement statement : statements) {
      if (statement instanceof Declaration.Variables variables) {
        for (Binding binding : variables.bindings()) {
          Declarer.namesIn(binding.pattern()).forEach(scope::announce);
        }
      } else if (statement instanceof Declaration declaration) {
        hoisted.addAll(frame.index.declareLocal(declaration, scope));
      }
    }
    unread.addAll(hoisted);
    return hoisted;
  }

  private void declare(Declaration.Variables variables, Scope scope) {
    Declaration.Head head = variables.head();
    frame.mentionAttributes(head, scope);
    for (Binding binding : variables.bindings()) {
      Declarer.namesIn(binding.pattern()).forEach(scope::reach);
      Type written = frame.resolve(binding.type(), scope);
      Operand value = Operand.UNKNOWN;
      if (binding.value() != null) {
        Type expected = binding.type() == null ? frame.anything : written;
        value =
            head.has("lazy") || head.has("async")
                ? new Operand(
                    frame
                        .closure(head.keyword(), expected, scope)
                        .run(List.of(binding.value()), scope.closure()))
                : frame.expressions.value(binding.value(), expected, scope);
      }
      if (binding.type() != null
          && !(value instanceof Operand.Group && value.type.equals(written))) {
        value = new Operand(written, value.read());
      }
      if (binding.accessors().isEmpty() && head.modifiers().isEmpty()) {
        String truth = binding.value() == null ? "" : truthOf(binding.value(), scope);
        frame.patterns.match(binding.pattern(), value, head.keyword().text(), scope);
        if (!truth.isEmpty()
            && head.keyword().is("let")
            && binding.pattern() instanceof Expression.Reference name) {
          for (Symbol constant : frame.index.names().value(name.name().text(), scope).symbols()) {
            truths.put(constant, truth);
          }
        }
      } else {
        for (Symbol variable : frame.index.declareLocal(variables, binding, scope)) {
          frame.declarations.exportLocal(variable, frame);
        }
      }
    }
  }

  private void statement(Statement statement, Scope scope) {
    Flow flow = frame.flow;
    if (statement instanceof Expression expression) {
      frame.expressions.value(expression, frame.anything, scope);
    } else if (statement instanceof Statement.Jump jump) {
      jump(jump, scope);
    } else if (statement instanceof Statement.Guard guard) {
      guard(guard, scope);
    } else if (statement instanceof Statement.For loop) {
      forLoop(loop, scope);
    } else if (statement instanceof Statement.While loop) {
      whileLoop(loop, scope);
    } else if (statement instanceof Statement.Do attempt) {
      attempt(attempt, scope);
    } else if (statement instanceof Statement.Defer defer) {
      frame.closure(defer.keyword(), Types.VOID, scope).run(defer.body(), scope.closure());
    } else if (statement instanceof Statement.Labelled labelled) {
      flow.open();
      statement(labelled.statement(), scope);
      flow.close();
    }
  }

  private void jump(Statement.Jump jump, Scope scope) {
    String keyword = jump.keyword().text();
    Type expected = keyword.equals("throw") ? Types.UNKNOWN : frame.result();
    Operand value =
        jump.value() == null
            ? Operand.UNKNOWN
            : frame.expressions.value(jump.value(), expected, scope);
    fellThrough |= keyword.equals("fallthrough");
    if (keyword.equals("return")) {
      frame.exit(value.read());
    } else if (keyword.equals("yield")) {
      frame.lend(value);
    } else {
      frame.flow.cut(Flow.AFTER_EXIT);
    }
  }

  private void guard(Statement.Guard guard, Scope scope) {
    Scope bound = scope.block();
    conditions(guard.conditions(), bound);
    frame.flow.open();
    cutIf(areAll(guard.conditions(), "true", bound));
    block(guard.otherwise(), frame.anything, scope);
    frame.flow.rewind();
    cutIf(isAny(guard.conditions(), "false", bound));
    scope.adopt(bound);
  }

  private void forLoop(Statement.For loop, Scope outer) {
    stateLoop(loop.keyword(), outer);
    Type written = frame.resolve(loop.type(), outer);
    Type expected = loop.type() == null ? frame.anything : Types.UNKNOWN;
    Type sequence = frame.expressions.value(loop.sequence(), expected, outer).type;
    Type element =
        loop.type() == null ? frame.index.types().memberType(sequence, "Element", outer) : written;
    frame.flow.openLoop();
    enter(loop.iteration(), element, frame.anything, outer.block());
    frame.flow.closeLoop();
  }

  private void whileLoop(Statement.While loop, Scope outer) {
    stateLoop(loop.keyword(), outer);
    Scope scope = outer.block();
    frame.flow.openLoop();
    if (loop.keyword().is("repeat")) {
      frame.flow.open();
      block(loop.body(), frame.anything, scope);
      frame.flow.close();
      conditions(loop.conditions(), scope);
    } else {
      conditions(loop.conditions(), scope);
      cutIf(isAny(loop.conditions(), "false", scope));
      block(loop.body(), frame.anything, scope);
    }
    frame.flow.closeLoop();
  }

  private void stateLoop(Name keyword, Scope scope) {
    frame.facts.add("swift_loop", frame.entity, frame.facts.site(keyword, scope));
  }

  private void attempt(Statement.Do attempt, Scope outer) {
    Type thrown = frame.resolve(attempt.thrown(), outer);
    if (attempt.handlers().isEmpty()) {
      block(attempt.body(), frame.anything, outer);
      return;
    }
    frame.flow.open();
    block(attempt.body(), frame.anything, outer);
    frame.flow.close();
    for (Case handler : attempt.handlers()) {
      Scope scope = outer.block();
      if (handler.patterns().isEmpty()) {
        scope.declareLocal(new Name("error", 1, 1), thrown);
      }
      frame.flow.open();
      enter(handler, thrown, frame.anything, scope);
      frame.flow.close();
    }
  }

  Operand choose(Expression.If choice, Type expected, Scope outer) {
    Scope scope = outer.block();
    conditions(choice.conditions(), scope);
    boolean never = isAny(choice.conditions(), "false", scope);
    boolean always = areAll(choice.conditions(), "true", scope);
    Set<Symbol> changed = new LinkedHashSet<>();
    List<Type> types = new ArrayList<>();
    List<Operand> reached = new ArrayList<>();
    // A branch that has no type of its own takes that of the other, so it comes second.
    boolean thenFirst = !isFlexible(choice.then());
    for (boolean then : new boolean[] {thenFirst, !thenFirst}) {
      List<Statement> branch = then ? choice.then() : choice.otherwise();
      boolean follows = !types.isEmpty() && isFlexible(branch) && !asksForType(expected);
      frame.flow.open();
      cutIf(then ? never : always);
      Operand value = block(branch, follows ? types.get(0) : expected, then ? scope : outer);
      types.add(value.type);
      boolean reachesEnd = frame.flow.isReachable();
      Set<Symbol> assigned = frame.flow.rewind();
      if (reachesEnd) {
        changed.addAll(assigned);
        reached.add(value);
      }
    }
    frame.flow.forget(changed);
    if (reached.isEmpty()) {
      frame.flow.cut(Flow.AFTER_EXIT);
    }
    Operand common = commonValue(types);
    return reached.size() == 1 ? new Operand(common.type, reached.get(0).read()) : common;
  }

  Operand choose(Expression.Switch choice, Type expected, Scope outer) {
    Type subject = frame.expressions.value(choice.subject(), frame.anything, outer).type;
    boolean outerFellThrough = fellThrough;
    Set<Symbol> changed = new LinkedHashSet<>();
    List<Type> types = new ArrayList<>();
    for (Case each : choice.cases()) {
      fellThrough = false;
      frame.flow.open();
      types.add(enter(each, subject, expected, outer.block()).type);
      Set<Symbol> assigned = frame.flow.rewind();
      changed.addAll(assigned);
      if (fellThrough) {
        frame.flow.forget(assigned);
      }
    }
    fellThrough = outerFellThrough;
    frame.flow.forget(changed);
    return commonValue(types);
  }

  private Operand enter(Case each, Type subject, Type expected, Scope scope) {
    for (Expression pattern : each.patterns()) {
      frame.patterns.match(pattern, new Operand(subject), PatternWalker.COMPARE, scope);
    }
    for (Expression filter : each.filters()) {
      frame.expressions.value(filter, frame.index.standard("Bool"), scope);
    }
    return block(each.body(), expected, scope);
  }

  private void conditions(List<Condition> conditions, Scope scope) {
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      // Only the first condition is certain to be evaluated.
      if (i == 1) {
        frame.flow.open();
      }
      if (condition.pattern() == null) {
        frame.expressions.value(condition.value(), frame.index.standard("Bool"), scope);
      } else {
        Type written = frame.resolve(condition.type(), scope);
        Type expected = condition.type() == null ? frame.anything : written;
        Type given = frame.expressions.value(condition.value(), expected, scope).type;
        Operand subject = new Operand(condition.type() == null ? given : written);
        frame.patterns.match(condition.pattern(), subject, PatternWalker.COMPARE, scope);
      }
    }
    if (conditions.size() > 1) {
      frame.flow.close();
    }
  }

  private boolean isFlexible(List<Statement> branch) {
    return branch.size() == 1
        && branch.get(0) instanceof Expression only
        && frame.expressions.flexibleType(only) != null;
  }

  private static boolean asksForType(Type expected) {
    return expected.isKnown() && !expected.is("Any");
  }

  private static Operand commonValue(List<Type> types) {
    return new HashSet<>(types).size() == 1 ? new Operand(types.get(0)) : Operand.UNKNOWN;
  }

  private void cutIf(boolean decided) {
    if (decided) {
      frame.flow.cut(Flow.LITERAL_CONDITION);
    }
  }

  private boolean isAny(List<Condition> conditions, String literal, Scope scope) {
    return conditions.stream().anyMatch(condition -> isLiteral(condition, literal, scope));
  }

  private boolean areAll(List<Condition> conditions, String literal, Scope scope) {
    return conditions.stream().allMatch(condition -> isLiteral(condition, literal, scope));
  }

  private boolean isLiteral(Condition condition, String text, Scope scope) {
    return condition.pattern() == null && truthOf(condition.value(), scope).equals(text);
  }

  /** Returns the Boolean literal that {@code expression} is or names, or the empty string. */
  private String truthOf(Expression expression, Scope scope) {
    if (expression instanceof Expression.Reference name && !truths.isEmpty()) {
      Found found = frame.index.names().value(name.name().text(), scope);
      return found.isLocal() ? truths.getOrDefault(found.symbols().get(0), "") : "";
    }
    return expression instanceof Expression.Literal literal
            && literal.kind() == Expression.LiteralKind.BOOLEAN
        ? literal.token().text()
        : "";
  }
}
