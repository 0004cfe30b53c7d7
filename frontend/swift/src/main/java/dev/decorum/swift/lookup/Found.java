package dev.decorum.swift.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that a name may mean, before labels and types are compared.
 *
 * @param receiver the type whose members these are; unknown for names that are no members
 * @param open another module may have a declaration of this name too
 */
public record Found(List<Candidate> candidates, Type receiver, boolean open) {
  public static final Found NOTHING = new Found(List.of(), Types.UNKNOWN, true);

  /** {@code bindings} are the generic arguments that the receiver supplies. */
  public record Candidate(Symbol symbol, Map<Symbol, Type> bindings) {}

  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(candidates.size());
    for (Candidate candidate : candidates) {
      symbols.add(candidate.symbol());
    }
    return symbols;
  }

  public boolean isType() {
    return !candidates.isEmpty() && candidates.get(0).symbol().isType();
  }

  public boolean isLocal() {
    return !candidates.isEmpty() && candidates.get(0).symbol().kind() == Symbol.Kind.LOCAL;
  }

  Found with(List<Candidate> others) {
    return new Found(others, receiver, open);
  }
}
