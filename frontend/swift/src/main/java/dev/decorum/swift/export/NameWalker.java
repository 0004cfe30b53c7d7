package dev.decorum.swift.export;

import dev.decorum.swift.export.Operand.TypeName;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Member;
import dev.decorum.swift.syntax.Expression.Reference;
import dev.decorum.swift.syntax.Name;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks names and members. */
final class NameWalker {
  /** A name that was looked up, and the value or type that it is a member of, if any. */
  record Target(Reference reference, Found found, Operand base) {
    Name name() {
      return reference.name();
    }
  }

  private final Frame frame;

  NameWalker(Frame frame) {
    this.frame = frame;
  }

  /** Looks up a name or a member. Returns null for any other expression, without walking it. */
  @Nullable Target lookUp(Expression expression, Type expected, Scope scope) {
    if (expression instanceof Reference reference) {
      Found found = frame.index.names().value(reference.name().text(), scope);
      Type receiver = found.receiver();
      boolean onSelf = receiver.isKnown() && !(receiver instanceof Type.Meta) && !found.isType();
      return new Target(reference, found, onSelf ? self(scope) : Operand.UNKNOWN);
    }
    if (!(expression instanceof Member member)) {
      return null;
    }
    Reference reference = member.member();
    Expression base = member.base();
    if (base == null) {
      // An optional's own members, such as `none`, hide those of what it wraps.
      Target outer = member(new TypeName(expected), reference, scope);
      boolean inside = outer.found().candidates().isEmpty() || reference.name().is("init");
      return inside && expected.is("Optional")
          ? member(new TypeName(expected.unwrapped()), reference, scope)
          : outer;
    }
    if (base instanceof Reference module) {
      Found global =
          frame.index.names().inModule(module.name().text(), reference.name().text(), scope);
      if (global != null) {
        return new Target(reference, global, Operand.UNKNOWN);
      }
    }
    return member(frame.expressions.base(base, expected, scope), reference, scope);
  }

  Target member(Operand base, Reference reference, Scope scope) {
    Found found = frame.index.names().member(base.type, reference.name().text(), scope);
    return new Target(reference, found, base);
  }

  /** Returns what a name stands for where it is not called. */
  Operand use(Target target, Type expected, Scope scope) {
    Found found = target.found();
    List<Type> generics =
        frame.index.types().resolveAll(target.reference().generics(), scope, frame.mentions(scope));
    if (found.isLocal()) {
      return local(found.candidates().get(0).symbol());
    }
    if (found.isType()) {
      frame.facts.reference(frame.entity, target.name(), scope, found.symbols(), found.open());
      return new TypeName(frame.index.types().meaning(found, generics));
    }
    Operand builtIn = found.candidates().isEmpty() ? builtIn(target, scope) : null;
    if (builtIn != null) {
      return builtIn;
    }
    Resolution resolution =
        frame.index.overloads().reference(found, target.reference().labels(), expected, scope);
    if (!resolution.matches().isEmpty()) {
      Symbol first = resolution.matches().get(0).symbol();
      if (first.takesArguments()) {
        target.base().read();
        frame.facts.reference(frame.entity, target.name(), scope, resolution);
        frame.statements.mention(first);
        return new Operand(resolution.functionType());
      }
      String integer = resolution.result().integerName();
      boolean limit = target.name().is("min") || target.name().is("max");
      if (limit && first.isForeign() && !integer.isEmpty()) {
        return new Operand(resolution.result(), ValueGraph.limit(target.name(), integer));
      }
    }
    return new Storage(frame, target, resolution, Map.of(), scope);
  }

  /** Returns the meaning of a name that nothing declares, or null if it has none of its own. */
  private @Nullable Operand builtIn(Target target, Scope scope) {
    Operand base = target.base();
    String name = target.name().text();
    if (base.type instanceof Type.Tuple tuple && !name.equals("self")) {
      int position =
          name.matches("\\d{1,4}") ? Integer.parseInt(name) : tuple.labels().indexOf(name);
      boolean exists = position >= 0 && position < tuple.elements().size();
      return new Operand.Part(exists ? tuple.elements().get(position) : Types.UNKNOWN, base);
    }
    if (base instanceof TypeName type && Character.isUpperCase(name.charAt(0))) {
      return name.equals("Type")
          ? new TypeName(type.type)
          : new TypeName(frame.index.types().memberType(type.named, name, scope));
    }
    return switch (name) {
      case "self" -> base instanceof TypeName ? new Operand(base.type) : base;
      case "Self" -> new TypeName(frame.index.types().selfType(scope));
      case "super" -> {
        Type parent =
            frame.index.hierarchy().superclass(frame.index.types().selfType(scope), scope);
        yield new Operand(self(scope).type instanceof Type.Meta ? new Type.Meta(parent) : parent);
      }
      default -> null;
    };
  }

  /** States the references in a key path from {@code root}, and returns the type at its end. */
  Type keyPath(Expression path, Type root, Scope scope) {
    if (path instanceof Member member) {
      Type base = member.base() == null ? root : keyPath(member.base(), root, scope);
      Target nested = member(new TypeName(base), member.member(), scope);
      Operand step =
          use(
              nested.found().isType() ? nested : member(new Operand(base), member.member(), scope),
              Types.UNKNOWN,
              scope);
      return step instanceof TypeName type ? type.named : step.type;
    }
    if (path instanceof Expression.Subscript subscript) {
      Operand base = new Operand(keyPath(subscript.base(), root, scope));
      return frame.calls.subscript(subscript, base, Types.UNKNOWN, scope).type;
    }
    if (path instanceof Expression.Postfix optional) {
      return keyPath(optional.operand(), root, scope).unwrapped();
    }
    Operand start = frame.expressions.base(path, Types.UNKNOWN, scope);
    return start instanceof TypeName type ? type.named : Types.UNKNOWN;
  }

  Operand self(Scope scope) {
    Found found = frame.index.names().value("self", scope);
    return found.isLocal() ? local(found.candidates().get(0).symbol()) : Operand.UNKNOWN;
  }

  private Operand local(Symbol symbol) {
    return new Operand.Local(frame.flow, symbol, frame.index.signatures().typeOf(symbol));
  }
}
