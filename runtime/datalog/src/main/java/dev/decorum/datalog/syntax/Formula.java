package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Op;
import java.util.List;

/** A rule's body, or a part of it, as written. {@code true} is an empty {@link And}. */
public sealed interface Formula {
  Formula TRUE = new And(List.of());

  record Atom(String relation, List<Term> arguments, Location at) implements Formula {}

  record Test(Op op, List<Term> arguments, Location at) implements Formula {}

  record Not(Formula operand) implements Formula {}

  record And(List<Formula> operands) implements Formula {}

  record Or(List<Formula> operands) implements Formula {}
}
