package dev.decorum.clang;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/** The files that one run of clang depended on, as {@code plugin/Inputs.cpp} reports them. */
final class Inputs {
  final Set<Path> sources = new LinkedHashSet<>();
  final Set<Path> read = new LinkedHashSet<>();
  final Set<Path> absent = new LinkedHashSet<>();
  private boolean complete;

  /** Takes one record, and returns false if it is about something else. */
  boolean accept(char kind, String text) {
    switch (kind) {
      case 'S' -> sources.add(Path.of(text));
      case 'R' -> read.add(Path.of(text));
      case 'A' -> absent.add(Path.of(text));
      case 'Z' -> complete = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  boolean isComplete() {
    return complete;
  }

  void addAll(Inputs other) {
    sources.addAll(other.sources);
    read.addAll(other.read);
    absent.addAll(other.absent);
  }

  /** Forgets the files that Decorum made for this run. */
  void removeUnder(Path scratch) {
    sources.removeIf(path -> path.startsWith(scratch));
    read.removeIf(path -> path.startsWith(scratch));
    absent.removeIf(path -> path.startsWith(scratch));
  }
}
