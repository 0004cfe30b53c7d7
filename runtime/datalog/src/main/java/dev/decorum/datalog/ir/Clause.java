package dev.decorum.datalog.ir;

import dev.decorum.datalog.Location;
import java.util.ArrayList;
import java.util.List;

/** A rule with one head and a conjunction for its body. Variables are numbered from 0. */
public final class Clause {
  public final int relation;
  public final int[] head;
  public final List<Literal> body;
  public final int variableCount;

  /** The clause removes the tuple of its first atom, in favour of that of its second. */
  public final boolean subsumes;

  /** Where the head stands. The alternatives of one rule share it. */
  public final Location location;

  public Clause(
      int relation,
      int[] head,
      List<Literal> body,
      int variableCount,
      boolean subsumes,
      Location location) {
    this.relation = relation;
    this.head = head;
    this.body = body;
    this.variableCount = variableCount;
    this.subsumes = subsumes;
    this.location = location;
  }

  public Clause with(int[] newHead, List<Literal> newBody, int newVariableCount) {
    return new Clause(relation, newHead, newBody, newVariableCount, subsumes, location);
  }

  /** Returns the literals of the body and of the aggregates in it. */
  public List<Literal> allLiterals() {
    List<Literal> all = new ArrayList<>(body);
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).body.isEmpty()) {
        all.addAll(all.get(i).body);
      }
    }
    return all;
  }
}
