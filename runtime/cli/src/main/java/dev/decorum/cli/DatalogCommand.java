package dev.decorum.cli;

import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.ProgramLoader;
import dev.decorum.datalog.Run;
import dev.decorum.datalog.Solution;
import dev.decorum.facts.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a program in Soufflé's language on the embedded engine, under Soufflé's flags. */
@Command(description = "Run a Soufflé program on the embedded engine.")
final class DatalogCommand implements Subcommand {
  private static final String CONSOLE = "-";

  @Parameters(arity = "1..*", paramLabel = "PROGRAM.dl", description = "The rule files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-F", "--fact-dir"},
      paramLabel = "DIR",
      description = "Read .facts files from DIR (default: the working directory).")
  private @Nullable String factFolder;

  @Option(
      names = {"-D", "--output-dir"},
      paramLabel = "DIR",
      description = "Write .csv files to DIR (default: the working directory); - prints them.")
  private @Nullable String outputFolder;

  @Option(
      names = {"-I", "--include-dir"},
      paramLabel = "DIR",
      description = "Look for included files in DIR too.")
  private List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = {"-M", "--macro"},
      paramLabel = "MACROS",
      description = "Define macros, as in -M 'DEBUG DEPTH=3'.")
  private List<String> macros = new ArrayList<>();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Use N threads (default: auto, which is every core).")
  private String jobs = "auto";

  @Option(
      names = {"-p", "--profile"},
      paramLabel = "FILE",
      description = "Rank the rules by time and tuples, in FILE; - is standard error.")
  private @Nullable String profile;

  @Option(
      names = {"-P", "--pragma"},
      paramLabel = "KEY[:VALUE]",
      description = "Set a pragma.")
  private List<String> pragmas = new ArrayList<>();

  @Option(
      names = {"-w", "--no-warn"},
      description = "Print no warnings.")
  private boolean quiet;

  @Option(names = "--legacy", description = "Let a head take values of any type of the right kind.")
  private boolean legacy;

  @Option(
      names = "--inline-exclude",
      paramLabel = "RELATIONS",
      description = "Do not inline these relations.")
  private @Nullable String notInline;

  @Option(
      names = {"-m", "--magic-transform"},
      paramLabel = "RELATIONS",
      description = "Derive only the tuples in demand of these relations, or with * of all.")
  private @Nullable String magic;

  @Option(
      names = "--magic-transform-exclude",
      paramLabel = "RELATIONS",
      description = "Leave these relations out of that.")
  private @Nullable String notMagic;

  // Soufflé's tuning flags change no result, so scripts that pass them keep working.
  @Option(
      names = {"-c", "--compile", "-C", "--compile-many", "--no-preprocessor", "-v", "--verbose"},
      hidden = true)
  boolean[] ignoredSwitches = {};

  @Option(
      names = {
        "-z",
        "--disable-transformers",
        "-a",
        "--auto-schedule",
        "-L",
        "--library-dir",
        "-W",
        "--warn",
        "--wno"
      },
      hidden = true)
  List<String> ignoredSettings = new ArrayList<>();

  @Option(
      names = {"-o", "--dl-program", "-g", "--generate", "-G", "--generate-many", "-s", "--swig"},
      hidden = true)
  private @Nullable String generated;

  @Option(
      names = {"-l", "--libraries"},
      hidden = true)
  private @Nullable String libraries;

  @Option(
      names = {"-t", "--provenance"},
      hidden = true)
  private @Nullable String provenance;

  @Override
  public int run(Context context) throws IOException {
    if (generated != null) {
      throw new InputException(
          "generating C++ (-o, -g, -G, -s) is not supported; drop the flag to run the program");
    }
    if (libraries != null) {
      throw new InputException("native functors (-l) are not supported; run this on Soufflé");
    }
    if (provenance != null && !provenance.equals("none")) {
      throw new InputException(
          "the provenance shell (-t) is not supported; 'decorum query --proof' prints proofs");
    }
    int threads = threads();
    Program program = load();
    warn(program.warnings(), context);
    String facts = factFolder != null ? factFolder : program.pragma("fact-dir").orElse(".");
    String output = outputFolder != null ? outputFolder : program.pragma("output-dir").orElse(".");
    Path destination = output.equals(CONSOLE) ? Path.of(CONSOLE) : context.resolve(output);
    Run run =
        program
            .newRun()
            .threads(threads)
            .useFiles(context.resolve(facts), destination, context.out());
    Solution solution = (profile == null ? run : run.profile()).solve();
    warn(solution.warnings(), context);
    if (profile != null) {
      writeProfile(solution, profile, context);
    }
    return CLEAN;
  }

  private int threads() {
    try {
      int count = jobs.equals("auto") ? 0 : Integer.parseUnsignedInt(jobs);
      return count <= 0 ? Runtime.getRuntime().availableProcessors() : count;
    } catch (NumberFormatException e) {
      throw new InputException("-j takes a number of threads or 'auto', not '" + jobs + "'", e);
    }
  }

  private Program load() {
    ProgramLoader loader = Program.loader();
    for (Path file : files) {
      loader.file(file);
    }
    for (Path folder : includeFolders) {
      loader.includeFolder(folder);
    }
    for (String definition : String.join(" ", macros).split(" ", -1)) {
      String[] parts = definition.split("=", 2);
      if (!definition.isEmpty()) {
        loader.define(parts[0], parts.length > 1 ? parts[1] : "1");
      }
    }
    for (String pragma : pragmas) {
      String[] parts = pragma.split(":", 2);
      loader.pragma(parts[0], parts.length > 1 ? parts[1] : "");
    }
    setPragma(loader, "legacy", legacy ? "" : null);
    setPragma(loader, "inline-exclude", notInline);
    setPragma(loader, "magic-transform", magic);
    setPragma(loader, "magic-transform-exclude", notMagic);
    return loader.load();
  }

  private static void setPragma(ProgramLoader loader, String key, @Nullable String value) {
    if (value != null) {
      loader.pragma(key, value);
    }
  }

  private void warn(List<Diagnostic> warnings, Context context) {
    for (Diagnostic warning : quiet ? List.<Diagnostic>of() : warnings) {
      context.err().println(ConsoleLog.printable(warning.toString()));
    }
  }

  private static void writeProfile(Solution solution, String file, Context context)
      throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream table = new PrintStream(text, true, StandardCharsets.UTF_8);
    ProfileTable.print(solution.profile(), Location::toString, table);
    if (file.equals(CONSOLE)) {
      text.writeTo(context.err());
    } else {
      Files.write(context.resolve(file), text.toByteArray());
    }
  }
}
