package dev.decorum.swift.export;

import dev.decorum.swift.export.NameWalker.Target;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Argument;
import java.util.List;

/** Walks patterns, and declares the variables that they bind. */
final class PatternWalker {
  /** Outside {@code let} and {@code var}, a name in a pattern is a value to compare with. */
  static final String COMPARE = "";

  private final Frame frame;

  PatternWalker(Frame frame) {
    this.frame = frame;
  }

  /** Matches {@code subject}. {@code binder} is "let", "var" or {@link #COMPARE}. */
  void match(Expression written, Operand subject, String binder, Scope scope) {
    Expression pattern = frame.index.operators().fold(written);
    Type type = subject.type;
    if (pattern instanceof Expression.Reference name && !binder.equals(COMPARE)) {
      if (!name.name().is("_")) {
        Type bound = Types.limited(frame.index.types().defaulted(type));
        Symbol local = scope.declareLocal(name.name(), bound);
        frame.flow.declare(local, binder.equals("var"), subject.read());
      }
    } else if (pattern instanceof Expression.Marked marked && marked.mark().matches("let|var")) {
      match(marked.operand(), subject, marked.mark(), scope);
    } else if (pattern instanceof Expression.Postfix optional && optional.operator().is("?")) {
      match(optional.operand(), new Operand(type.unwrapped()), binder, scope);
    } else if (pattern instanceof Expression.Tuple tuple) {
      List<Operand> parts =
          subject instanceof Operand.Group group ? group.elements : elementsOf(type.unwrapped());
      matchAll(tuple.elements(), parts, binder, scope);
    } else if (pattern instanceof Expression.Binary cast
        && cast.right() instanceof Expression.TypeValue target) {
      match(cast.left(), new Operand(frame.resolve(target.type(), scope)), binder, scope);
    } else if (pattern instanceof Expression.Call call) {
      matchCall(call, type, binder, scope);
    } else if (pattern instanceof Expression.Reference name) {
      frame.operators.compare(pattern, name.name(), type, scope);
    } else if (pattern instanceof Expression.Literal literal) {
      frame.operators.compare(pattern, literal.token(), type, scope);
    } else {
      frame.expressions.value(pattern, type, scope);
    }
  }

  /** Matches a case with a payload, or else compares with the result of a call. */
  private void matchCall(Expression.Call call, Type subject, String binder, Scope scope) {
    boolean member = call.callee() instanceof Expression.Member;
    if (!member && binder.equals(COMPARE) && !binds(call.arguments())) {
      frame.operators.compare(call, call.open(), subject, scope);
      return;
    }
    Target target = frame.names.lookUp(call.callee(), subject, scope);
    List<Operand> payload = List.of();
    if (target != null && target.found().isType()) {
      frame.names.use(target, subject, scope);
    } else if (target != null) {
      Resolution cases = frame.index.overloads().reference(target.found(), null, subject, scope);
      frame.facts.reference(frame.entity, target.name(), scope, cases);
      if (cases.functionType() instanceof Type.Function constructor) {
        List<Type> types = constructor.parameters();
        boolean spread = types.size() == 1 && call.arguments().size() > 1;
        payload = spread ? elementsOf(types.get(0)) : types.stream().map(Operand::new).toList();
      }
    }
    matchAll(call.arguments(), payload, binder, scope);
  }

  private void matchAll(List<Argument> patterns, List<Operand> parts, String binder, Scope scope) {
    for (int i = 0; i < patterns.size(); i++) {
      Operand part = parts.size() == patterns.size() ? parts.get(i) : Operand.UNKNOWN;
      match(patterns.get(i).value(), part, binder, scope);
    }
  }

  private static boolean binds(List<Argument> arguments) {
    return arguments.stream().anyMatch(each -> each.value() instanceof Expression.Marked);
  }

  private static List<Operand> elementsOf(Type type) {
    return type instanceof Type.Tuple tuple
        ? tuple.elements().stream().map(Operand::new).toList()
        : List.of();
  }
}
