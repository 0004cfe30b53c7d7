package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.dlang.syntax.SourceParser;
import java.util.HashSet;
import java.util.Set;

/** A module that has been read. */
public final class SourceModule {
  public final String name;
  public final SourceFiles.File file;
  public final SourceParser.ParsedModule syntax;
  public final Scope scope;

  /** The identifiers that its own {@code version = X;} declarations set. */
  public final Set<String> versions = new HashSet<>();

  public boolean declared;

  public SourceModule(String name, SourceFiles.File file, SourceParser.ParsedModule syntax) {
    this.name = name;
    this.file = file;
    this.syntax = syntax;
    scope = new Scope(null, this, null, name + ".");
  }
}
