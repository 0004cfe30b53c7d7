package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument, as written. */
public sealed interface Term {
  Location at();

  /** How a constant is written. An integer may turn out to be of any numeric type. */
  enum Form {
    INTEGER,
    UNSIGNED,
    DECIMAL,
    STRING,
    NIL
  }

  record Variable(String name, Location at) implements Term {}

  record Wildcard(Location at) implements Term {}

  record Constant(Form form, String text, Location at) implements Term {}

  /** An operator, a built-in functor or a record. */
  record Call(Op op, List<Term> arguments, Location at) implements Term {}

  record Branch(String name, List<Term> arguments, Location at) implements Term {}

  record Cast(Term value, String type, Location at) implements Term {}

  record Aggregate(Op op, @Nullable Term target, Formula body, Location at) implements Term {}

  /** A functor or an aggregate that a shared library would supply. */
  record Native(String name, Location at) implements Term {}
}
