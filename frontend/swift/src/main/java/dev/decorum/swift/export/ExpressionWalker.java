package dev.decorum.swift.export;

import dev.decorum.swift.export.NameWalker.Target;
import dev.decorum.swift.export.Operand.TypeName;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Type.Flexible;
import dev.decorum.swift.lookup.Type.Form;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Literal;
import dev.decorum.swift.syntax.Expression.LiteralKind;
import dev.decorum.swift.syntax.Statement.Condition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks expressions. Types flow up from operands, and down as what the context expects. */
final class ExpressionWalker {
  private final Frame frame;

  ExpressionWalker(Frame frame) {
    this.frame = frame;
  }

  @Nullable Type flexibleType(Expression expression) {
    return frame.declarations.flexibleTypes.of(expression);
  }

  /** Walks an expression whose value is used. */
  Operand value(Expression expression, Type expected, Scope scope) {
    return place(expression, expected, scope).snapshot();
  }

  /** Walks an expression that may yet be read or written. */
  Operand place(Expression written, Type expected, Scope scope) {
    Expression expression = frame.index.operators().fold(written);
    Operand operand = walk(expression, expected, scope);
    boolean optional = !(operand instanceof TypeName) && isOptionalChain(expression);
    return optional ? new Operand.Part(optionalOf(operand.type), operand) : operand;
  }

  /** Walks what a member, a call or an assignment applies to. {@code expected} is the chain's. */
  Operand base(Expression expression, Type expected, Scope scope) {
    boolean implicit = frame.declarations.flexibleTypes.startsImplicitly(expression);
    return walk(
        frame.index.operators().fold(expression), implicit ? expected : frame.anything, scope);
  }

  private Operand walk(Expression expression, Type expected, Scope scope) {
    Target target = frame.names.lookUp(expression, expected, scope);
    if (target != null) {
      return frame.names.use(target, expected, scope);
    }
    if (expression instanceof Expression.Call call) {
      return frame.calls.call(call, expected, scope);
    }
    if (expression instanceof Expression.Binary binary) {
      return frame.operators.binary(binary, expected, scope);
    }
    if (expression instanceof Literal literal) {
      return literal(literal, expected, scope);
    }
    if (expression instanceof Expression.Subscript subscript) {
      Operand base = base(subscript.base(), expected, scope);
      return frame.calls.subscript(subscript, base, expected, scope);
    }
    if (expression instanceof Expression.Closure closure) {
      return closure(closure, expected.unwrapped(), scope);
    }
    if (expression instanceof Expression.Prefix prefix) {
      return prefix(prefix, expected, scope);
    }
    if (expression instanceof Expression.Postfix postfix) {
      return postfix(postfix, expected, scope);
    }
    if (expression instanceof Expression.Marked marked) {
      return marked(marked, expected, scope);
    }
    if (expression instanceof Expression.Tuple tuple) {
      return tuple(tuple, expected.unwrapped(), scope);
    }
    return walkRarer(expression, expected, scope);
  }

  private Operand walkRarer(Expression expression, Type expected, Scope scope) {
    if (expression instanceof Expression.If choice) {
      return frame.statements.choose(choice, expected, scope);
    }
    if (expression instanceof Expression.Ternary ternary) {
      Condition condition = new Condition(null, null, ternary.condition());
      return frame.statements.choose(
          new Expression.If(
              List.of(condition), List.of(ternary.then()), List.of(ternary.otherwise())),
          expected,
          scope);
    }
    if (expression instanceof Expression.Switch choice) {
      return frame.statements.choose(choice, expected, scope);
    }
    if (expression instanceof Expression.KeyPath path) {
      Type root =
          expected instanceof Type.Function function && function.parameters().size() == 1
              ? function.parameters().get(0)
              : expected.argument(0);
      Type end = frame.names.keyPath(path.path(), root, scope);
      return expected instanceof Type.Function
          ? new Operand(new Type.Function(List.of(root), end))
          : Operand.UNKNOWN;
    }
    return new TypeName(frame.resolve(((Expression.TypeValue) expression).type(), scope));
  }

  private Operand prefix(Expression.Prefix prefix, Type expected, Scope scope) {
    if (!prefix.operator().is("&")) {
      return frame.operators.unary(prefix.operator(), "prefix", prefix.operand(), expected, scope);
    }
    Operand yielded = place(prefix.operand(), expected, scope);
    yielded.read();
    yielded.write(null);
    return new Operand(yielded.type);
  }

  private Operand postfix(Expression.Postfix postfix, Type expected, Scope scope) {
    if (!postfix.operator().is("?") && !postfix.operator().is("!")) {
      return frame.operators.unary(
          postfix.operator(), "postfix", postfix.operand(), expected, scope);
    }
    Operand optional = base(postfix.operand(), expected, scope);
    return optional instanceof TypeName type
        ? new TypeName(frame.index.standard("Optional", type.named))
        : new Operand.Part(optional.type.unwrapped(), optional);
  }

  private Operand marked(Expression.Marked marked, Type expected, Scope scope) {
    return switch (marked.mark()) {
      case "try?", "weak" -> {
        frame.flow.open();
        Type type = value(marked.operand(), expected, scope).type;
        frame.flow.close();
        yield new Operand(optionalOf(type));
      }
      case "each", "repeat" -> {
        value(marked.operand(), Types.UNKNOWN, scope);
        yield Operand.UNKNOWN;
      }
      default -> place(marked.operand(), expected, scope);
    };
  }

  private Operand tuple(Expression.Tuple tuple, Type expected, Scope scope) {
    List<Operand> elements = new ArrayList<>();
    int size = tuple.elements().size();
    for (int i = 0; i < size; i++) {
      Type wanted =
          expected instanceof Type.Tuple whole && whole.elements().size() == size
              ? whole.elements().get(i)
              : expected.is("Any") ? expected : Types.UNKNOWN;
      elements.add(place(tuple.elements().get(i).value(), wanted, scope));
    }
    List<String> labels = tuple.elements().stream().map(Expression.Argument::label).toList();
    if (size > 0 && elements.stream().allMatch(TypeName.class::isInstance)) {
      List<Type> named = elements.stream().map(each -> ((TypeName) each).named).toList();
      return new TypeName(Types.limited(new Type.Tuple(labels, named)));
    }
    List<Type> types = elements.stream().map(each -> each.type).toList();
    return new Operand.Group(Types.limited(new Type.Tuple(labels, types)), elements);
  }

  private Operand literal(Literal literal, Type expected, Scope scope) {
    if (literal.kind() == LiteralKind.ARRAY || literal.kind() == LiteralKind.DICTIONARY) {
      return collection(literal, expected, scope);
    }
    for (Expression interpolation : literal.parts()) {
      // A custom interpolation may take any type.
      boolean implicit = frame.declarations.flexibleTypes.startsImplicitly(interpolation);
      value(interpolation, implicit ? Types.UNKNOWN : frame.anything, scope);
    }
    if (!(flexibleType(literal) instanceof Flexible flexible)) {
      return Operand.UNKNOWN;
    }
    Type type = frame.index.overloads().literal(flexible, expected, scope);
    if (literal.parts().isEmpty()) {
      frame.calls.convertLiteral(literal, flexible, type, scope);
    }
    boolean integer = literal.kind() == LiteralKind.INTEGER && type.mayBeInteger();
    return new Operand(type, integer ? ValueGraph.literal(literal.token()) : null);
  }

  private Operand collection(Literal literal, Type expected, Scope scope) {
    Form form = literal.kind() == LiteralKind.ARRAY ? Form.ARRAY : Form.DICTIONARY;
    int width = form == Form.ARRAY ? 1 : 2;
    List<Type> parts = new ArrayList<>();
    boolean namesType = literal.parts().size() == width;
    for (int i = 0; i < literal.parts().size(); i++) {
      Type wanted = elementType(expected.unwrapped(), form, i % width, scope);
      Expression part = literal.parts().get(i);
      boolean follows = i >= width && frame.declarations.flexibleTypes.startsImplicitly(part);
      Operand element =
          value(part, follows && wanted.is("Any") ? parts.get(i % width) : wanted, scope);
      namesType &= element instanceof TypeName;
      if (i < width) {
        parts.add(element instanceof TypeName type ? type.named : element.type);
      } else if (!parts.get(i % width).equals(element.type)) {
        parts.set(i % width, Types.UNKNOWN);
      }
    }
    Flexible flexible = new Flexible(form, parts, "");
    return namesType
        ? new TypeName(Types.limited(frame.index.types().defaulted(flexible)))
        : new Operand(Types.limited(frame.index.overloads().literal(flexible, expected, scope)));
  }

  private Type elementType(Type collection, Form form, int part, Scope scope) {
    if (collection.is("Any") || form == Form.DICTIONARY) {
      return collection.is("Dictionary")
          ? collection.argument(part)
          : collection.is("Any") ? collection : Types.UNKNOWN;
    }
    Type element = frame.index.types().memberType(collection, "Element", scope);
    boolean options = frame.index.hierarchy().isOptionSet(collection, scope);
    return element.isKnown() || !options ? element : collection;
  }

  private Operand closure(Expression.Closure closure, Type expected, Scope outer) {
    Scope scope = outer.closure();
    for (Binding capture : closure.captures()) {
      if (capture.value() != null && capture.pattern() instanceof Expression.Reference name) {
        scope.declareLocal(name.name(), value(capture.value(), frame.anything, outer).type);
      }
    }
    List<Type> given = expected instanceof Type.Function type ? type.parameters() : List.of();
    Type result = expected instanceof Type.Function type ? type.result() : Types.UNKNOWN;
    result = closure.result() == null ? result : frame.resolve(closure.result(), outer);
    List<Type> parameters = declareParameters(closure, given, scope);
    Type returned = frame.closure(closure.open(), result, scope).run(closure.body(), scope);
    return new Operand(
        Types.limited(new Type.Function(parameters, result.isKnown() ? result : returned)));
  }

  private List<Type> declareParameters(Expression.Closure closure, List<Type> given, Scope scope) {
    // A single tuple may be taken apart by the parameters.
    List<Type> offered =
        closure.arity() > 1 && given.size() == 1 && given.get(0) instanceof Type.Tuple spread
            ? spread.elements()
            : given;
    List<Parameter> written = closure.parameters();
    if (written == null) {
      for (int i = 0; i < closure.arity(); i++) {
        Type type = offered.size() == closure.arity() ? offered.get(i) : Types.UNKNOWN;
        scope.declareLocal(closure.open().spelled("$" + i), type);
      }
      return given;
    }
    List<Type> types = new ArrayList<>();
    for (Parameter parameter : written) {
      Type type = offered.size() == written.size() ? offered.get(types.size()) : Types.UNKNOWN;
      type = parameter.type() == null ? type : frame.resolve(parameter.type(), scope);
      types.add(type);
      scope.declareLocal(parameter.name(), parameter.isMarked("...") ? Types.UNKNOWN : type);
    }
    return types;
  }

  private Type optionalOf(Type type) {
    return type.is("Optional") || !type.isKnown() ? type : frame.index.standard("Optional", type);
  }

  private static boolean isOptionalChain(Expression expression) {
    Expression link = expression;
    while (link != null) {
      if (link instanceof Expression.Postfix postfix) {
        if (postfix.operator().is("?")) {
          return true;
        }
        link = postfix.operand();
      } else if (link instanceof Expression.Member member) {
        link = member.base();
      } else if (link instanceof Expression.Call call) {
        link = call.callee();
      } else {
        link = link instanceof Expression.Subscript subscript ? subscript.base() : null;
      }
    }
    return false;
  }
}
