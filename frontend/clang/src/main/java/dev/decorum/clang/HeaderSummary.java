package dev.decorum.clang;

import dev.decorum.clang.Trace.Origin;
import dev.decorum.clang.Trace.Segment;
import dev.decorum.clang.Trace.Start;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The segments of a shared header, indexed to tell which of them other text may change places with.
 *
 * <p>Two segments may if neither can tell: neither mentions a macro or a declaration of the other,
 * and neither calls a function that the other overloads. Two standard headers always may. A
 * library's header, of which less is known, may only with a standard one.
 */
final class HeaderSummary {
  /** Why a segment cannot come before the header's segment {@code other}. */
  record Conflict(int other, String cause) {}

  /** For each name, the segments that have it, in order. */
  private static final class Index {
    private final Map<String, List<Integer>> segments = new HashMap<>();

    void add(Collection<String> names, int segment) {
      names.forEach(name -> segments.computeIfAbsent(name, key -> new ArrayList<>(2)).add(segment));
    }

    List<Integer> get(String name) {
      return segments.getOrDefault(name, List.of());
    }

    Optional<Conflict> find(Collection<String> names, BitSet among) {
      for (String name : names) {
        for (int segment : get(name)) {
          if (among.get(segment)) {
            return Optional.of(new Conflict(segment, "'" + name.split("/", 2)[0] + "'"));
          }
        }
      }
      return Optional.empty();
    }
  }

  final List<Segment> segments;

  private final Index entries = new Index();
  private final Index ownMentions = new Index();
  private final Index ownUses = new Index();
  private final Index standardMentions = new Index();
  private final Index publicNames = new Index();
  private final Index privateNames = new Index();
  private final Index standardMacros = new Index();
  private final Index calls = new Index();
  private final Index overloads = new Index();

  /** Mentions of a standard macro that come before the header defines it. */
  private final Index earlyMentions = new Index();

  private final BitSet barriers = new BitSet();
  private final BitSet libraries = new BitSet();
  private final BitSet own = new BitSet();

  HeaderSummary(Trace trace) {
    segments = trace.segments;
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (segment.start == Start.ENTERING) {
        entries.add(List.of(segment.file), i);
      }
      for (String macro : segment.standardMacros) {
        ownMentions.get(macro).forEach(early -> earlyMentions.add(List.of(macro), early));
      }
      (segment.origin == Origin.STANDARD ? standardMentions : ownMentions).add(segment.mentions, i);
      ownUses.add(segment.origin == Origin.STANDARD ? List.of() : segment.uses(), i);
      publicNames.add(segment.publicNames, i);
      privateNames.add(segment.privateNames, i);
      standardMacros.add(segment.standardMacros, i);
      calls.add(segment.calls, i);
      overloads.add(segment.overloads, i);
      barriers.set(i, segment.isBarrier);
      libraries.set(i, segment.origin == Origin.LIBRARY);
      own.set(i, segment.origin != Origin.STANDARD);
    }
  }

  /** Returns the segments at which the header enters {@code file}. */
  List<Integer> entriesOf(String file) {
    return entries.get(file);
  }

  /** Tells whether the segment reads a standard header again, and finds nothing new in it. */
  boolean isIdle(int index) {
    Segment segment = segments.get(index);
    return segment.origin == Origin.STANDARD
        && segment.start == Start.ENTERING
        && entriesOf(segment.file).get(0) != index
        && segments.get(index + 1).depth < segment.depth
        && !segment.hasCode
        && segment.standardMacros.isEmpty();
  }

  /** Finds one of the {@code others} that {@code segment} may not change places with. */
  Optional<Conflict> conflict(Segment segment, BitSet others) {
    if (others.isEmpty()) {
      return Optional.empty();
    }
    BitSet fixed = segment.isBarrier ? others : segment.hasCode ? barriers : new BitSet();
    return any(fixed, others, "a pragma, an operator, a using-directive or an open brace")
        .or(() -> publicNames.find(segment.borrowed(segment.mentions), others))
        .or(() -> calls.find(segment.overloads, others))
        .or(
            () ->
                segment.origin == Origin.STANDARD
                    ? standardConflict(segment, others)
                    : ownConflict(segment, others));
  }

  private Optional<Conflict> standardConflict(Segment segment, BitSet others) {
    return ownMentions
        .find(segment.standardMacros, others)
        .or(() -> earlyMentions.find(segment.mentions, others));
  }

  private Optional<Conflict> ownConflict(Segment segment, BitSet others) {
    BitSet fixed = segment.origin == Origin.LIBRARY ? own : libraries;
    return any(segment.hasCode ? fixed : new BitSet(), others, "a library's header")
        .or(() -> privateNames.find(segment.borrowed(segment.uses()), others))
        .or(() -> standardMacros.find(segment.mentions, others))
        .or(() -> overloads.find(segment.calls, others))
        .or(() -> ownUses.find(segment.privateNames, others))
        .or(() -> ownMentions.find(segment.publicNames, others))
        .or(() -> standardMentions.find(segment.publicNames, others));
  }

  private static Optional<Conflict> any(BitSet kind, BitSet others, String cause) {
    return kind.stream().filter(others::get).mapToObj(i -> new Conflict(i, cause)).findFirst();
  }
}
