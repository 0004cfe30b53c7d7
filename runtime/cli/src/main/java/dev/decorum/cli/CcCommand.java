package dev.decorum.cli;

import dev.decorum.analysis.Decoration;
import dev.decorum.analysis.Results;
import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.clang.BuildCommand;
import dev.decorum.clang.Clang;
import dev.decorum.clang.Plugin;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.OutputFile;
import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Runs a compiler with the plugin that applies the decoration. After the first compile with one
 * clang, the launcher does that by itself, and Java starts only for a unit that has a directive.
 */
@Command(description = "Compile, with the derived optnone decoration applied.")
final class CcCommand implements Subcommand.Verbatim {
  /** How the plugin calls back; see its {@code Decisions.h}. No user gives this. */
  private static final String DECIDE = "--decide";

  @Parameters(paramLabel = "COMPILER ARGS", description = "The compiler's whole command line.")
  private List<String> words = List.of();

  @Override
  public void accept(List<String> words) {
    this.words = words;
  }

  @Override
  public int run(Context context) throws IOException, InterruptedException {
    if (words.equals(List.of(DECIDE))) {
      return decide(context);
    }
    if (words.isEmpty() || words.get(0).startsWith("-")) {
      throw new InputException(
          "cc takes the compiler as its first word, as in: decorum cc clang-22 -c main.c");
    }
    BuildCommand command = new BuildCommand(words, context.directory());
    try (CompilerRunner runner = new CompilerRunner(context)) {
      if (!command.compiles()) {
        return runner.run(words);
      }
      Log log = new ConsoleLog(context.err(), false);
      ExtractionSettings settings =
          new ExtractionSettings(context.home(), context.directory(), log).jobs(1);
      String searchPath = context.environment().getOrDefault("PATH", "");
      Clang clang;
      try {
        clang = command.clang(searchPath);
      } catch (InputException unfit) {
        return new PlainCompile(command, String.valueOf(unfit.getMessage()), runner, context)
            .run(settings);
      }
      Workplace workplace = settings.workplace(runner.scratch(), log);
      Path plugin = new Plugin(clang, workplace).library();
      if (command.startsWith(clang, searchPath) && plugin.startsWith(workplace.tools())) {
        tellLauncher(plugin, BuildCommand.decoratingFlags(plugin, workplace));
      }
      return runner.run(command.decorated(plugin, workplace));
    }
  }

  /** Writes the plugin and the flags, each with a zero byte, where the launcher has asked. */
  private static void tellLauncher(Path plugin, List<String> flags) {
    String shortcut = System.getProperty("decorum.shortcut", "");
    if (shortcut.isEmpty()) {
      return;
    }
    try {
      OutputFile.write(
          Path.of(shortcut), out -> out.write(plugin + "\0" + String.join("\0", flags) + "\0"));
    } catch (InputException readOnly) {
      // The next compile comes this way again.
    }
  }

  private static int decide(Context context) throws IOException {
    Decoration decoration = new Decoration(context.home().resolve("rules"));
    byte[] facts = System.in.readAllBytes();
    if (facts.length == 0) {
      return INCOMPLETE;
    }
    Results results =
        decoration.solve(
            Decoration.factsOf(new UnitFacts(facts)),
            List.of("optnone_cc_decorates", "optnone_cc_reports"));
    StringBuilder answer = new StringBuilder();
    results.rows("optnone_cc_decorates").forEach(row -> answer.append("d" + row.text(0) + '\0'));
    results.rows("optnone_cc_reports").stream()
        .map(row -> (row.text(1).equals("error") ? "e" : "w") + row.text(0) + " " + row.text(2))
        .sorted()
        .forEachOrdered(record -> answer.append(ConsoleLog.printable(record)).append('\0'));
    context.out().print(answer.append("Z\0"));
    return CLEAN;
  }
}
