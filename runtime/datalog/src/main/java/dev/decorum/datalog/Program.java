package dev.decorum.datalog;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A checked program. It is immutable, and can be run many times. */
public interface Program {
  /** The relation that holds the answers to {@link ProgramLoader#goal}, a column per variable. */
  String GOAL = "@goal";

  static ProgramLoader loader() {
    return new ProgramLoader();
  }

  /** Returns every file that was read, included ones too. */
  List<Path> files();

  /** Returns the bytes of each file as they were read, whatever has been saved since. */
  default Map<Path, ByteBuffer> contents() {
    return Map.of();
  }

  /** Returns the relations in the order of their declarations. */
  List<Declaration> relations();

  Optional<Declaration> relation(String name);

  List<Rule> rules();

  /** Returns the value of a {@code .pragma}. */
  default Optional<String> pragma(String key) {
    return Optional.empty();
  }

  List<Diagnostic> warnings();

  Run newRun();
}
