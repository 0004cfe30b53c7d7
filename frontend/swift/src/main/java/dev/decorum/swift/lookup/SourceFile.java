package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.ParsedFile;
import dev.decorum.swift.syntax.Statement;
import java.nio.file.Path;
import java.util.List;

/** A file that was parsed. */
public record SourceFile(Path path, ParsedFile syntax) {
  public List<Statement> statements() {
    return syntax.statements();
  }
}
