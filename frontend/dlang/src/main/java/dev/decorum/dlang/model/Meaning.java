package dev.decorum.dlang.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name or an expression stands for. */
public sealed interface Meaning permits Type, Value, Symbol, Meaning.Sequence, Meaning.Overloads {

  /** A compile-time sequence, which is always flat. */
  record Sequence(List<Meaning> elements) implements Meaning {
    public static final int MOST_ELEMENTS = 1 << 16;

    public static Sequence of(List<? extends Meaning> parts) {
      List<Meaning> flat = new ArrayList<>(parts.size());
      for (Meaning part : parts) {
        if (part instanceof Sequence inner) {
          flat.addAll(inner.elements);
        } else {
          flat.add(part);
        }
      }
      if (flat.size() > MOST_ELEMENTS) {
        throw Unresolved.limit("a sequence of more than " + MOST_ELEMENTS + " elements");
      }
      return new Sequence(flat);
    }
  }

  /**
   * Functions and templates of one name, before a call has chosen among them.
   *
   * @param receiver what stands before the dot
   * @param uniform whether the receiver is the first argument, as against {@code this}
   * @param explicit the template arguments after {@code !}
   */
  record Overloads(
      List<Symbol> candidates,
      @Nullable Value receiver,
      boolean uniform,
      @Nullable List<Meaning> explicit)
      implements Meaning {

    public static Overloads of(List<Symbol> candidates) {
      return new Overloads(candidates, null, false, null);
    }

    public Overloads on(@Nullable Value object, boolean asArgument) {
      return new Overloads(candidates, object, asArgument, explicit);
    }

    public Overloads with(List<Meaning> arguments) {
      return new Overloads(candidates, receiver, uniform, arguments);
    }

    public String name() {
      return candidates.get(0).name;
    }
  }
}
