package dev.decorum.analysis;

import dev.decorum.facts.Digest;
import dev.decorum.facts.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Patterns for paths, as in {@code .gitignore}: {@code *} and {@code ?} stay within one name,
 * {@code **} crosses folders, a pattern without a slash matches a name at any depth, and a folder
 * stands for all that it holds. Matching takes time in proportion to pattern times path.
 */
public final class Globs {
  public static final Globs NONE = new Globs(List.of());

  private static final int MAX_LENGTH = 4096;
  private static final int MAX_ALTERNATIVES = 256;

  private record Glob(Path base, List<String> names) {}

  private final List<Glob> globs;

  private Globs(List<Glob> globs) {
    this.globs = globs;
  }

  /**
   * Returns these patterns and one more, which starts from {@code base} unless it is absolute.
   *
   * @throws InputException if the pattern is malformed
   */
  public Globs with(Path base, String pattern) {
    if (pattern.isBlank() || pattern.length() > MAX_LENGTH) {
      throw new InputException("a glob has 1 to " + MAX_LENGTH + " characters, such as 'src/**'");
    }
    List<String> alternatives = new ArrayList<>();
    expandBraces(pattern, pattern, alternatives);
    List<Glob> all = new ArrayList<>(globs);
    alternatives.forEach(alternative -> all.add(parse(base, alternative)));
    return new Globs(all);
  }

  public boolean isEmpty() {
    return globs.isEmpty();
  }

  void addTo(Digest digest) {
    globs.forEach(glob -> digest.add(glob.base.toString()).add(String.join("/", glob.names)));
  }

  /** Whether a pattern matches this absolute path, or a folder above it. */
  public boolean matches(Path path) {
    for (Glob glob : globs) {
      if (path.startsWith(glob.base)
          ? matchesStart(glob.names, path, glob.base.getNameCount())
          : glob.names.get(0).equals("**")
              && matchesStart(glob.names, path, shared(glob.base, path))) {
        return true;
      }
    }
    return false;
  }

  /** A build folder's sources lie beside it, so unanchored patterns reach out of their base. */
  private static int shared(Path base, Path path) {
    int names = 0;
    while (names < Math.min(base.getNameCount(), path.getNameCount())
        && base.getName(names).equals(path.getName(names))) {
      names++;
    }
    return names;
  }

  private static void expandBraces(String whole, String pattern, List<String> into) {
    int close = pattern.indexOf('}');
    int open = pattern.lastIndexOf('{', close < 0 ? pattern.length() : close);
    if (open < 0 && close < 0) {
      into.add(pattern);
    } else if (open < 0 || close < 0) {
      throw new InputException("the braces in the glob '" + whole + "' do not pair up");
    } else {
      for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
        if (into.size() >= MAX_ALTERNATIVES) {
          throw new InputException(
              "the glob '" + whole + "' has over " + MAX_ALTERNATIVES + " forms; split it up");
        }
        expandBraces(
            whole, pattern.substring(0, open) + choice + pattern.substring(close + 1), into);
      }
    }
  }

  private static Glob parse(Path base, String pattern) {
    Path start = pattern.startsWith("/") ? Path.of("/") : base;
    List<String> names = new ArrayList<>();
    int slash = pattern.indexOf('/');
    if (slash < 0 || slash == pattern.length() - 1) {
      names.add("**");
    }
    for (String name : pattern.split("/", -1)) {
      if (name.equals("..") && names.isEmpty()) {
        start = start.resolve("..").normalize();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return new Glob(start, names.isEmpty() ? List.of("*") : names);
  }

  /** Whether {@code names} match the path's names from {@code first}, up to any one of them. */
  private static boolean matchesStart(List<String> names, Path path, int first) {
    int count = path.getNameCount() - first;
    boolean[] reached = new boolean[count + 1];
    reached[0] = true;
    for (String name : names) {
      boolean[] after = new boolean[count + 1];
      for (int i = 0; i <= count; i++) {
        after[i] =
            name.equals("**")
                ? reached[i] || (i > 0 && after[i - 1])
                : i > 0
                    && reached[i - 1]
                    && matchesName(name, path.getName(first + i - 1).toString());
      }
      reached = after;
    }
    for (boolean matched : reached) {
      if (matched) {
        return true;
      }
    }
    return false;
  }

  private static boolean matchesName(String pattern, String name) {
    int p = 0;
    int n = 0;
    int lastStar = -1;
    int resumeAt = 0;
    while (n < name.length()) {
      int after = p < pattern.length() ? matchOne(pattern, p, name.charAt(n)) : -1;
      if (pattern.startsWith("*", p)) {
        lastStar = ++p;
        resumeAt = n;
      } else if (after >= 0) {
        p = after;
        n++;
      } else if (lastStar >= 0) {
        p = lastStar;
        n = ++resumeAt;
      } else {
        return false;
      }
    }
    return pattern.substring(p).chars().allMatch(c -> c == '*');
  }

  /** Returns where the pattern goes on if its item at {@code p} matches {@code c}, or else -1. */
  private static int matchOne(String pattern, int p, char c) {
    int close = pattern.charAt(p) == '[' ? pattern.indexOf(']', p + 2) : -1;
    if (close < 0) {
      return pattern.charAt(p) == '?' || pattern.charAt(p) == c ? p + 1 : -1;
    }
    boolean negated = pattern.charAt(p + 1) == '!' || pattern.charAt(p + 1) == '^';
    boolean found = false;
    int i = negated ? p + 2 : p + 1;
    while (i < close) {
      int last = i + 2 < close && pattern.charAt(i + 1) == '-' ? i + 2 : i;
      found |= pattern.charAt(i) <= c && c <= pattern.charAt(last);
      i = last + 1;
    }
    return found != negated ? close + 1 : -1;
  }
}
