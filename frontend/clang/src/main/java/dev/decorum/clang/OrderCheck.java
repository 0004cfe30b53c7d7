package dev.decorum.clang;

import dev.decorum.clang.Trace.Origin;
import dev.decorum.clang.Trace.Segment;
import dev.decorum.clang.Trace.Start;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a unit means the same with a shared header in front of it.
 *
 * <p>It follows the order in which the unit alone would have read the text. Wherever a segment
 * would have come before one of the header's that now precedes it, the two must be free to change
 * places. And in the end the unit must have included all of the header.
 */
final class OrderCheck {
  private static final int MAX_NESTING = 1000;

  private final HeaderSummary header;

  /** The header's segments that the unit alone would not have read yet. */
  private final BitSet unread = new BitSet();

  private @Nullable String objection;

  private OrderCheck(HeaderSummary header) {
    this.header = header;
    for (int i = 0; i < header.segments.size(); i++) {
      unread.set(i, header.segments.get(i).depth > 1);
    }
  }

  /** Returns why the unit with this trace must be parsed by itself, if it must. */
  static Optional<String> objection(HeaderSummary header, Trace unit) {
    OrderCheck check = new OrderCheck(header);
    // The compiler's own macros and the forced includes come first in any case.
    header.entriesOf("").forEach(entry -> check.readFile(entry, 0));
    for (Segment segment : unit.segments) {
      check.include(segment);
      check.require(segment, check.unread);
    }
    check.unread.stream()
        .filter(segment -> !header.isIdle(segment))
        .findFirst()
        .ifPresent(segment -> check.object("it does not open with " + check.fileOf(segment)));
    return Optional.ofNullable(check.objection);
  }

  /** Reads whatever of the header the include before one of the unit's segments stands for. */
  private void include(Segment segment) {
    List<Integer> entries = header.entriesOf(segment.target);
    if (entries.isEmpty() || segment.start == Start.AFTER_LEAVING) {
      return;
    }
    if (segment.start == Start.ENTERING && segment.origin != Origin.STANDARD) {
      if (entries.stream().anyMatch(unread::get)) {
        object(segment.file + " has no include guard");
      }
      return;
    }
    // Some standard headers are meant to be read again, to no further effect.
    for (int entry : entries) {
      if (entry == entries.get(0) || header.segments.get(entry).depth == 2) {
        readFile(entry, 0);
      }
    }
  }

  private void readFile(int entry, int nesting) {
    if (nesting > MAX_NESTING) {
      object("its includes nest too deeply");
    }
    if (!unread.get(entry) || objection != null) {
      return;
    }
    int depth = header.segments.get(entry).depth;
    read(entry);
    for (int i = entry + 1; header.segments.get(i).depth >= depth; i++) {
      Segment segment = header.segments.get(i);
      if (segment.depth == depth + 1 && segment.start == Start.ENTERING) {
        readFirstEntry(i, nesting + 1);
        readFile(i, nesting + 1);
      } else if (segment.depth == depth) {
        List<Integer> skipped =
            segment.start == Start.AFTER_SKIPPING ? header.entriesOf(segment.target) : List.of();
        if (!skipped.isEmpty()) {
          readFile(skipped.get(0), nesting + 1);
        }
        read(i);
      }
    }
  }

  /** A guard that clang does not recognize leaves all of a file's text with its first entry. */
  private void readFirstEntry(int entry, int nesting) {
    Segment segment = header.segments.get(entry);
    int first = header.entriesOf(segment.file).get(0);
    if (segment.origin == Origin.STANDARD) {
      readFile(first, nesting);
    } else if (first != entry && unread.get(first)) {
      object(segment.file + " has no include guard");
    }
  }

  private void read(int segment) {
    unread.clear(segment);
    require(header.segments.get(segment), unread.get(0, segment));
  }

  private void require(Segment segment, BitSet overtaken) {
    if (objection == null) {
      header
          .conflict(segment, overtaken)
          .ifPresent(
              conflict ->
                  object(
                      "the order of %s and %s may matter, because of %s"
                          .formatted(segment.file, fileOf(conflict.other()), conflict.cause())));
    }
  }

  private String fileOf(int segment) {
    return header.segments.get(segment).file;
  }

  private void object(String reason) {
    objection = objection == null ? reason : objection;
  }
}
