package dev.decorum.datalog;

import java.nio.file.Path;

/** Gathers the sources of a {@link Program}. They are read as if included one after another. */
public final class ProgramLoader {
  ProgramLoader() {}

  public ProgramLoader file(Path file) {
    return this;
  }

  /** Adds rules from memory. Messages call them {@code name}. */
  public ProgramLoader text(String name, String text) {
    return this;
  }

  /** Adds a folder in which to look for included files, after the including file's own. */
  public ProgramLoader includeFolder(Path folder) {
    return this;
  }

  /** Defines a preprocessor macro. */
  public ProgramLoader define(String name, String value) {
    return this;
  }

  /** Adds {@link Program#GOAL}, from a rule body such as {@code calls(f, g, _), !safe(g)}. */
  public ProgramLoader goal(String body) {
    return this;
  }

  /** Keeps the checked program in this folder, and reuses it until a source changes. */
  public ProgramLoader cacheIn(Path folder) {
    return this;
  }

  /**
   * Parses and checks the sources.
   *
   * @throws DatalogException with every mistake that was found
   */
  public Program load() {
    throw new DatalogException("this build has no embedded engine", "update the checkout");
  }
}
