package dev.decorum.cli;

import dev.decorum.analysis.Decoration;
import dev.decorum.analysis.Results;
import dev.decorum.analysis.Results.Row;
import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.clang.BuildCommand;
import dev.decorum.clang.Clang;
import dev.decorum.cli.CompilerRunner.Search;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.facts.Unit;
import dev.decorum.report.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A compile under {@code decorum cc} whose compiler cannot load the plugin. It goes ahead only if
 * that loses no decoration.
 *
 * @param obstacle why the plugin cannot be loaded
 */
record PlainCompile(BuildCommand command, String obstacle, CompilerRunner runner, Context context) {
  private static final Position NOWHERE = new Position("", 0, 0);

  int run(ExtractionSettings settings) throws IOException, InterruptedException {
    if (command.onlyPrecompiles()) {
      return runner.run(command.words());
    }
    if (command.readsStandardInput()) {
      runner.keepInput();
    }
    Search directives = searchDirectives();
    if (directives == Search.NOT_FOUND) {
      int status = runner.run(command.words());
      if (status == Subcommand.CLEAN) {
        fillCache(settings);
      }
      return status;
    }
    return reportsError(directives, settings) ? Subcommand.FINDINGS : runner.run(command.words());
  }

  /** The compiler's own preprocessor knows best which directives it meets. */
  private Search searchDirectives() throws IOException, InterruptedException {
    Pattern directive = command.unfamiliarDirective();
    for (Path source : command.preprocessedSources()) {
      if (CompilerRunner.holds(Files.newInputStream(source), directive)) {
        return Search.FOUND;
      }
    }
    return runner.search(command.preprocessing(), directive);
  }

  private void fillCache(ExtractionSettings settings) throws InterruptedException {
    if (!"off".equals(context.environment().get("DECORUM_CC_FACTS"))) {
      try {
        Decoration.extract(command.units(), settings);
      } catch (InputException withoutClang) {
        // The build must not depend on it, and the next analysis says what is missing.
      }
    }
  }

  /**
   * Asks the rules, and prints what they find.
   *
   * @throws InputException if the compile would or might lose a decoration
   */
  private boolean reportsError(Search directives, ExtractionSettings settings)
      throws InterruptedException {
    List<Unit> units = command.units();
    Results results =
        new Decoration(context.home().resolve("rules"))
            .solve(
                Decoration.extract(units, settings),
                List.of("optnone_diagnostic", "optnone_cc_lost", "failed"));
    List<Row> diagnostics = inOrder(results.rows("optnone_diagnostic"));
    for (Row row : diagnostics) {
      context
          .err()
          .println(ConsoleLog.printable(placeOf(row) + ": " + row.text(1) + ": " + row.text(2)));
    }
    if (diagnostics.stream().anyMatch(row -> row.text(1).equals("error"))) {
      return true;
    }
    List<Row> lost = inOrder(results.rows("optnone_cc_lost"));
    if (!lost.isEmpty()) {
      Row first = lost.get(0);
      throw refusal("the '#pragma " + first.text(1) + "' at " + placeOf(first));
    }
    // Where the compiler could not even preprocess, its own message is the one that helps.
    if (directives == Search.FOUND && (units.isEmpty() || !results.rows("failed").isEmpty())) {
      throw refusal("the optimization pragmas in a source that clang cannot analyze");
    }
    return false;
  }

  private InputException refusal(String what) {
    return new InputException(
        "cannot apply %s, because %s; compile with clang-%d, or use this compiler's own pragma"
            .formatted(what, obstacle, Clang.RELEASE));
  }

  private static List<Row> inOrder(List<Row> rows) {
    return rows.stream()
        .sorted(Comparator.comparing(PlainCompile::positionOf).thenComparing(row -> row.text(1)))
        .toList();
  }

  private static Position positionOf(Row row) {
    return Objects.requireNonNullElse(row.position(0), NOWHERE);
  }

  private String placeOf(Row row) {
    return new Sources(context.directory()).shown(positionOf(row));
  }
}
