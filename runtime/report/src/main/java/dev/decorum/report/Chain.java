package dev.decorum.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a finding down to its cause: a linked list that shares its tail with others.
 *
 * <p>Every question about a chain takes constant time, however long it is. {@link ChainGraph} makes
 * them.
 */
public final class Chain {
  /** Shortest first, then by the notes in turn. Holds among the chains of one graph. */
  static final Comparator<Chain> ORDER = Comparator.comparingInt(chain -> chain.rank);

  private static final int LONGEST_SHOWN_WHOLE = 32;
  private static final int SHOWN_AT_START = 16;
  private static final int SHOWN_AT_END = 12;

  private final Step first;
  private final @Nullable Chain next;
  private final boolean inLibrary;
  private final int rank;
  private final int length;
  private final String hint;
  private final Chain shownEnd;
  private final @Nullable Chain cause;

  Chain(
      Note note, String function, boolean inLibrary, String hint, @Nullable Chain next, int rank) {
    first = new Step(note, Step.Kind.LINK, function, inLibrary && next != null);
    this.inLibrary = inLibrary;
    this.next = next;
    this.rank = rank;
    this.hint = next == null || next.hint.isEmpty() ? hint : next.hint;
    length = next == null ? 1 : next.length + 1;
    shownEnd = next == null || length <= SHOWN_AT_END ? this : next.shownEnd;
    Chain laterCause = next == null ? null : next.cause;
    cause = laterCause != null || inLibrary ? laterCause : this;
  }

  public int length() {
    return length;
  }

  Step first() {
    return first;
  }

  @Nullable Chain next() {
    return next;
  }

  boolean inLibrary() {
    return inLibrary;
  }

  int rank() {
    return rank;
  }

  /** Returns the last step outside library code. */
  Optional<Note> cause() {
    return cause == null ? Optional.empty() : Optional.of(cause.first.note());
  }

  /** Returns the hint nearest to the end, or an empty text. */
  String hint() {
    return hint;
  }

  /** Returns the steps; of a long chain, only its start, its cause and its end. */
  List<Step> shortened() {
    List<Step> steps = new ArrayList<>();
    Chain step = this;
    while (step != null) {
      Chain resume = steps.size() < SHOWN_AT_START ? step : nextShownFrom(step);
      if (resume.length < step.length - 1) {
        steps.add(Step.gap(step.first.note().position(), step.length - resume.length));
        step = resume;
      }
      steps.add(step.first);
      step = step.next;
    }
    return steps;
  }

  private Chain nextShownFrom(Chain step) {
    if (length <= LONGEST_SHOWN_WHOLE || step.length <= SHOWN_AT_END) {
      return step;
    }
    boolean causeLiesBetween =
        cause != null && cause.length <= step.length && cause.length > SHOWN_AT_END;
    return causeLiesBetween ? Objects.requireNonNull(cause) : shownEnd;
  }
}
