package dev.decorum.cli;

import dev.decorum.facts.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up in the same way for every command. */
final class ArgumentParser {
  private static final int HELP_WIDTH = 100;

  static {
    // Picocli would otherwise load dates, SQL and Groovy by reflection, in every run.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** As a lambda, it would keep all of picocli's converters out of the archive of classes. */
  private record PathConverter(Context context) implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      return context.resolve(name);
    }
  }

  private ArgumentParser() {}

  /** Fills the command's options. Returns false if the user asked for help, and has had it. */
  static boolean parse(Subcommand command, String name, List<String> words, Context context) {
    CommandLine line = of(command).setCommandName("decorum " + name);
    line.registerConverter(Path.class, new PathConverter(context));
    List<String> own =
        command instanceof AnalyzingCommand analyzing
            ? analyzing.takeCompilerArguments(words)
            : words;
    if (parse(line, own).isUsageHelpRequested()) {
      line.setSeparator(" ").usage(context.out(), context.colour() ? Ansi.ON : Ansi.OFF);
      return false;
    }
    return true;
  }

  /** Answers a command line that names no command. */
  static int answerRoot(
      Map<String, Class<? extends Subcommand>> commands, List<String> words, Context context) {
    if (words.equals(List.of("--version")) || words.equals(List.of("-V"))) {
      context.out().println("decorum " + Version.current());
      return Subcommand.CLEAN;
    }
    CommandLine root = tree(commands);
    if (words.isEmpty()) {
      root.usage(context.err(), Ansi.OFF);
      return Subcommand.INCOMPLETE;
    }
    if (words.get(0).equals("help")) {
      CommandLine topic = words.size() > 1 ? root.getSubcommands().get(words.get(1)) : null;
      root = topic == null ? root : topic;
    } else {
      parse(root, words.subList(0, 1));
    }
    root.usage(context.out(), context.colour() ? Ansi.ON : Ansi.OFF);
    return Subcommand.CLEAN;
  }

  static CommandLine tree(Map<String, Class<? extends Subcommand>> commands) {
    CommandSpec spec = CommandSpec.create().name("decorum").version(Version.current());
    spec.usageMessage()
        .description(
            "A static analyzer for function attributes in C, C++, Objective-C, D and Swift.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nRun 'decorum COMMAND --help' for the options of a command.");
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine root = of(spec);
    commands.forEach((name, type) -> root.addSubcommand(name, of(Commands.create(type))));
    return root.setSeparator(" ");
  }

  private static CommandLine of(Object command) {
    CommandLine line =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .setUsageHelpWidth(HELP_WIDTH);
    CommandSpec spec = line.getCommandSpec();
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false).longOptionsMaxWidth(28);
    if (!spec.optionsMap().containsKey("--help")) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    return line;
  }

  private static ParseResult parse(CommandLine line, List<String> words) {
    try {
      return line.parseArgs(words.toArray(new String[0]));
    } catch (ParameterException mistake) {
      String advice = "run '" + line.getCommandName() + " --help' for the usage";
      if (mistake instanceof UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        advice = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
      throw new InputException(faultIn(mistake) + "; " + advice, mistake);
    }
  }

  /** Picocli's own words speak of indexes and of Java's constants. */
  private static String faultIn(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      boolean wantsCommand = !mistake.getCommandLine().getSubcommands().isEmpty();
      String kind =
          unmatched.isUnknownOption()
              ? "unknown option"
              : wantsCommand ? "unknown command" : "unexpected argument";
      return kind + " '" + unmatched.getUnmatched().get(0) + "'";
    }
    if (mistake.getArgSpec() instanceof OptionSpec option
        && option.type().isEnum()
        && mistake.getValue() != null) {
      List<String> values =
          Stream.of(option.type().getEnumConstants())
              .map(value -> value.toString().toLowerCase(Locale.ROOT))
              .toList();
      int last = values.size() - 1;
      return "%s takes %s or %s, not '%s'"
          .formatted(
              option.longestName(),
              String.join(", ", values.subList(0, last)),
              values.get(last),
              mistake.getValue());
    }
    return String.valueOf(mistake.getMessage());
  }
}
