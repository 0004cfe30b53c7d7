package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.export.NameWalker.Target;
import dev.decorum.swift.export.Operand.TypeName;
import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.Match;
import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Argument;
import dev.decorum.swift.syntax.Expression.Call;
import dev.decorum.swift.syntax.Expression.LiteralKind;
import dev.decorum.swift.syntax.Expression.Reference;
import dev.decorum.swift.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks calls of functions, initializers and subscripts. */
final class CallWalker {
  /** Labels of the library's initializers that may fail. */
  private static final Set<String> FAILABLE = Set.of("exactly", "rawValue", "validating");

  private static final Map<LiteralKind, String> LITERAL_LABELS =
      Map.of(
          LiteralKind.INTEGER, "integerLiteral",
          LiteralKind.FLOAT, "floatLiteral",
          LiteralKind.BOOLEAN, "booleanLiteral",
          LiteralKind.STRING, "stringLiteral");

  private final Frame frame;

  CallWalker(Frame frame) {
    this.frame = frame;
  }

  Operand call(Call call, Type expected, Scope scope) {
    Target target = frame.names.lookUp(call.callee(), expected, scope);
    if (target == null) {
      Operand callee = frame.expressions.base(call.callee(), Types.UNKNOWN, scope);
      return callValue(callee, call.open(), call, expected, scope);
    }
    if (target.name().is("init")) {
      return callInitializer(target, call, expected, scope);
    }
    if (namesValue(target, call, scope)) {
      Operand callee = frame.names.use(target, Types.UNKNOWN, scope);
      return callValue(callee, target.name(), call, expected, scope);
    }
    frame.index.types().resolveAll(target.reference().generics(), scope, frame.mentions(scope));
    if (call.callee() instanceof Reference && target.found().candidates().isEmpty()) {
      stateForeign(target.name().text(), target.name(), scope);
    }
    return callMember(target, call, expected, scope);
  }

  Operand subscript(Expression.Subscript subscript, Operand base, Type expected, Scope scope) {
    List<Argument> indices = subscript.arguments();
    if (indices.size() == 1
        && indices.get(0).label().equals("keyPath")
        && indices.get(0).value() instanceof Expression.KeyPath path) {
      base.read();
      return new Operand(frame.names.keyPath(path.path(), base.type, scope));
    }
    Target target = member(base, subscript.open().spelled("subscript"), scope);
    Arguments arguments =
        new Arguments(frame, target.name(), scope).addAll(subscript.arguments(), target.found());
    Resolution resolution = resolve(target.found(), arguments, expected, scope);
    return new Storage(frame, target, resolution, arguments.read(resolution.only()), scope);
  }

  /** States the call of the initializer that makes one of the module's own types of a literal. */
  void convertLiteral(Expression.Literal literal, Type.Flexible form, Type type, Scope scope) {
    String label = LITERAL_LABELS.get(literal.kind());
    if (label == null || !(type instanceof Type.Nominal own) || own.symbol().isForeign()) {
      return;
    }
    Name at = literal.token();
    Found found = member(new TypeName(type), at.spelled("init"), scope).found();
    Resolution resolution =
        frame.index.overloads().call(found, List.of(new Actual(label, form, false)), type, scope);
    Match only = resolution.only();
    if (only != null) {
      boolean integer =
          literal.kind() == LiteralKind.INTEGER && !only.typeOf(0).integerName().isEmpty();
      Map<Integer, Node> values = new HashMap<>();
      Frame.putIfKnown(values, 1, integer ? ValueGraph.literal(at) : null);
      state(at, List.of(only.symbol()), false, values, resolution, scope);
    }
  }

  /** Tells whether the callee is a type or a variable, and not the name of a function. */
  private boolean namesValue(Target target, Call call, Scope scope) {
    Found found = target.found();
    if (found.isType() || found.isLocal()) {
      return true;
    }
    if (found.candidates().isEmpty()) {
      return target.name().is("Self")
          || target.base().type instanceof Type.Tuple
          || (target.base() instanceof TypeName
              && Character.isUpperCase(target.name().text().charAt(0)));
    }
    // A property and a method may share a name, as `first` and `first(where:)` do.
    boolean alone = true;
    for (Symbol symbol : found.symbols()) {
      alone &= !symbol.takesArguments();
    }
    if (!alone) {
      return false;
    }
    Type type = frame.index.overloads().reference(found, null, Types.UNKNOWN, scope).result();
    // What cannot be called leaves the name to a method of another module.
    return (!found.open() && !frame.index.hierarchy().hasValueSemantics(type, scope))
        || type.unwrapped() instanceof Type.Function
        || !member(new Operand(type), call.open().spelled("callAsFunction"), scope)
            .found()
            .candidates()
            .isEmpty();
  }

  private Operand callValue(Operand callee, Name at, Call call, Type expected, Scope scope) {
    if (callee instanceof TypeName type) {
      return construct(type.named, at, call, expected, scope);
    }
    if (!(callee.type instanceof Type.Function function)) {
      return callMember(member(callee, at.spelled("callAsFunction"), scope), call, expected, scope);
    }
    callee.read();
    Arguments arguments = new Arguments(frame, at, scope).addAll(call.arguments(), Found.NOTHING);
    for (int i = 0; i < call.arguments().size() && i < function.parameters().size(); i++) {
      arguments.complete(i, function.parameters().get(i));
    }
    arguments.read(null);
    arguments.writeBack(null, null);
    return new Operand(function.result());
  }

  /** Walks {@code T.init(...)}, or the call that one initializer makes of another. */
  private Operand callInitializer(Target target, Call call, Type expected, Scope scope) {
    Operand base = target.base();
    if (base.type instanceof Type.Meta meta) {
      base.read();
      return construct(meta.instance(), target.name(), call, expected, scope);
    }
    base.write(construct(base.type, target.name(), call, Types.UNKNOWN, scope).read());
    return new Operand(Types.VOID);
  }

  private Operand construct(Type type, Name at, Call call, Type expected, Scope scope) {
    List<Argument> written = call.arguments();
    if (written.size() == 1
        && written.get(0).label().equals("_")
        && written.get(0).value() instanceof Expression.Literal literal
        && !at.is("init")
        && frame.expressions.flexibleType(literal) instanceof Type.Flexible flexible
        && frame.index.overloads().coerces(type, flexible, scope)) {
      return frame.expressions.value(literal, type, scope);
    }
    Target target = member(new TypeName(type), at.spelled("init"), scope);
    Arguments arguments = new Arguments(frame, at, scope).addAll(written, target.found());
    Resolution resolution = resolve(target.found(), arguments, expected, scope);
    Operand made = invoke(target, arguments, resolution, scope);
    if (made.type.isKnown()) {
      return made;
    }
    boolean fromText =
        !written.isEmpty()
            && !type.integerName().isEmpty()
            && frame.index.types().defaulted(arguments.actuals().get(0).type()).is("String");
    boolean failable =
        fromText || (!written.isEmpty() && FAILABLE.contains(written.get(0).label()));
    boolean own = !resolution.open() && resolution.matches().size() > 1;
    if (own && resolution.matches().stream().anyMatch(match -> match.result().is("Optional"))) {
      return made;
    }
    return new Operand(failable ? frame.index.standard("Optional", type) : type);
  }

  private Operand callMember(Target target, Call call, Type expected, Scope scope) {
    Operand base = target.base();
    Operand before = base.snapshot();
    Arguments arguments =
        new Arguments(frame, target.name(), scope).addAll(call.arguments(), target.found());
    Resolution resolution = resolve(target.found(), arguments, expected, scope);
    boolean standard = resolution.matches().stream().allMatch(match -> match.symbol().isForeign());
    boolean mutating =
        standard
            ? frame.index.names().isStandardMutator(base.type, target.name().text(), scope)
            : resolution.allHave("mutating");
    if (standard && mutating) {
      Operand result =
          invoke(
              new Target(target.reference(), target.found(), before), arguments, resolution, scope);
      base.write(target.name().is("negate") ? frame.operators.negate(target.name(), base) : null);
      return result;
    }
    if (!mutating && resolution.only() == null && (!standard || !base.type.isKnown())) {
      base.doubt();
    }
    Target receiver = mutating ? target : new Target(target.reference(), target.found(), before);
    return invoke(receiver, arguments, resolution, scope);
  }

  private Target member(Operand base, Name name, Scope scope) {
    return frame.names.member(base, new Reference(name, List.of(), null), scope);
  }

  private Resolution resolve(Found found, Arguments arguments, Type expected, Scope scope) {
    Resolution resolution =
        frame.index.overloads().call(found, arguments.actuals(), expected, scope);
    arguments.complete(resolution);
    return resolution;
  }

  /** States a call whose arguments were all walked, and returns its result. */
  Operand invoke(Target target, Arguments arguments, Resolution resolution, Scope scope) {
    Name at = target.name();
    frame.facts.reference(frame.entity, at, scope, resolution);
    Match only = resolution.only();
    Map<Integer, Node> values = arguments.read(only);
    Frame.putIfKnown(values, ValueGraph.SELF, target.base().read());
    List<Symbol> callees =
        resolution.matches().stream()
            .map(Match::symbol)
            .filter(callee -> callee.kind() != Symbol.Kind.CASE)
            .toList();
    Term call = state(at, callees, resolution.open(), values, resolution, scope);
    if (only != null && only.symbol().isForeign()) {
      stateForeign(only.symbol().qualifiedName(), at, scope);
    }
    callees.forEach(frame.statements::mention);
    arguments.writeBack(only, call);
    if (resolution.allHave("mutating")) {
      target.base().write(call == null ? null : ValueGraph.output(at, call, ValueGraph.SELF));
    }
    Type result = resolution.result();
    if (result.is("Never")) {
      frame.flow.cut(Flow.AFTER_EXIT);
    }
    return new Operand(
        result, call == null ? null : ValueGraph.output(at, call, ValueGraph.RESULT));
  }

  /** States a call that may mean a function of this module. Returns it if only one can be meant. */
  @Nullable Term state(
      Name at,
      List<Symbol> callees,
      boolean open,
      Map<Integer, Node> values,
      Resolution resolution,
      Scope scope) {
    List<Symbol> own = callees.stream().filter(callee -> !callee.isForeign()).toList();
    if (own.isEmpty()) {
      return null;
    }
    Facts facts = frame.facts;
    Term call = facts.site(at, scope);
    facts.add("swift_call", call, frame.entity);
    frame.markIfUnreachable(call);
    own.forEach(callee -> facts.add("swift_callee", call, facts.entity(callee)));
    if (open || own.size() < callees.size()) {
      facts.add("swift_open", call);
    }
    Match only = resolution.only();
    if (open || only == null) {
      return null;
    }
    facts.add("calls", frame.entity, facts.entity(own.get(0)), call);
    values.forEach(
        (position, value) -> facts.add("swift_argument", call, position, frame.values.use(value)));
    for (int i = 0; i < only.symbol().signature().parameters().size(); i++) {
      if (!only.supplies(i)) {
        facts.add("swift_omitted", call, i + 1);
      }
    }
    return call;
  }

  private void stateForeign(String name, Name at, Scope scope) {
    Facts facts = frame.facts;
    facts.add("calls", frame.entity, facts.foreignFunction(name), facts.site(at, scope));
  }
}
