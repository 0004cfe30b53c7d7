package dev.decorum.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The list of commands. Only the one that runs is ever inspected, which keeps start-up short. */
public final class Commands {
  private static final Map<String, Class<? extends Subcommand>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("check", CheckCommand.class);
    ALL.put("attributes", AttributesCommand.class);
    ALL.put("why", WhyCommand.class);
    ALL.put("suggest", SuggestCommand.class);
    ALL.put("lower", LowerCommand.class);
    ALL.put("lldb", LldbCommand.class);
    ALL.put("facts", FactsCommand.class);
    ALL.put("query", QueryCommand.class);
    ALL.put("datalog", DatalogCommand.class);
    ALL.put("cc", CcCommand.class);
    ALL.put("rules", RulesCommand.class);
    ALL.put("doctor", DoctorCommand.class);
  }

  private Commands() {}

  /** Returns every command under the root, for help, the man page and shell completion. */
  public static CommandLine tree() {
    return ArgumentParser.tree(ALL);
  }

  static int run(List<String> arguments, Context context) throws IOException, InterruptedException {
    Class<? extends Subcommand> type = arguments.isEmpty() ? null : ALL.get(arguments.get(0));
    if (type == null) {
      return ArgumentParser.answerRoot(ALL, arguments, context);
    }
    Subcommand command = create(type);
    List<String> words = arguments.subList(1, arguments.size());
    if (command instanceof Subcommand.Verbatim verbatim && !words.equals(List.of("--help"))) {
      verbatim.accept(words);
    } else if (!ArgumentParser.parse(command, arguments.get(0), words, context)) {
      return Subcommand.CLEAN;
    }
    return command.run(context);
  }

  static Subcommand create(Class<? extends Subcommand> type) {
    try {
      return type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " needs a constructor without parameters", e);
    }
  }
}
