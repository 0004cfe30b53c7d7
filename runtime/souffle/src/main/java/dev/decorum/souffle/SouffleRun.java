package dev.decorum.souffle;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Run;
import dev.decorum.datalog.Solution;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes the input to files, runs Soufflé on them, and reads its output back. */
final class SouffleRun implements Run {
  private final Souffle souffle;
  private final RuleSources sources;
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, StoredTuples> supplied = new HashMap<>();
  private @Nullable Collection<String> wanted;
  private int threads = Runtime.getRuntime().availableProcessors();

  SouffleRun(Souffle souffle, RuleSources sources) {
    this.souffle = souffle;
    this.sources = sources;
  }

  @Override
  public Run symbols(List<String> symbols) {
    this.symbols.addAll(symbols);
    return this;
  }

  @Override
  public Run input(String relation, int[] cells, int rows) {
    supplied.put(relation, new StoredTuples(declaration(relation), cells, rows, symbols));
    return this;
  }

  @Override
  public Run want(Collection<String> relations) {
    wanted = List.copyOf(relations);
    return this;
  }

  @Override
  public Run threads(int count) {
    threads = count;
    return this;
  }

  @Override
  public Run profile() {
    throw embeddedOnly("a profile");
  }

  @Override
  public Run keepProofs() {
    throw embeddedOnly("a proof");
  }

  @Override
  public Run useFiles(Path factFolder, Path outputFolder, PrintStream console) {
    throw embeddedOnly("a program's own input and output");
  }

  @Override
  public Solution solve() {
    try (Workspace workspace = new Workspace(souffle.environment())) {
      return solve(workspace);
    } catch (IOException | NumberFormatException e) {
      throw new DatalogException(
          "cannot run " + souffle.executable() + ": " + e.getMessage(),
          "check that it is Soufflé 2.5, and that the temporary folder has room");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DatalogException("Soufflé was interrupted", "");
    }
  }

  private Solution solve(Workspace workspace) throws IOException, InterruptedException {
    // Everything declared takes part, so that one compiled program serves every command and
    // project.
    Set<String> inputs = new TreeSet<>(supplied.keySet());
    Set<String> outputs = new TreeSet<>();
    for (Declaration relation : sources.checked().relations()) {
      if (relation.input()) {
        inputs.add(relation.name());
        Files.createFile(workspace.resolve(relation.name() + ".facts"));
      }
      if (relation.output()) {
        outputs.add(relation.name());
      }
    }
    Collection<String> results = wanted == null ? List.copyOf(outputs) : wanted;
    outputs.addAll(results);
    for (String name : inputs) {
      StoredTuples none = new StoredTuples(declaration(name), new int[0], 0, symbols);
      QuotedCsv.write(
          workspace.resolve(MainProgram.inputFile(name)), supplied.getOrDefault(name, none));
    }
    PlainRules rules = PlainRules.of(sources, workspace);
    Files.createSymbolicLink(
        workspace.resolve(Invocation.INCLUDES), rules.absolute(sources.includeFolder()));
    new Invocation(souffle, sources, MainProgram.of(sources, rules, inputs, outputs), workspace)
        .run(threads);
    SouffleSolution solution = new SouffleSolution(symbols);
    for (String name : results) {
      solution.read(declaration(name), workspace.resolve(MainProgram.outputFile(name)));
    }
    return solution;
  }

  private Declaration declaration(String relation) {
    return sources
        .checked()
        .relation(relation)
        .orElseThrow(() -> new IllegalArgumentException(relation + " is not declared"));
  }

  private static DatalogException embeddedOnly(String feature) {
    return new DatalogException(feature + " needs the embedded engine", "use --engine embedded");
  }
}
