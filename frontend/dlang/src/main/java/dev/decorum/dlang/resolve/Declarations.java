package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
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

/** Gives variables, constants and enums their types and values. */
public final class Declarations {
  private final Resolver r;

  Declarations(Resolver r) {
    this.r = r;
  }

  /** Returns the type of a variable that is not a sequence. */
  public Type typeOf(Variable variable) {
    if (shapeOf(variable) instanceof Type type) {
      return type;
    }
    throw Unresolved.because("an unknown type", "of '" + variable.name + "'");
  }

  /** Evaluates a field or a global, which may instantiate templates and convert functions. */
  public Body initializationOf(Variable variable) {
    Body body = new Body(null);
    Expr initializer = variable.declaration == null ? null : variable.declaration.initializer();
    try {
      if (shapeOf(variable) instanceof Type type
          && initializer != null
          && variable.enumerated == null
          && !base(type).kind().isArithmetic()) {
        r.in(
            body,
            () -> Optional.ofNullable(r.locals.initialize(initializer, type, variable.scope)));
      }
    } catch (Unresolved unknown) {
      // Code that uses the variable meets this again, and reports it.
    }
    return body;
  }

  /** Evaluates an alias, which may instantiate templates although nothing uses it. */
  public void complete(Alias alias) {
    try {
      r.names.meaningOf(List.of(alias));
    } catch (Unresolved unknown) {
      // Code that uses the alias meets this again, and reports it.
    }
  }

  /** Returns the type that an enum is stored as, and any other type as it is. */
  public Type base(Type type) {
    if (!type.is(Kind.ENUM)) {
      return type;
    }
    Enumeration enumeration = (Enumeration) type.symbol();
    return enumeration
        .base
        .get(enumeration.name, () -> base(declaredBase(enumeration)))
        .qualified(type.qualifiers());
  }

  /** Returns the type that an enum names as its base, which may be another enum. */
  Type declaredBase(Enumeration enumeration) {
    Decl.Enumeration d = enumeration.declaration;
    if (d.base() != null) {
      return r.types.type(d.base(), enumeration.scope);
    }
    Expr first = d.members().isEmpty() ? null : d.members().get(0).initializer();
    return first == null
        ? Type.INT
        : r.aside(() -> r.expressions.value(first, enumeration.members)).type;
  }

  /** Returns a variable's type, or the variables that it stands for. */
  Meaning shapeOf(Variable variable) {
    return variable.shape.get(
        variable.name,
        () -> {
          Decl.Variable d = variable.declaration;
          return d == null || d.type() == null
              ? valueOf(variable).type.qualified(variable.modifiers.qualifiers())
              : declaredShape(variable, d.type());
        });
  }

  Meaning declaredShape(Variable variable, Expr written) {
    Meaning declared = r.types.aliased(written, variable.scope, variable.modifiers);
    int qualifiers = variable.modifiers.qualifiers();
    if (!(declared instanceof Meaning.Sequence types)) {
      return r.types.asType(declared).qualified(qualifiers);
    }
    List<Meaning> parts = new ArrayList<>();
    for (Meaning type : types.elements()) {
      Variable part =
          new Variable(
              variable.name,
              variable.at,
              variable.scope,
              variable.modifiers,
              variable.storage,
              null);
      part.shape.set(r.types.asType(type).qualified(qualifiers));
      part.overlap = variable.overlap;
      parts.add(part);
    }
    return new Meaning.Sequence(parts);
  }

  /** Evaluates a variable that is not a field. */
  Meaning reference(Variable variable, int at) {
    Meaning shape = shapeOf(variable);
    if (!(shape instanceof Type type)) {
      return shape;
    }
    if (variable.storage == Variable.Storage.MANIFEST) {
      return manifest(variable, type, at);
    }
    Value value = Value.lvalue(type);
    value.variable = variable;
    if (type.has(Type.CONST | Type.IMMUTABLE) && (type.kind().isIntegral() || type.isArray())) {
      Value initial = knownValueOf(variable);
      value.constant = initial == null ? null : initial.constant;
      value.folded =
          initial != null && (initial.isFolded() || variable.storage == Variable.Storage.GLOBAL);
    }
    if (variable.storage == Variable.Storage.GLOBAL) {
      r.body.add(at, new Event.Access(variable));
    } else if (variable.scope.owner instanceof Function owner) {
      if (r.body.function != null || !variable.isConstant()) {
        r.names.capture(owner, at);
      }
      if (variable.passing == Signature.Passing.LAZY) {
        r.body.construct(at, "lazy parameter");
        value.lvalue = false;
      }
    }
    return value;
  }

  void declareEnum(Decl.Enumeration d, Scope into, Scope scope, Modifiers modifiers) {
    Enumeration named = d.name().isEmpty() ? null : new Enumeration(d, scope, modifiers);
    Scope home = named == null ? scope : named.members;
    Variable previous = null;
    for (Decl.Variable member : d.members()) {
      Modifiers visibility = named == null ? modifiers : Modifiers.NONE;
      Variable variable =
          new Variable(
              member.name(), member.at(), home, visibility, Variable.Storage.MANIFEST, member);
      Variable before = previous;
      variable.enumerated = () -> enumerated(member, before, d.base(), home);
      if (named != null) {
        variable.shape.set(named.type());
      }
      (named == null ? into : home).add(variable);
      previous = variable;
    }
    if (named != null) {
      into.add(named);
    }
  }

  private Value enumerated(
      Decl.Variable member, @Nullable Variable before, @Nullable Expr base, Scope scope) {
    Value value;
    if (member.initializer() != null) {
      value = r.expressions.operand(member.initializer(), scope);
    } else if (before == null) {
      value = Value.constant(Type.INT, 0L);
    } else {
      Value last = valueOf(before);
      value = Value.constant(last.type, last.constant instanceof Long n ? (Object) (n + 1) : null);
    }
    return base == null ? value.known() : Value.constant(r.types.type(base, scope), value.constant);
  }

  private Value manifest(Variable variable, Type type, int at) {
    Value initial = knownValueOf(variable);
    Value value = Value.constant(type, initial == null ? null : initial.constant);
    value.variable = variable;
    value.folded = true;
    if (type.is(Kind.ENUM) && ((Enumeration) type.symbol()).base.isRunning()) {
      return value;
    }
    value.adaptable = initial != null && initial.adaptable && initial.type.equals(type);
    value.narrowed = value.constant == null;
    value.elements = initial == null ? null : initial.elements;
    // Each use of a constant array is a new literal. Strings are the exception.
    Type stored = base(type);
    boolean empty =
        initial != null && (initial.type.is(Kind.NULL) || List.of().equals(initial.elements));
    if (stored.is(Kind.MAP) && !empty) {
      value.makers = List.of(r.body.construct(at, "associative array literal"));
    } else if (stored.is(Kind.SLICE)
        && !empty
        && !(stored.next().kind().isCharacter()
            && (value.elements == null || stored.next().has(Type.READ_ONLY)))) {
      value.makers = List.of(r.body.construct(at, "array literal"));
      value.fresh = true;
    }
    return value;
  }

  private @Nullable Value knownValueOf(Variable variable) {
    Decl.Variable d = variable.declaration;
    try {
      return variable.enumerated == null && (d == null || d.initializer() == null)
          ? null
          : valueOf(variable);
    } catch (Unresolved unknown) {
      // Inside a template, an initializer that does not compile fails the whole instance.
      if (unknown.isError() && variable.eponymousOf() != null) {
        throw unknown;
      }
      return null;
    }
  }

  private Value valueOf(Variable variable) {
    return variable.value.get(
        variable.name, () -> r.step(() -> r.aside(() -> initialValue(variable))));
  }

  private Value initialValue(Variable variable) {
    if (variable.enumerated != null) {
      return variable.enumerated.get();
    }
    Decl.Variable d = variable.declaration;
    if (d == null || d.initializer() == null) {
      throw Unresolved.because("an unknown type", "of '" + variable.name + "'");
    }
    return r.expressions.value(d.initializer(), variable.scope);
  }
}
