package dev.decorum.datalog.exec;

import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.Rule;
import dev.decorum.datalog.Run;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.syntax.Sources;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A checked program behind the API. */
public final class EmbeddedProgram implements Program {
  final CheckedProgram checked;
  final Sources sources;
  private final List<Declaration> declarations;
  private final Map<String, Integer> numbers = new HashMap<>();

  public EmbeddedProgram(CheckedProgram checked, Sources sources) {
    this.checked = checked;
    this.sources = sources;
    List<Declaration> all = new ArrayList<>();
    for (Schema schema : checked.relations()) {
      numbers.put(schema.name(), all.size());
      all.add(schema.declaration);
    }
    declarations = List.copyOf(all);
  }

  int numberOf(String relation) {
    Integer number = numbers.get(relation);
    if (number == null) {
      throw new IllegalArgumentException("the program declares no relation '" + relation + "'");
    }
    return number;
  }

  @Override
  public List<Path> files() {
    return sources.files();
  }

  @Override
  public Map<Path, ByteBuffer> contents() {
    Map<Path, ByteBuffer> contents = new LinkedHashMap<>();
    sources
        .contents()
        .forEach((file, bytes) -> contents.put(file, ByteBuffer.wrap(bytes).asReadOnlyBuffer()));
    return contents;
  }

  @Override
  public List<Declaration> relations() {
    return declarations;
  }

  @Override
  public Optional<Declaration> relation(String name) {
    Integer number = numbers.get(name);
    return number == null ? Optional.empty() : Optional.of(declarations.get(number));
  }

  @Override
  public List<Rule> rules() {
    Set<Rule> rules = new LinkedHashSet<>();
    for (Clause clause : checked.clauses()) {
      rules.add(new Rule(declarations.get(clause.relation).name(), clause.location));
    }
    return List.copyOf(rules);
  }

  @Override
  public Optional<String> pragma(String key) {
    return Optional.ofNullable(checked.pragmas().get(key));
  }

  @Override
  public List<Diagnostic> warnings() {
    return checked.warnings();
  }

  @Override
  public Run newRun() {
    return new EmbeddedRun(this);
  }
}
