package dev.decorum.clang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What clang did with each stretch of text; {@code plugin/SharedTrace.h} describes the records. */
final class Trace {
  /** Whose text a segment is. */
  enum Origin {
    USER,
    /** A system header that is not a standard one. */
    LIBRARY,
    STANDARD
  }

  /** How a segment began. */
  enum Start {
    ENTERING,
    AFTER_SKIPPING,
    AFTER_LEAVING
  }

  /** The text of one file between two includes. */
  static final class Segment {
    final Start start;

    /** The file that was entered or skipped just before it. */
    final String target;

    final String file;
    final Origin origin;

    /** 1 in the main file, and one more in each include. */
    final int depth;

    final List<String> mentions = new ArrayList<>();
    private final List<String> uses = new ArrayList<>();
    final List<String> publicNames = new ArrayList<>();
    final List<String> privateNames = new ArrayList<>();
    final List<String> standardMacros = new ArrayList<>();
    final Set<String> calls = new HashSet<>();
    final Set<String> overloads = new HashSet<>();
    final Set<String> redeclared = new HashSet<>();
    boolean hasCode;
    boolean isBarrier;

    private Segment(Start start, String target, String file, Origin origin, int depth) {
      this.start = start;
      this.target = target;
      this.file = file;
      this.origin = origin;
      this.depth = depth;
    }

    /** Returns the mentions that a declaration in a namespace could bear on. */
    List<String> uses() {
      return origin == Origin.USER ? uses : mentions;
    }

    /** Returns the names that rely on other text: it needs none to name a class it declares. */
    List<String> borrowed(List<String> names) {
      return names.stream().filter(name -> !redeclared.contains(name)).toList();
    }
  }

  final List<Segment> segments = new ArrayList<>();
  private final Deque<Segment> open = new ArrayDeque<>();

  void accept(char kind, String text) {
    switch (kind) {
      case 'e' -> enter(text, Origin.USER);
      case 'y' -> enter(text, isStandard(text) ? Origin.STANDARD : Origin.LIBRARY);
      case 'k' -> resume(Start.AFTER_SKIPPING, text);
      case 'x' -> leave();
      case 'm', 'u', 'w', 'n', 'f', 'c', 'd', 'o', 't', 'b' -> addNames(kind, text.split(" ", -1));
      default -> {}
    }
  }

  /** Whether the last segment is other than the compiler's own macros. */
  boolean isInFile() {
    return !open.isEmpty() && !open.peek().file.isEmpty();
  }

  /** The compiler's own macros have no file, and what a standard header includes is part of it. */
  private boolean isStandard(String path) {
    boolean inStandard = isInFile() && open.element().origin == Origin.STANDARD;
    return path.isEmpty() || inStandard || StandardHeaders.isAt(path);
  }

  private void enter(String path, Origin origin) {
    Segment segment = new Segment(Start.ENTERING, path, path, origin, open.size() + 1);
    open.push(segment);
    segments.add(segment);
  }

  /** The trace of a whole file ends as if its main file were left. */
  private void leave() {
    if (open.size() > 1) {
      open.pop();
    }
    resume(Start.AFTER_LEAVING, "");
  }

  private void resume(Start start, String target) {
    Segment file = open.element();
    segments.add(new Segment(start, target, file.file, file.origin, file.depth));
  }

  private void addNames(char kind, String[] words) {
    Segment segment = segments.get(Integer.parseInt(words[0]));
    List<String> names = Arrays.asList(words).subList(1, words.length);
    switch (kind) {
      case 'm' -> segment.mentions.addAll(names);
      case 'u' -> segment.uses.addAll(names);
      case 'w' -> segment.publicNames.addAll(names);
      case 'n' -> segment.privateNames.addAll(names);
      case 'f' -> segment.redeclared.addAll(names);
      case 'c' -> segment.calls.addAll(names);
      case 'o' -> segment.overloads.addAll(names);
      case 'd' ->
          (segment.origin == Origin.STANDARD ? segment.standardMacros : segment.publicNames)
              .addAll(names);
      case 't' -> segment.hasCode = true;
      default -> segment.isBarrier = true;
    }
  }
}
