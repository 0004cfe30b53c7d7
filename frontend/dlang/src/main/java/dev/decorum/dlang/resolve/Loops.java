package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Region;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.ForeachHead;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks {@code foreach}, over whatever it iterates. */
final class Loops {
  private static final int MOST_ROUNDS = 4096;

  private final Resolver r;

  Loops(Resolver r) {
    this.r = r;
  }

  void foreach(Stmt.Foreach s, Scope scope) {
    // The region that the loop's head may open ends with its body.
    r.body.within(
        r.body.region,
        () -> {
          walk(s, scope);
          return s;
        });
  }

  /** Notes that the compiler makes a delegate of the loop's body. */
  private void delegateBody() {
    r.body.region = new Region("loop delegate", r.body.region);
  }

  private void walk(Stmt.Foreach s, Scope scope) {
    ForeachHead head = s.head();
    Scope inner = scope.child();
    List<Scope> rounds = null;
    try {
      if (s.isStatic()) {
        rounds = r.aside(() -> unrolled(head, scope));
      } else {
        Meaning source = r.expressions.evaluate(head.source(), scope);
        if (source instanceof Meaning.Sequence sequence) {
          rounds = rounds(head, sequence.elements(), scope);
        } else {
          Value subject =
              source instanceof Type type && type.isAggregate()
                  ? Value.lvalue(type)
                  : r.expressions.asValue(source, head.source().at(), scope).known();
          rounds = iterate(head, subject, inner);
        }
      }
    } catch (Unresolved failure) {
      Value unknown = r.expressions.failed(head.at(), failure);
      head.variables().forEach(variable -> r.locals.bind(variable, unknown, inner));
      // It may be a sequence, and an empty one.
      r.body.within(
          r.body.undecided(failure.asConsequence()), () -> r.statements.walk(s.body(), inner));
      return;
    }
    if (rounds == null) {
      r.statements.walk(s.body(), inner);
    } else if (s.isStatic()) {
      rounds.forEach(round -> r.statements.round(s.body(), round, scope));
    } else {
      rounds.forEach(round -> r.statements.walk(s.body(), round));
    }
  }

  /** Returns a scope for each round of a {@code static foreach}. */
  List<Scope> unrolled(ForeachHead head, Scope scope) {
    Meaning source = r.expressions.symbolic(head.source(), scope);
    if (source instanceof Meaning.Sequence sequence) {
      return rounds(head, sequence.elements(), scope);
    }
    Value first = r.expressions.asValue(source, head.at(), scope);
    List<Meaning> elements = new ArrayList<>();
    if (head.limit() == null && first.constant instanceof List<?> values) {
      values.forEach(value -> elements.add((Value) value));
      return rounds(head, elements, scope);
    }
    Value limit = head.limit() == null ? null : r.expressions.value(head.limit(), scope);
    if (limit == null
        || !(first.constant instanceof Long from)
        || !(limit.constant instanceof Long to)) {
      throw Unresolved.because(
          "a compile-time construct",
          "a 'static foreach' whose rounds only running code could tell");
    }
    for (long i = from; i < to && elements.size() <= MOST_ROUNDS; i++) {
      elements.add(Value.constant(r.conversions.common(first, limit), i));
    }
    return rounds(head, elements, scope);
  }

  private List<Scope> rounds(ForeachHead head, List<Meaning> elements, Scope scope) {
    if (elements.size() > MOST_ROUNDS) {
      throw Unresolved.limit("more than " + MOST_ROUNDS + " rounds of a compile-time loop");
    }
    List<Parameter> variables = head.variables();
    List<Scope> rounds = new ArrayList<>();
    for (Meaning element : elements) {
      Scope round = scope.child();
      if (variables.size() == 2) {
        round.bind(variables.get(0).name(), Value.size(rounds.size()));
      }
      round.bind(variables.get(variables.size() - 1).name(), element);
      rounds.add(round);
    }
    if (head.reverse()) {
      Collections.reverse(rounds);
    }
    return rounds;
  }

  /** Declares the loop's variables in {@code scope}. Returns rounds if it is unrolled after all. */
  private @Nullable List<Scope> iterate(ForeachHead head, Value source, Scope scope) {
    Type type = r.declarations.base(source.type);
    int at = head.at();
    List<Parameter> variables = head.variables();
    if (head.limit() != null) {
      Value limit = r.expressions.value(head.limit(), scope).known();
      Value counter = Value.lvalue(r.conversions.common(source, limit).unqualified());
      if (counter.type.is(Kind.POINTER) || counter.type.isAggregate()) {
        r.operators.binary("<", counter, limit, at, scope);
        r.operators.unary("++", counter, at, scope);
      }
      bind(variables, List.of(counter), scope);
    } else if (type.isArray()) {
      source.usedAs(variables.get(variables.size() - 1).is("ref") ? "" : "iterated");
      Value element = Value.lvalue(type.next());
      Expr wanted = variables.get(variables.size() - 1).type();
      if (wanted != null && source.elements != null) {
        Type to = r.types.type(wanted, scope);
        source.elements.forEach(each -> r.transfers.convert(each, to, at, scope));
      }
      if (wanted != null && element.type.kind().isCharacter()) {
        Kind unit = r.types.type(wanted, scope).kind();
        if (unit.isCharacter() && !element.type.is(unit)) {
          r.body.construct(at, "string decoding");
          delegateBody();
        }
      }
      bind(
          variables,
          variables.size() == 1 ? List.of(element) : List.of(new Value(Type.SIZE), element),
          scope);
    } else if (type.is(Kind.MAP)) {
      r.body.construct(at, "associative array iteration");
      delegateBody();
      Value element = Value.lvalue(type.next());
      bind(
          variables,
          variables.size() == 1 ? List.of(element) : List.of(Value.lvalue(type.key()), element),
          scope);
    } else if (type.is(Kind.DELEGATE) && type.signature().parameters().size() == 1) {
      r.body.add(at, new Event.Call(type.signature().carrier(), true));
      bindLike(type.signature().parameters().get(0).type(), variables, scope);
    } else if (type.isAggregate()) {
      return aggregate(head, source, scope);
    } else {
      throw Unresolved.mismatch("'" + type + "' cannot be iterated");
    }
    return null;
  }

  private @Nullable List<Scope> aggregate(ForeachHead head, Value source, Scope scope) {
    int at = head.at();
    if (r.members.declared(source, head.reverse() ? "opApplyReverse" : "opApply", at, scope)
        instanceof Meaning.Overloads overloads) {
      apply(overloads, source, head, scope);
      return null;
    }
    String front = head.reverse() ? "back" : "front";
    Value range = source;
    Value slice = sliceOf(source, at, scope);
    if (slice != null && !slice.type.bare().equals(source.type.bare())) {
      return r.step(() -> Optional.ofNullable(iterate(head, slice, scope))).orElse(null);
    }
    range = slice != null ? slice : range;
    if (r.lookup.in(source.type.aggregate(), front).isEmpty()) {
      Meaning.Sequence parts = r.members.aliasedSequence(source, at, scope);
      if (parts != null) {
        return rounds(head, parts.elements(), scope);
      }
      Value inner = r.overloads.inner(source, "foreach", at, scope);
      return r.step(() -> Optional.ofNullable(iterate(head, inner, scope))).orElse(null);
    }
    r.lifetimes.take(range, at);
    r.lifetimes.destroy(range.type, at);
    range = Value.lvalue(range.type);
    primitive(range, "empty", at, scope);
    primitive(range, head.reverse() ? "popBack" : "popFront", at, scope);
    Value element = primitive(range, front, at, scope);
    Meaning.Sequence parts =
        head.variables().size() == 1 ? null : r.members.aliasedSequence(element, at, scope);
    bind(
        head.variables(),
        parts == null
            ? List.of(element)
            : parts.elements().stream()
                .map(part -> r.expressions.asValue(part, at, scope))
                .toList(),
        scope);
    return null;
  }

  /** The compiler tries {@code source[]} before it looks for the primitives of a range. */
  private @Nullable Value sliceOf(Value source, int at, Scope scope) {
    Value slice = r.overloads.attempt(source, "opIndex", "", List.of(), at, scope);
    return slice != null ? slice : r.overloads.attempt(source, "opSlice", "", List.of(), at, scope);
  }

  private Value primitive(Value range, String name, int at, Scope scope) {
    Meaning member = r.members.member(range, name, at, scope);
    return member instanceof Meaning.Overloads overloads
        ? r.calls.call(overloads, List.of(), at, scope, true)
        : r.expressions.asValue(member, at, scope);
  }

  /** The loop's body is charged to the function that it is written in, not to its delegate. */
  private void apply(Meaning.Overloads overloads, Value source, ForeachHead head, Scope scope) {
    List<Parameter> variables = head.variables();
    List<Symbol> fitting = new ArrayList<>();
    Type visitor = null;
    for (Symbol candidate : overloads.candidates()) {
      Type taken =
          candidate instanceof Function function ? visitorOf(function, variables, scope) : null;
      if (taken != null
          && Conversions.qualifiersConvert(
              source.type.qualifiers(), candidate.modifiers.qualifiers())) {
        fitting.add(candidate);
        visitor =
            visitor == null || candidate.modifiers.qualifiers() == source.type.qualifiers()
                ? taken
                : visitor;
      }
    }
    Signature signature =
        visitor != null ? visitor.signature() : writtenSignature(variables, scope);
    Type body =
        Type.of(
            Kind.DELEGATE,
            new Signature(
                signature.parameters(), signature.variadic(), Type.INT, false, Calls.HARMLESS));
    Meaning.Overloads callee =
        fitting.isEmpty() ? overloads : Meaning.Overloads.of(fitting).on(source, false);
    r.calls.call(callee, List.of(new Value(body)), head.at(), scope, true);
    delegateBody();
    bindLike(body, variables, scope);
  }

  private @Nullable Type visitorOf(Function opApply, List<Parameter> variables, Scope scope) {
    List<Signature.Slot> slots = r.functions.parametersOf(opApply).slots();
    if (slots.size() != 1
        || !slots.get(0).type().isCallable()
        || slots.get(0).type().signature().parameters().size() != variables.size()) {
      return null;
    }
    for (int i = 0; i < variables.size(); i++) {
      Expr written = variables.get(i).type();
      Type offered = slots.get(0).type().signature().parameters().get(i).type();
      if (written != null && !r.types.type(written, scope).bare().equals(offered.bare())) {
        return null;
      }
    }
    return slots.get(0).type();
  }

  private Signature writtenSignature(List<Parameter> variables, Scope scope) {
    List<Signature.Slot> slots = new ArrayList<>();
    for (Parameter variable : variables) {
      if (variable.type() == null) {
        throw Unresolved.because(
            "an unknown type", "of the loop variable '" + variable.name() + "'");
      }
      slots.add(
          new Signature.Slot(
              r.types.type(variable.type(), scope), Signature.Passing.REF, false, false));
    }
    return new Signature(slots, Signature.Variadic.NO, Type.INT, false, Calls.HARMLESS);
  }

  private void bindLike(Type visitor, List<Parameter> variables, Scope scope) {
    if (!visitor.isCallable()) {
      throw Unresolved.mismatch("'" + visitor + "' is no delegate");
    }
    bind(
        variables,
        visitor.signature().parameters().stream()
            .map(slot -> slot.byReference() ? Value.lvalue(slot.type()) : new Value(slot.type()))
            .toList(),
        scope);
  }

  private void bind(List<Parameter> variables, List<Value> values, Scope scope) {
    if (variables.size() != values.size()) {
      throw Unresolved.mismatch("the loop has the wrong number of variables");
    }
    for (int i = 0; i < values.size(); i++) {
      r.locals.bind(variables.get(i), values.get(i), scope);
    }
  }
}
