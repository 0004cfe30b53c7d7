package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** The languages that this front end reads. */
enum Dialect {
  C("c", Set.of("c")),
  CPP("c++", Set.of("cc", "cpp", "cxx", "c++", "cp", "C", "CC", "CPP", "cppm", "ixx")),
  OBJECTIVE_C("objective-c", Set.of("m")),
  OBJECTIVE_CPP("objective-c++", Set.of("mm", "M"));

  /** The value of clang's {@code -x}. */
  final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  final Set<String> extensions;

  Dialect(String label, Set<String> extensions) {
    this.label = label;
    this.extensions = extensions;
  }

  static Optional<Dialect> labelled(String label) {
    String plain = label.equals("c++-module") ? "c++" : label;
    return Arrays.stream(values()).filter(dialect -> dialect.label.equals(plain)).findFirst();
  }

  static Optional<Dialect> of(Path file) {
    String extension = FileNames.extensionOf(file);
    return Arrays.stream(values()).filter(each -> each.extensions.contains(extension)).findFirst();
  }

  boolean isCpp() {
    return this == CPP || this == OBJECTIVE_CPP;
  }

  /** Returns what a driver such as {@code g++} takes this dialect's files for. */
  Dialect asCpp() {
    return this == C ? CPP : this;
  }
}
