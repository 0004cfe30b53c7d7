package dev.decorum.datalog.check;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A clause on its way through the checks, with the source of each variable and literal. */
final class Draft {
  private static final int MAX_VARIABLES = 20_000;

  final Scope scope;
  final Location at;

  /** For each variable, the term that it holds the value of. */
  final List<Term> terms = new ArrayList<>();

  final IdentityHashMap<Literal, Formula> sources = new IdentityHashMap<>();
  List<Literal> body = new ArrayList<>();
  List<Statement.Order> plan = List.of();

  /** The head, in the form of an atom. */
  Literal head = Literal.atom(0);

  boolean subsumes;

  Draft(Scope scope, Location at) {
    this.scope = scope;
    this.at = at;
  }

  int newVariable(Term term) {
    if (terms.size() == MAX_VARIABLES) {
      throw new Mistake(
          at, "this rule has more than " + MAX_VARIABLES + " terms", "split it into several rules");
    }
    terms.add(term);
    return terms.size() - 1;
  }

  Formula.Atom atomOf(Literal literal) {
    return (Formula.Atom) Objects.requireNonNull(sources.get(literal));
  }

  /** Returns how a message calls a variable. */
  String describe(int variable) {
    Term term = terms.get(variable);
    if (term instanceof Term.Variable named) {
      return "'" + named.name() + "'";
    } else if (term instanceof Term.Constant) {
      return "the constant";
    } else if (term instanceof Term.Call call) {
      return "the result of '" + call.op().spelling + "'";
    }
    return term instanceof Term.Wildcard ? "'_'" : "the value";
  }

  Clause clause() {
    return new Clause(head.operand, head.variables, body, terms.size(), subsumes, at);
  }
}
