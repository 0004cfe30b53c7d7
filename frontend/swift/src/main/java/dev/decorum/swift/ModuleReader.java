package dev.decorum.swift;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.SourceText;
import dev.decorum.facts.Unit;
import dev.decorum.swift.export.ModuleExporter;
import dev.decorum.swift.lookup.SourceFile;
import dev.decorum.swift.syntax.Limits;
import dev.decorum.swift.syntax.SourceParser;
import dev.decorum.swift.syntax.SyntaxError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the files of one module, and exports those that have no syntax error. */
final class ModuleReader implements Callable<Extraction> {
  private static final Pattern DECLARED_NAME =
      Pattern.compile(
          "\\b(?:func|var|let|case|struct|class|enum|protocol|typealias) +`?([^\\s(<:=,{`]+)");

  private final Unit unit;
  private final ModuleSettings settings;
  private final FactWriter facts = new FactWriter();
  private final List<SourceFile> files = new ArrayList<>();
  private final Set<String> unreadNames = new HashSet<>();
  private final Set<Path> context = new HashSet<>();
  private boolean repeatable = true;

  ModuleReader(Unit unit) {
    this.unit = unit;
    settings = ModuleSettings.of(unit.arguments());
  }

  @Override
  public Extraction call() throws InterruptedException {
    SortedSet<Path> all = new TreeSet<>(unit.sources());
    for (String name : settings.context()) {
      Path file = unit.directory().resolve(name);
      context.add(file);
      all.add(file);
      facts.add("swift_context", file);
    }
    for (Path file : all) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      try {
        read(file);
      } catch (IOException unreadable) {
        repeatable = false;
        reject(file, 1, 1, "cannot read this file; check its permissions");
      }
    }
    ModuleExporter.export(settings.name(), files, unreadNames, facts);
    return new Extraction(facts.finish(), unit.sources(), List.copyOf(all), List.of(), repeatable);
  }

  private void read(Path file) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      String limit = (Limits.FILE_BYTES >> 20) + " MiB";
      reject(file, 1, 1, "this file is larger than " + limit + "; split or exclude it");
      return;
    }
    SourceText source = SourceText.read(file);
    String text = source.normalized();
    try {
      files.add(new SourceFile(file, SourceParser.parse(text, settings.configuration())));
    } catch (SyntaxError error) {
      boolean guessed = source.charset().equals(StandardCharsets.ISO_8859_1);
      String remark =
          guessed ? "; this file is not valid UTF-8, and its stray bytes were read as Latin-1" : "";
      reject(file, error.line(), error.column(), error.getMessage() + remark);
      // A use of one of these names in another file may mean a declaration in this one.
      for (Matcher declared = DECLARED_NAME.matcher(text); declared.find(); ) {
        unreadNames.add(declared.group(1));
      }
    }
  }

  private void reject(Path file, int line, int column, String message) {
    if (!context.contains(file)) {
      facts.compileError(file, line, column, message);
    }
  }
}
