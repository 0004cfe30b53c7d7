package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns one conjunction, a rule's or an aggregate's, into flat literals whose kinds are still open.
 *
 * <p>In an aggregate, a variable that the conjunction around it grounds is a parameter, unless it
 * is aggregated. One that only the aggregate grounds, and that is used outside it, is a witness:
 * the body is repeated outside, held to the least or greatest value. Any other variable is local.
 */
final class Flattener {
  private record Pending(Term.Aggregate aggregate, int result) {}

  private final Draft draft;
  private final Relations relations;
  private final Map<String, Integer> names;

  /** The variables that are grounded before this conjunction starts. */
  private final Set<Integer> given;

  private final List<Literal> literals = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();

  Flattener(Draft draft, Relations relations) {
    this(draft, relations, Map.of());
  }

  private Flattener(Draft draft, Relations relations, Map<String, Integer> parameters) {
    this.draft = draft;
    this.relations = relations;
    this.names = new LinkedHashMap<>(parameters);
    this.given = new HashSet<>(parameters.values());
  }

  /** Returns the named variables outside aggregates. */
  Map<String, Integer> names() {
    return names;
  }

  /** Returns the literal of an atom, without adding it to the conjunction. */
  Literal atom(Formula.Atom atom, Op op) {
    int relation = relations.find(atom, draft.scope).index;
    int[] variables = new int[atom.arguments().size()];
    for (int i = 0; i < variables.length; i++) {
      Term argument = atom.arguments().get(i);
      variables[i] =
          op == Op.NEGATION && argument instanceof Term.Wildcard ? Literal.ANY : term(argument);
    }
    Literal literal = Literal.of(op, Kind.NUMBER, relation, variables);
    draft.sources.put(literal, atom);
    return literal;
  }

  void add(Literal literal) {
    literals.add(literal);
  }

  void addAll(List<Formula> conjunction) {
    for (Formula formula : conjunction) {
      if (formula instanceof Formula.Atom atom) {
        add(atom(atom, Op.ATOM));
      } else if (formula instanceof Formula.Not not) {
        add(atom((Formula.Atom) not.operand(), Op.NEGATION));
      } else {
        addTest((Formula.Test) formula);
      }
    }
  }

  /** Adds the aggregates, whose scopes depend on all the rest, and returns the conjunction. */
  List<Literal> finish() {
    for (int i = 0; i < pending.size(); i++) {
      liftInnerWitnesses(pending.get(i).aggregate());
    }
    List<Literal> added = new ArrayList<>();
    List<Literal> aggregates = new ArrayList<>();
    for (Pending one : pending) {
      aggregates.add(aggregate(one, added));
    }
    Grounding.checkIndependent(draft, aggregates);
    literals.addAll(aggregates);
    literals.addAll(added);
    return literals;
  }

  /** A count has no witnesses, but a min or max in it may: it is then evaluated out here too. */
  private void liftInnerWitnesses(Term.Aggregate outer) {
    if (!outer.op().countsSolutions()) {
      return;
    }
    for (Term.Aggregate inner : new Names().add(outer.body()).aggregates) {
      boolean[] bound = grounded(Literal.ANY);
      Names used = new Names().add(inner);
      if (names.entrySet().stream()
          .anyMatch(name -> !bound[name.getValue()] && used.contains(name.getKey()))) {
        term(inner);
      }
    }
  }

  private void addTest(Formula.Test test) {
    List<Term> sides = test.arguments();
    for (int i = 0; i < sides.size(); i++) {
      Term other = sides.get(1 - i);
      boolean discards =
          other instanceof Term.Aggregate
              || (other instanceof Term.Call call && call.op() == Op.RECORD);
      if (sides.get(i) instanceof Term.Wildcard && !discards) {
        throw new Mistake(sides.get(i).at(), "'_' cannot be compared", "remove the comparison");
      }
    }
    int[] variables = new int[sides.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = term(sides.get(i));
    }
    Literal literal = Literal.of(test.op(), Kind.NUMBER, 0, variables);
    draft.sources.put(literal, test);
    add(literal);
  }

  private int term(Term term) {
    if (term instanceof Term.Variable variable) {
      return names.computeIfAbsent(variable.name(), unused -> draft.newVariable(variable));
    }
    int result = draft.newVariable(term);
    if (term instanceof Term.Constant) {
      define(Op.CONSTANT, result, List.of());
    } else if (term instanceof Term.Call call) {
      define(call.op(), result, call.arguments());
    } else if (term instanceof Term.Branch branch) {
      define(Op.BRANCH, result, branch.arguments());
    } else if (term instanceof Term.Cast cast) {
      define(Op.CAST, result, List.of(cast.value()));
    } else if (term instanceof Term.Aggregate aggregate) {
      pending.add(new Pending(aggregate, result));
    } else if (term instanceof Term.Native functor) {
      throw new Mistake(
          term.at(),
          "native functors such as '@" + functor.name() + "' are not supported",
          "compute the value with rules and built-in functors, or run the program on Soufflé");
    }
    return result;
  }

  private void define(Op op, int result, List<Term> arguments) {
    int[] variables = new int[arguments.size() + 1];
    variables[0] = result;
    for (int i = 0; i < arguments.size(); i++) {
      variables[i + 1] = term(arguments.get(i));
    }
    add(Literal.of(op, Kind.NUMBER, 0, variables));
  }

  /** Returns what is grounded if every aggregate has a result, other than {@code except}. */
  private boolean[] grounded(int except) {
    boolean[] bound = new boolean[draft.terms.size()];
    for (int variable : given) {
      bound[variable] = true;
    }
    for (Pending one : pending) {
      bound[one.result()] = one.result() != except;
    }
    return Grounding.close(literals, bound);
  }

  private Literal aggregate(Pending one, List<Literal> witnessLiterals) {
    Term.Aggregate aggregate = one.aggregate();
    Term target = aggregate.target();
    List<Formula> body = conjunctionOf(aggregate);
    Names inBody = new Names().addAll(body);
    Names inTarget = target == null ? new Names() : new Names().add(target);
    boolean[] groundedBefore = grounded(one.result());
    boolean[] groundedAfter = grounded(Literal.ANY);
    Map<String, Integer> parameters = new LinkedHashMap<>();
    Map<String, Integer> open = new LinkedHashMap<>();
    names.forEach(
        (name, variable) -> {
          if (groundedBefore[variable] && inBody.contains(name) != inTarget.contains(name)) {
            parameters.put(name, variable);
          } else if (!groundedAfter[variable]
              && (inTarget.contains(name)
                  || (aggregate.op().countsSolutions()
                      ? inBody.outside.contains(name)
                      : inBody.contains(name)))) {
            open.put(name, variable);
          }
        });

    Flattener inner = new Flattener(draft, relations, parameters);
    Map<String, Integer> openInside = new LinkedHashMap<>();
    open.forEach((name, variable) -> openInside.put(name, inner.term(draft.terms.get(variable))));
    inner.addAll(body);
    int value = target == null ? Literal.ANY : inner.term(target);
    inner.finish();
    inner.pending.clear();

    boolean[] groundedInside = inner.grounded(Literal.ANY);
    Map<String, Integer> witnesses = new LinkedHashMap<>();
    openInside.forEach(
        (name, inside) -> {
          int outside = open.getOrDefault(name, inside);
          if (groundedInside[inside]) {
            witnesses.put(name, outside);
          } else {
            // Another aggregate's witness may yet ground it.
            parameters.put(name, outside);
            inner.add(Literal.same(inside, outside));
          }
        });
    if (!witnesses.isEmpty()) {
      witnessLiterals.addAll(witnessesOf(one, body, parameters, witnesses));
    }
    int[] variables = prepend(one.result(), parameters.values());
    int[] locals = prepend(value, inner.countedVariables(aggregate.op(), value));
    return new Literal(aggregate.op(), variables, 0, Kind.NUMBER, "", inner.literals, locals);
  }

  private static List<Formula> conjunctionOf(Term.Aggregate aggregate) {
    List<List<Formula>> alternatives = Alternatives.of(aggregate.body(), aggregate.at());
    if (alternatives.size() != 1) {
      throw new Mistake(
          aggregate.at(),
          "an aggregate cannot range over a disjunction",
          "give the alternatives a relation of their own");
    }
    return alternatives.get(0);
  }

  private List<Literal> witnessesOf(
      Pending one,
      List<Formula> body,
      Map<String, Integer> parameters,
      Map<String, Integer> witnesses) {
    Term.Aggregate aggregate = one.aggregate();
    Term target = aggregate.target();
    if (target == null || aggregate.op().countsSolutions()) {
      int witness = witnesses.values().iterator().next();
      throw new Mistake(
          draft.terms.get(witness).at(),
          "variable "
              + draft.describe(witness)
              + " is grounded only inside '"
              + aggregate.op().spelling
              + "'",
          "ground it outside the aggregate too; only min and max have witnesses");
    }
    Flattener copy = new Flattener(draft, relations, parameters);
    copy.names.putAll(witnesses);
    copy.addAll(body);
    copy.add(Literal.same(copy.term(target), one.result()));
    return copy.finish();
  }

  /**
   * Soufflé counts and sums over the tuples of a lone atom, but over the distinct values of the
   * named variables of any larger body. Returns those, where wildcards make that differ.
   */
  private Set<Integer> countedVariables(Op op, int target) {
    int atoms = 0;
    boolean compound = false;
    boolean wildcards = false;
    for (Literal literal : literals) {
      compound |= literal.op.shape == Op.Shape.AGGREGATE || literal.op == Op.RANGE;
      if (literal.op == Op.ATOM) {
        atoms++;
        compound |= Arrays.stream(literal.variables).distinct().count() < literal.variables.length;
      }
      for (int variable : literal.variables) {
        wildcards |= variable != Literal.ANY && draft.terms.get(variable) instanceof Term.Wildcard;
      }
    }
    Set<Integer> counted = new LinkedHashSet<>();
    if (op.countsSolutions() && wildcards && (compound || atoms > 1)) {
      counted.add(target);
      counted.addAll(names.values());
    }
    return counted;
  }

  private static int[] prepend(int first, Collection<Integer> rest) {
    int[] all = new int[rest.size() + 1];
    all[0] = first;
    int next = 1;
    for (int variable : rest) {
      all[next++] = variable;
    }
    return all;
  }
}
