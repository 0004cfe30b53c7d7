package dev.decorum.datalog;

import java.util.List;
import java.util.Optional;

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
  List<String> conditions();
}
