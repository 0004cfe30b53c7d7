package dev.decorum.datalog;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Why one tuple holds. Premises are found on demand, one level at a time, so a proof of any depth
 * can be walked with a loop. Two proofs of the same tuple in one solution are equal.
 */
public interface Proof {
  /** Returns the tuple, as the only row of its relation. */
  Tuples tuple();

  /** Returns the rule that derived the tuple, or nothing if the tuple was input. */
  Optional<Rule> rule();

  /** Returns the tuples that matched the rule's atoms, in the order of the source. */
  List<Proof> premises();

  /** Returns the rule's negations and constraints with their values: {@code !safe(7)}. */
  default List<String> conditions() {
    return conditions((column, value) -> Optional.empty());
  }

  /** Likewise, with the names that {@code naming} gives to the values of negated atoms. */
  List<String> conditions(BiFunction<Attribute, Integer, Optional<String>> naming);
}
