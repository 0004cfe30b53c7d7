package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.Match;
import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Argument;
import dev.decorum.swift.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call. Those with a type of their own are walked first, to choose the callee.
 * Literals, closures and implicit members wait until it is known what the callee wants.
 */
final class Arguments {
  private static final String AUTOCLOSURE = "@autoclosure";

  /** {@code place} is what may be written back, and {@code value} is null while it waits. */
  private static final class Entry {
    final Expression expression;
    Operand place = Operand.UNKNOWN;
    @Nullable Operand value;
    boolean inout;

    Entry(Expression expression) {
      this.expression = expression;
    }
  }

  private final Frame frame;
  private final Scope scope;
  private final Name at;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Actual> actuals = new ArrayList<>();

  Arguments(Frame frame, Name at, Scope scope) {
    this.frame = frame;
    this.at = at;
    this.scope = scope;
  }

  Arguments addAll(List<Argument> arguments, Found callees) {
    for (Argument argument : arguments) {
      add(
          argument,
          mayBeAutoclosure(argument.label(), callees),
          hint(argument.label(), callees, arguments.size()));
    }
    return this;
  }

  /** Adds the first operand of an operator, which may be {@code inout} without a sign. */
  void addLeft(Expression operand, boolean assigned, Type hint) {
    if (frame.expressions.flexibleType(operand) != null) {
      add(new Argument("_", operand, false), false, hint);
      return;
    }
    Entry entry = new Entry(operand);
    entry.place =
        assigned
            ? frame.expressions.base(operand, Types.UNKNOWN, scope)
            : frame.expressions.place(operand, hint, scope);
    entry.value = entry.place.snapshot();
    entries.add(entry);
    actuals.add(new Actual("_", entry.value.type, false));
  }

  /** Adds an operand that was walked already. */
  void addValue(Operand value) {
    Entry entry = new Entry(new Expression.Tuple(List.of()));
    entry.value = value;
    entries.add(entry);
    actuals.add(new Actual("_", value.type, false));
  }

  /** {@code hint} chooses among overloads of the argument that differ only in their result. */
  void add(Argument argument, boolean waits, Type hint) {
    Entry entry = new Entry(argument.value());
    Type type = frame.expressions.flexibleType(argument.value());
    if (argument.value() instanceof Expression.Prefix prefix && prefix.operator().is("&")) {
      entry.inout = true;
      entry.place = frame.expressions.place(prefix.operand(), Types.UNKNOWN, scope);
      entry.value = entry.place;
    } else if (type == null && !waits) {
      entry.value = frame.expressions.value(argument.value(), hint, scope);
    }
    type = entry.value != null ? entry.value.type : type == null ? Types.UNKNOWN : type;
    entries.add(entry);
    actuals.add(new Actual(argument.label(), type, argument.trailing()));
  }

  List<Actual> actuals() {
    return actuals;
  }

  /** Walks the arguments that have waited, with the types that the candidates want. */
  void complete(Resolution resolution) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Type wanted = resolution.parameter(i);
      if (entry.value == null && anyMarks(resolution, i, AUTOCLOSURE)) {
        Type result = wanted instanceof Type.Function function ? function.result() : Types.UNKNOWN;
        Type type =
            frame.closure(at, result, scope).run(List.of(entry.expression), scope.closure());
        entry.value = new Operand(new Type.Function(List.of(), type));
      }
      Type given = complete(i, wanted).type;
      for (Match match : resolution.matches()) {
        match.learn(i, given);
      }
      if (resolution.marks(i, "inout")) {
        entry.inout = true;
      } else if (wanted.unwrapped().is("UnsafePointer")
          || wanted.unwrapped().is("UnsafeRawPointer")) {
        entry.inout = false;
      }
    }
  }

  /** Walks the argument at {@code index} if it has waited, and returns it. */
  Operand complete(int index, Type wanted) {
    Entry entry = entries.get(index);
    if (entry.value == null) {
      entry.value = frame.expressions.value(entry.expression, wanted, scope);
    }
    return entry.value;
  }

  Operand place(int index) {
    return entries.get(index).place;
  }

  /** Reads the arguments, and returns those that are known by their position in the callee. */
  Map<Integer, Node> read(@Nullable Match callee) {
    Map<Integer, Node> values = new TreeMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Node value = (entry.inout ? entry.place : complete(i, Types.UNKNOWN)).read();
      if (callee != null && callee.typeOf(i).mayBeInteger()) {
        Frame.putIfKnown(values, callee.positionOf(i) + 1, value);
      }
    }
    return values;
  }

  /** Writes the {@code inout} arguments back. */
  void writeBack(@Nullable Match callee, @Nullable Term call) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).inout) {
        if (call == null) {
          place(i).escape();
        }
        place(i)
            .write(
                callee == null || call == null
                    ? null
                    : ValueGraph.output(at, call, callee.positionOf(i) + 1));
      }
    }
  }

  /** Returns the integer type that the only possible callee takes as its next argument. */
  private Type hint(String label, Found callees, int count) {
    if (callees.open() || callees.candidates().size() != 1) {
      return Types.UNKNOWN;
    }
    Symbol callee = callees.candidates().get(0).symbol();
    List<Parameter> parameters = callee.signature().parameters();
    int position = entries.size();
    if (parameters.size() != count
        || !parameters.get(position).label().equals(label)
        || parameters.stream().anyMatch(parameter -> parameter.isMarked("..."))) {
      return Types.UNKNOWN;
    }
    return frame.index.signatures().parameterTypes(callee).get(position).ifInteger();
  }

  private static boolean anyMarks(Resolution resolution, int index, String mark) {
    for (Match match : resolution.matches()) {
      if (match.parameterOf(index).isMarked(mark)) {
        return true;
      }
    }
    return false;
  }

  static boolean mayBeAutoclosure(String label, Found callees) {
    for (Found.Candidate candidate : callees.candidates()) {
      for (Parameter parameter : candidate.symbol().signature().parameters()) {
        if (parameter.label().equals(label) && parameter.isMarked(AUTOCLOSURE)) {
          return true;
        }
      }
    }
    return false;
  }
}
