package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code a.b}. */
final class Members {
  private static final int LONGEST_ALIAS_THIS = 16;

  private final Resolver r;

  Members(Resolver r) {
    this.r = r;
  }

  Meaning evaluate(Expr.Member e, Scope scope) {
    return evaluate(e, scope, null);
  }

  /** A call passes {@code prefix}, which receives the operand if that is its first argument. */
  Meaning evaluate(Expr.Member e, Scope scope, @Nullable List<Value> prefix) {
    if (e.target() instanceof Expr.Name dot && dot.name().isEmpty()) {
      return r.names.resolve(e.name(), e.at(), scope.module.scope, false);
    }
    int before = r.body.events.size();
    Meaning target = r.expressions.evaluate(e.target(), scope);
    if (target instanceof Meaning.Overloads || target instanceof Variable) {
      if (e.name().equals("stringof") || e.name().equals("mangleof")) {
        return Literals.unknownText();
      }
      target = r.expressions.asValue(target, e.target().at(), scope);
    }
    if (e.name().equals("stringof")
        && e.target() instanceof Expr.Name
        && target instanceof Value named
        && named.variable != null
        && named.variable.storage != Variable.Storage.MANIFEST) {
      r.body.forgetAfter(before);
      r.body.lacksObject = false;
      return Value.of(named.variable.name);
    }
    if (target instanceof Value value && Properties.ignoresValue(value.type, e.name())) {
      r.body.forgetAfter(before);
    }
    return member(target, e.name(), e.at(), scope, prefix);
  }

  /** Finds a member or a built-in property, or else a function to call with uniform syntax. */
  Meaning member(Meaning target, String name, int at, Scope scope) {
    return member(target, name, at, scope, null);
  }

  private Meaning member(
      Meaning target, String name, int at, Scope scope, @Nullable List<Value> prefix) {
    // No property of a basic type can be called.
    boolean basic =
        prefix != null && target instanceof Value number && number.type.kind().isArithmetic();
    Meaning own = basic ? null : ownMember(target, name, at, scope, 0, false);
    if (own != null) {
      return own;
    }
    List<Unresolved> gaps = new ArrayList<>(0);
    Type type = target instanceof Value v ? v.type : target instanceof Type t ? t : Type.VOID;
    Type owner = type.is(Kind.POINTER) ? type.next() : type;
    if (owner.isAggregate()) {
      Unresolved gap = r.lookup.gapIn(owner.aggregate().members);
      if (gap != null) {
        throw gap.mayDeclare("'" + name + "'");
      }
    }
    own = ownMember(target, name, at, scope, 0, true);
    if (own != null) {
      return own;
    }
    if (target instanceof Meaning.Sequence one && one.elements().size() == 1) {
      return member(r.expressions.asValue(one.elements().get(0), at, scope), name, at, scope);
    }
    if (target instanceof Meaning.Sequence) {
      throw Unresolved.because("a compile-time construct", "a sequence before '." + name + "'");
    }
    if (target instanceof Value value) {
      Meaning free = r.names.uniform(name, scope, gaps);
      if (free instanceof Meaning.Overloads overloads) {
        return overloads.on(value, true);
      }
      if (free != null && prefix != null) {
        prefix.add(value);
        return r.names.use(free, at, scope);
      }
      if (free != null) {
        return r.calls.call(r.names.use(free, at, scope), List.of(value), at, scope);
      }
    }
    String detail = "'" + name + "' of " + (target instanceof Symbol s ? s.name : type);
    throw gaps.isEmpty()
        ? Unresolved.error("a member that is not declared", detail)
        : gaps.get(0).mayDeclare(detail);
  }

  /** Returns a member that needs neither uniform call syntax nor {@code opDispatch}, or null. */
  @Nullable Meaning ownMember(Meaning target, String name, int at, Scope scope) {
    return ownMember(target, name, at, scope, 0, false);
  }

  /** Returns a member that an aggregate itself or its bases declare, or null. */
  @Nullable Meaning declared(Value object, String name, int at, Scope scope) {
    List<Symbol> found =
        object.type.isAggregate() ? r.lookup.in(object.type.aggregate(), name) : List.of();
    return found.isEmpty() ? null : bind(object, r.names.meaningOf(found), at, scope);
  }

  Meaning ofModule(Namespace module, String name) {
    List<Symbol> found = r.lookup.exported(module.name, name, module.scope);
    if (!found.isEmpty()) {
      return r.names.meaningOf(found);
    }
    Meaning added = module.name.equals("core.attribute") ? r.attributes.predeclared(name) : null;
    if (added == null) {
      throw Unresolved.because("a name that is not declared", "'" + module.name + "." + name + "'");
    }
    return added;
  }

  /** Returns what {@code alias this} makes of a value, or null. */
  @Nullable Value aliasThis(Value value, int at, Scope scope) {
    String name =
        value.type.isAggregate() ? r.aggregates.aliasThisOf(value.type.aggregate()) : null;
    Meaning inner = name == null ? null : declared(value, name, at, scope);
    return inner == null || inner instanceof Meaning.Sequence
        ? null
        : r.expressions.asValue(inner, at, scope);
  }

  /** Returns the sequence that {@code alias this} makes of a value, as for a tuple, or null. */
  Meaning.@Nullable Sequence aliasedSequence(Value value, int at, Scope scope) {
    String name =
        value.type.isAggregate() ? r.aggregates.aliasThisOf(value.type.aggregate()) : null;
    Meaning inner = name == null ? null : declared(value, name, at, scope);
    Type next =
        inner == null || inner instanceof Meaning.Sequence
            ? null
            : r.conversions.aliasedType(value.type);
    if (next != null
        && next.is(Kind.STRUCT)
        && next.aggregate().scope.module.equals(value.type.aggregate().scope.module)
        && next.aggregate().name.equals(value.type.aggregate().name)) {
      // A tuple with names stands for one without.
      return r.step(() -> Optional.ofNullable(aliasedSequence(Value.lvalue(next), at, scope)))
          .orElse(null);
    }
    return inner instanceof Meaning.Sequence parts ? parts : null;
  }

  /** Evaluates a field. Without an object it still has a type. */
  Meaning field(@Nullable Value object, Variable field, int at) {
    if (r.declarations.shapeOf(field) instanceof Meaning.Sequence parts) {
      return object == null
          ? parts
          : Meaning.Sequence.of(
              parts.elements().stream().map(p -> field(object, (Variable) p, at)).toList());
    }
    Value value =
        Value.lvalue(
            r.declarations.typeOf(field).qualified(object == null ? 0 : object.type.qualifiers()));
    value.variable = field;
    r.body.lacksObject |= object == null;
    if (r.body.function != null && r.aggregates.overlapsPointers(field)) {
      r.body.construct(at, "overlapped pointer");
    }
    return value;
  }

  private @Nullable Meaning ownMember(
      Meaning target, String name, int at, Scope scope, int hops, boolean dispatching) {
    if (target instanceof Namespace space) {
      String inner = space.name + "." + name;
      return r.modules.exists(inner) || inner.equals("core.attribute")
          ? new Namespace(inner, scope)
          : r.names.use(ofModule(new Namespace(space.name, scope), name), at, scope);
    }
    if (target instanceof Instance instance) {
      List<Symbol> found = r.lookup.in(instance.members, name);
      if (found.isEmpty() && instance.members.incomplete != null) {
        throw instance.members.incomplete;
      }
      return found.isEmpty() ? null : r.names.use(r.names.meaningOf(found), at, scope);
    }
    if (target instanceof Meaning.Sequence sequence) {
      return name.equals("length")
          ? Value.size(sequence.elements().size())
          : name.equals("stringof") ? Literals.unknownText() : null;
    }
    if (!(target instanceof Type || target instanceof Value) || hops > LONGEST_ALIAS_THIS) {
      return null;
    }
    Value object = target instanceof Value value ? value.known() : null;
    Type type = object != null ? object.type : (Type) target;
    Meaning found =
        dispatching
            ? dispatched(type, object, name, at, scope)
            : declaredIn(type, object, name, at, scope);
    if (found == null && !dispatching) {
      found = r.properties.of(type, object, name, at, scope);
    }
    if (found != null) {
      return found;
    }
    int before = r.body.events.size();
    Meaning inner = underlying(type, object, at, scope);
    found = inner == null ? null : ownMember(inner, name, at, scope, hops + 1, dispatching);
    if (found == null) {
      r.body.forgetAfter(before);
    }
    return found;
  }

  /** Returns what else has the members of a type: a pointee, an enum's base, or its alias this. */
  private @Nullable Meaning underlying(Type type, @Nullable Value object, int at, Scope scope) {
    if (type.is(Kind.ENUM)) {
      Type base = r.declarations.base(type);
      return object == null ? base : Value.constant(base, object.constant);
    }
    if (type.is(Kind.POINTER) && !type.next().is(Kind.POINTER)) {
      return Value.lvalue(type.next());
    }
    Value self = object != null ? object : Value.lvalue(type);
    try {
      Value inner = aliasThis(self, at, scope);
      return inner != null ? inner : aliasedSequence(self, at, scope);
    } catch (Unresolved failure) {
      if (failure.isError()) {
        return null;
      }
      throw failure;
    }
  }

  private @Nullable Meaning declaredIn(
      Type type, @Nullable Value object, String name, int at, Scope scope) {
    if (type.is(Kind.ENUM)) {
      List<Symbol> found = r.lookup.in(((Enumeration) type.symbol()).members, name);
      return found.isEmpty() ? null : r.names.use(found.get(0), at, scope);
    }
    if (!type.isAggregate()) {
      return null;
    }
    String declaredName =
        switch (name) {
          case "__ctor" -> Decl.Function.CONSTRUCTOR;
          case "__dtor" -> Decl.Function.DESTRUCTOR;
          case "__postblit" -> Decl.Function.POSTBLIT;
          default -> name;
        };
    List<Symbol> found = r.lookup.in(type.aggregate(), declaredName);
    if (found.isEmpty()
        || (found.get(0) instanceof Alias alias
            && alias.imported
            && alias.modifiers.has("private"))) {
      if (name.equals("opAssign") && type.is(Kind.STRUCT) && !r.lifetimes.assignsBitwise(type)) {
        return r.lifetimes.generatedAssignment(type, at);
      }
      List<Symbol> imported =
          object == null && found.isEmpty()
              ? r.lookup.importedBy(type.aggregate().members, name)
              : List.of();
      if (!imported.isEmpty()) {
        return r.names.use(r.names.meaningOf(imported), at, scope);
      }
      boolean copying = name.equals("__xpostblit");
      if ((copying || name.equals("__xdtor")) && !r.lifetimes.hooksOf(type, copying, 0).isEmpty()) {
        return r.lifetimes.generated(type, copying, at);
      }
      return null;
    }
    Meaning meaning = r.names.meaningOf(found);
    if (meaning instanceof Variable
        && !Lookup.isVisible(found.get(0), scope.module)
        && r.speculation.isActive()) {
      r.body.judge(Truth.UNKNOWN);
    }
    return object == null ? r.names.use(meaning, at, scope) : bind(object, meaning, at, scope);
  }

  private @Nullable Meaning dispatched(
      Type type, @Nullable Value object, String name, int at, Scope scope) {
    if (type.isAggregate()
        && declaredIn(type, object, "opDispatch", at, scope)
            instanceof Meaning.Overloads templates) {
      List<Meaning> arguments = List.of(Value.of(name));
      Truth accepts = r.templates.accepts(templates.candidates(), arguments);
      if (accepts != Truth.NO) {
        return r.templates.apply(templates, arguments, at, scope);
      }
    }
    return null;
  }

  Meaning bind(Value object, Meaning member, int at, Scope scope) {
    if (member instanceof Variable variable && variable.storage == Variable.Storage.FIELD) {
      return field(object, variable, at);
    }
    if (member instanceof Meaning.Sequence sequence) {
      return Meaning.Sequence.of(
          sequence.elements().stream().map(e -> bind(object, e, at, scope)).toList());
    }
    return member instanceof Meaning.Overloads overloads
        ? overloads.on(object, false)
        : r.names.use(member, at, scope);
  }
}
