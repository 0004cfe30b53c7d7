package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which headers the units of one set of flags appear to include, and what parsing them costs. */
final class IncludeGraph {
  // Rough costs, for which only the proportions matter. The standard C++ headers include much of
  // one another, so each further one adds less.
  static final double BYTES_PER_MILLI = 2000;
  private static final double MILLIS_PER_C_HEADER = 3;
  private static final double MILLIS_OF_FIRST_CPP_HEADER = 250;
  private static final int CPP_HEADERS_PER_LIBRARY = 4;
  private static final double MILLIS_PER_C_LIBRARY = 20;

  private static final int MAX_OPENING_DEPTH = 32;

  /** A file of the user's, or a system header that is known only by name. Each exists once. */
  static final class Header {
    /** How a shared header includes it. */
    final String spelling;

    final boolean isStandard;

    private final @Nullable Path file;
    private final String name;

    private @Nullable List<Header> includes;

    private Header(String spelling, @Nullable Path file, String name) {
      this.spelling = spelling;
      this.file = file;
      this.name = name;
      isStandard = StandardHeaders.isOfC(name) || StandardHeaders.isOfCpp(name);
    }

    private String endOfPath() {
      return file == null ? "/" + name : FileNames.real(file).toString();
    }
  }

  /** Is shown each header that a source includes before its code, once and in order. */
  private interface Visitor {
    /**
     * Returns whether to go on into the header.
     *
     * @param isLate whether it stands behind a macro or a header without a guard
     */
    boolean enters(Header header, boolean isLate);
  }

  private final boolean isCpp;
  private final Map<Path, Outline> outlines;
  private final List<Path> quoteFolders = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final Map<Path, Header> userHeaders = new HashMap<>();
  private final Map<Outline.Include, Header> searched = new HashMap<>();

  /** Takes {@code outlines} to share with other graphs. */
  IncludeGraph(Invocation invocation, Path directory, Map<Path, Outline> outlines) {
    isCpp = invocation.dialect().isCpp();
    this.outlines = outlines;
    for (String flag : invocation.allFlags()) {
      if (flag.startsWith("-I")) {
        folders.add(directory.resolve(flag.substring("-I".length())));
      } else if (flag.startsWith("-iquote")) {
        quoteFolders.add(directory.resolve(flag.substring("-iquote".length())));
      }
    }
    quoteFolders.addAll(folders);
  }

  /** Returns the header that {@code -include name} reads. */
  Header forced(String name, Path directory) {
    return find(new Outline.Include(name, true), directory.resolve("unit"));
  }

  /**
   * Returns the headers that a source opens with, and those that these open with, in order. Behind
   * a macro or a header without a guard, only the standard ones count, which rarely depend on
   * either.
   */
  Set<Header> openingOf(Path source) {
    Set<Header> opening = new LinkedHashSet<>();
    walk(
        source,
        (header, isLate) -> {
          if (!isLate || header.isStandard) {
            opening.add(header);
          }
          return true;
        });
    return opening;
  }

  /**
   * For each source, finds the include with which it has read all of the {@code shared} headers.
   */
  Map<Path, String> lastIncludes(List<Path> sources, List<Header> shared) {
    Set<Header> skipped = closureOf(shared);
    Map<Header, Set<Header>> closures = new HashMap<>();
    Map<Path, String> found = new HashMap<>();
    for (Path source : sources) {
      Set<Header> unread = new HashSet<>(shared);
      List<Header> steps = new ArrayList<>();
      walk(
          source,
          (header, isLate) -> {
            if (!skipped.contains(header)) {
              return !unread.isEmpty();
            }
            if (unread.removeAll(
                closures.computeIfAbsent(header, each -> closureOf(List.of(each))))) {
              steps.add(header);
            }
            return false;
          });
      List<Header> known = steps.isEmpty() ? shared : steps;
      found.put(source, known.isEmpty() ? "" : known.get(known.size() - 1).endOfPath());
    }
    return found;
  }

  /** Estimates the time to parse a source with all that it includes. */
  double millisOf(Path source) {
    return millisOf(List.of(userHeader(source, '"' + source.toString() + '"')));
  }

  /** Estimates the time to parse these headers together. */
  double millisOf(Collection<Header> headers) {
    double millis = 0;
    int cppHeaders = 0;
    for (Header header : closureOf(headers)) {
      if (header.file != null) {
        millis += outlineOf(header.file).bytes() / BYTES_PER_MILLI;
      } else if (StandardHeaders.isOfC(header.name)) {
        millis += MILLIS_PER_C_HEADER;
      } else if (isCpp && !header.name.endsWith(".h")) {
        cppHeaders += StandardHeaders.isOfCpp(header.name) ? 1 : CPP_HEADERS_PER_LIBRARY;
      } else if (isCpp && headers.contains(header)) {
        cppHeaders += CPP_HEADERS_PER_LIBRARY;
      } else if (headers.contains(header)) {
        // Deeper down, most such names stand in branches for other platforms.
        millis += MILLIS_PER_C_LIBRARY;
      }
    }
    return millis + MILLIS_OF_FIRST_CPP_HEADER * Math.sqrt(cppHeaders);
  }

  private Set<Header> closureOf(Collection<Header> headers) {
    Set<Header> seen = new LinkedHashSet<>(headers);
    Deque<Header> left = new ArrayDeque<>(seen);
    while (!left.isEmpty()) {
      Header header = left.pop();
      if (header.file != null) {
        includesOf(header, header.file).stream().filter(seen::add).forEach(left::push);
      }
    }
    return seen;
  }

  private void walk(Path source, Visitor visitor) {
    walk(source, false, visitor, new HashSet<>(), 0);
  }

  /** Returns whether it met a header without a guard, which every unit must read in its place. */
  private boolean walk(
      Path file, boolean startsLate, Visitor visitor, Set<Header> seen, int depth) {
    Outline outline = outlineOf(file);
    List<Outline.Include> includes = new ArrayList<>(outline.opening());
    includes.addAll(outline.afterMacros());
    boolean metUnguarded = false;
    for (int i = 0; i < includes.size(); i++) {
      Header header = find(includes.get(i), file);
      metUnguarded |= header.file != null && !outlineOf(header.file).guarded();
      boolean isLate = startsLate || metUnguarded || i >= outline.opening().size();
      if (seen.add(header)
          && visitor.enters(header, isLate)
          && header.file != null
          && depth < MAX_OPENING_DEPTH) {
        metUnguarded |= walk(header.file, isLate, visitor, seen, depth + 1);
      }
    }
    return metUnguarded;
  }

  private List<Header> includesOf(Header header, Path file) {
    if (header.includes == null) {
      header.includes = outlineOf(file).includes().stream().map(each -> find(each, file)).toList();
    }
    return header.includes;
  }

  private Header find(Outline.Include include, Path includer) {
    if (include.quoted()) {
      Path beside = includer.resolveSibling(include.name());
      if (userHeaders.containsKey(beside) || Files.isRegularFile(beside)) {
        return userHeader(beside, '"' + beside.toString() + '"');
      }
    }
    return searched.computeIfAbsent(include, this::search);
  }

  private Header search(Outline.Include include) {
    String name = include.name();
    String spelling = include.quoted() ? '"' + name + '"' : '<' + name + '>';
    for (Path folder : include.quoted() ? quoteFolders : folders) {
      if (Files.isRegularFile(folder.resolve(name))) {
        return userHeader(folder.resolve(name), spelling);
      }
    }
    return new Header(spelling, null, name);
  }

  private Header userHeader(Path file, String spelling) {
    return userHeaders.computeIfAbsent(file.normalize(), key -> new Header(spelling, key, ""));
  }

  private Outline outlineOf(Path file) {
    return outlines.computeIfAbsent(file, Outline::of);
  }
}
