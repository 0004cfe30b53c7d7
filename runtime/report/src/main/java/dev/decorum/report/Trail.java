package dev.decorum.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What explains a finding or an attribute: some notes, and then a chain. */
public record Trail(List<Note> notes, @Nullable Chain chain) {
  public static final Trail EMPTY = new Trail(List.of(), null);

  /** The best explanation first: one with a chain, the shortest, and then by its notes. */
  static final Comparator<Trail> ORDER =
      Comparator.comparing(Trail::chain, Comparator.nullsLast(Chain.ORDER))
          .thenComparing(trail -> trail.notes.isEmpty())
          .thenComparing(Trail::notes, Orders.lexicographic(Comparator.<Note>naturalOrder()));

  public Trail {
    notes = List.copyOf(notes);
  }

  /** Returns the notes, and then the chain as it is shortened for reading. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    notes.forEach(note -> steps.add(new Step(note, Step.Kind.REMARK, "")));
    if (chain != null) {
      steps.addAll(chain.shortened());
    }
    return steps;
  }

  /** Collects notes and candidate chains in any order. */
  public static final class Builder {
    private record Numbered(int order, Note note) {}

    private final List<Numbered> notes = new ArrayList<>();
    private @Nullable Chain chain;

    /** Adds a note. Notes are shown by rising order, and each of them once. */
    public void note(int order, Note note) {
      notes.add(new Numbered(order, note));
    }

    /** Offers a chain, of which the shortest is kept. */
    public void chain(Chain candidate) {
      if (chain == null || Chain.ORDER.compare(candidate, chain) < 0) {
        chain = candidate;
      }
    }

    public Trail build() {
      if (notes.isEmpty()) {
        return new Trail(List.of(), chain);
      }
      notes.sort(Comparator.comparingInt(Numbered::order).thenComparing(Numbered::note));
      return new Trail(notes.stream().map(Numbered::note).distinct().toList(), chain);
    }
  }
}
