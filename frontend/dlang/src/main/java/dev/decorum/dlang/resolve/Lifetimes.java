package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Records the calls that copying and destroying a struct imply. */
final class Lifetimes {
  private static final int DEEPEST_FIELD = 64;

  private record Key(Aggregate struct, int qualifiers, boolean copying) {}

  private final Resolver r;
  private final Map<Key, Set<Function>> hooks = new HashMap<>();

  Lifetimes(Resolver r) {
    this.r = r;
  }

  List<Event> destroy(Type type, int at) {
    return record(type, false, at);
  }

  void copy(Type type, int at) {
    record(type, true, at);
  }

  /** Records a copy that the compiler generates only after it has looked for exceptions. */
  List<Event> copyLate(Type type, int at) {
    List<Event> copies = record(type, true, at, false);
    copies.forEach(event -> event.use = "late copy");
    return copies;
  }

  /** Records that a constructor destroys the fields of its object if it fails. */
  void unwind(Aggregate owner, int at) {
    try {
      for (Variable field : r.aggregates.ownedFieldsOf(owner)) {
        for (Function hook : hooksOf(r.declarations.typeOf(field), false, 0)) {
          r.body.add(at, new Event.Call(hook, true)).use = "unwinding";
        }
      }
    } catch (Unresolved failure) {
      r.body.add(at, new Event.Doubt(failure.softened())).use = "unwinding";
    }
  }

  /** Evaluates {@code __xdtor} or {@code __xpostblit}, as something whose call does no more. */
  Value generated(Type type, boolean copying, int at) {
    record(type, copying, at);
    return harmless(List.of());
  }

  /** Does the same for the {@code opAssign} that the compiler writes. */
  Value generatedAssignment(Type type, int at) {
    destroy(type, at);
    return harmless(
        List.of(new Signature.Slot(type.unqualified(), Signature.Passing.VALUE, false, false)));
  }

  private static Value harmless(List<Signature.Slot> parameters) {
    return new Value(
        Type.of(
            Kind.DELEGATE,
            new Signature(parameters, Signature.Variadic.NO, Type.VOID, false, Calls.HARMLESS)));
  }

  /** Takes a value into a new place: an lvalue is copied, and a temporary is moved. */
  void take(Value value, int at) {
    if (value.lvalue) {
      copy(value.type, at);
    }
    value.cleanup.forEach(event -> event.use = Event.MOVED);
  }

  /** Makes a temporary of a value, which is destroyed unless something takes it. */
  Value temporary(Value value, int at) {
    value.cleanup = destroy(value.type, at);
    return value;
  }

  /** Records the destructors of a class and its bases, as at the end of a {@code scope} object. */
  void finalizeObject(Aggregate type, int at) {
    for (Aggregate c = type; c != null; c = r.aggregates.superclassOf(c)) {
      hooksOf(c, 0, false, 0).forEach(hook -> r.body.add(at, new Event.Call(hook, true)));
    }
  }

  boolean isPlain(Type type) {
    return hooksOf(type, true, 0).isEmpty() && hooksOf(type, false, 0).isEmpty();
  }

  /** Without a postblit or a destructor, an assignment makes no temporary copy. */
  boolean assignsBitwise(Type type) {
    return hooksOf(type, false, 0).isEmpty()
        && hooksOf(type, true, 0).stream().noneMatch(hook -> hook.is(Decl.Function.POSTBLIT));
  }

  boolean isCopyable(Type type) {
    return hooksOf(type, true, 0).stream().noneMatch(hook -> hook.modifiers.has("disable"));
  }

  /** Returns the postblits and copy constructors, or the destructors, of a type and its fields. */
  Set<Function> hooksOf(Type given, boolean copying, int depth) {
    Type type = r.declarations.base(given);
    if (type.is(Kind.STATIC_ARRAY)) {
      return type.length() == 0 ? Set.of() : hooksOf(type.next(), copying, depth);
    }
    return type.is(Kind.STRUCT)
        ? hooksOf(type.aggregate(), type.qualifiers(), copying, depth)
        : Set.of();
  }

  private Set<Function> hooksOf(Aggregate struct, int qualifiers, boolean copying, int depth) {
    Key key = new Key(struct, qualifiers, copying);
    Set<Function> found = hooks.get(key);
    if (found != null) {
      return found;
    }
    if (depth > DEEPEST_FIELD) {
      throw Unresolved.cycle(struct.name);
    }
    found =
        new LinkedHashSet<>(
            own(struct, copying ? Decl.Function.POSTBLIT : Decl.Function.DESTRUCTOR));
    List<Function> constructors =
        copying && found.isEmpty() ? copyConstructorsOf(struct, qualifiers) : List.of();
    found.addAll(constructors);
    for (Variable field :
        constructors.isEmpty() ? r.aggregates.ownedFieldsOf(struct) : List.<Variable>of()) {
      found.addAll(hooksOf(r.declarations.typeOf(field).qualified(qualifiers), copying, depth + 1));
    }
    hooks.put(key, found);
    return found;
  }

  private List<Function> copyConstructorsOf(Aggregate struct, int qualifiers) {
    List<Function> found = new ArrayList<>();
    for (Function constructor : own(struct, Decl.Function.CONSTRUCTOR)) {
      List<Parameter> written = constructor.declaration.parameters();
      if (written.size() == 1 && written.get(0).is("ref")) {
        List<Signature.Slot> slots = r.functions.parametersOf(constructor).slots();
        if (slots.size() == 1 && slots.get(0).type().bare().equals(struct.type())) {
          found.add(constructor);
        }
      }
    }
    narrow(found, c -> Conversions.qualifiersConvert(qualifiers, sourceQualifiers(c)));
    narrow(found, c -> sourceQualifiers(c) == qualifiers);
    narrow(found, c -> c.modifiers.qualifiers() == 0);
    if (found.size() > 1) {
      throw Unresolved.because(
          "an ambiguous call", "of a copy constructor of '" + struct.name + "'");
    }
    return found;
  }

  private int sourceQualifiers(Function copyConstructor) {
    return r.functions.parametersOf(copyConstructor).slots().get(0).type().qualifiers();
  }

  private static void narrow(List<Function> candidates, Predicate<Function> better) {
    if (candidates.stream().anyMatch(better)) {
      candidates.removeIf(better.negate());
    }
  }

  private List<Function> own(Aggregate struct, String name) {
    List<Function> found = new ArrayList<>();
    for (Symbol symbol : r.lookup.everywhereIn(r.declarer.membersOf(struct), name)) {
      if (symbol instanceof Function function && function.hasThis()) {
        found.add(function);
      } else if (symbol instanceof Alias alias && alias.undecided) {
        throw Conditions.undecided();
      }
    }
    return found;
  }

  private List<Event> record(Type type, boolean copying, int at) {
    return record(type, copying, at, true);
  }

  /** A disabled hook makes the code invalid, if it is {@code judged}. */
  private List<Event> record(Type type, boolean copying, int at, boolean judged) {
    List<Event> events = new ArrayList<>(0);
    try {
      for (Function hook : hooksOf(type, copying, 0)) {
        if (!hook.modifiers.has("disable")) {
          events.add(r.body.add(at, new Event.Call(hook, true)));
        } else if (judged) {
          r.body.judge(Truth.NO);
        }
      }
    } catch (Unresolved failure) {
      String detail = "in the lifetime of '" + type + "'";
      events.add(r.body.add(at, new Event.Doubt(Unresolved.because(failure.reason(), detail))));
    }
    return events;
  }
}
