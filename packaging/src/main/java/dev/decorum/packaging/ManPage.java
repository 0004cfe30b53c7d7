package dev.decorum.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes decorum(1) from the same model as {@code --help}, so that the two cannot disagree. */
final class ManPage {
  /** The command whose options are the model for all that analyze source. */
  private static final String MAIN_COMMAND = "check";

  private record Item(String term, String text) {}

  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec root, String date) throws IOException {
    ManPage page = new ManPage();
    page.line(".TH DECORUM 1 " + date + " \"Decorum " + root.version()[0] + "\" \"User Commands\"");
    page.line(part("opening.roff"));
    page.addCommands(root.subcommands());
    page.line(part("closing.roff"));
    return page.roff.toString();
  }

  private void addCommands(Map<String, CommandLine> commands) {
    Map<String, List<Item>> items = new LinkedHashMap<>();
    commands.forEach((name, command) -> items.put(name, itemsOf(command.getCommandSpec())));
    List<Item> shared = sharedItems(items);

    line(".SH COMMANDS");
    for (Map.Entry<String, CommandLine> command : commands.entrySet()) {
      CommandSpec spec = command.getValue().getCommandSpec();
      List<Item> own = new ArrayList<>(items.getOrDefault(command.getKey(), List.of()));
      line(".SS \"" + escaped(synopsis(command.getKey(), spec)) + "\"");
      line(escaped(String.join(" ", spec.usageMessage().description())));
      if (own.containsAll(shared)) {
        own.removeAll(shared);
        line("It takes the \\fBANALYSIS OPTIONS\\fR below.");
      }
      own.forEach(this::addItem);
    }
    line(".SH ANALYSIS OPTIONS");
    shared.forEach(this::addItem);
  }

  /** Returns what every command has that has most of the main command's options. */
  private static List<Item> sharedItems(Map<String, List<Item>> items) {
    List<Item> main = items.getOrDefault(MAIN_COMMAND, List.of());
    List<Item> shared = new ArrayList<>(main);
    for (List<Item> other : items.values()) {
      if (other.stream().filter(main::contains).count() > main.size() / 2) {
        shared.retainAll(other);
      }
    }
    return shared;
  }

  private static String synopsis(String name, CommandSpec spec) {
    StringBuilder synopsis = new StringBuilder("decorum " + name);
    if (spec.options().stream().anyMatch(option -> !option.usageHelp())) {
      synopsis.append(" [OPTION...]");
    }
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
      synopsis.append(' ').append(parameter.arity().min() > 0 ? label : "[" + label + "]");
    }
    return synopsis.toString();
  }

  private static List<Item> itemsOf(CommandSpec spec) {
    return Stream.<ArgSpec>concat(
            spec.positionalParameters().stream(),
            spec.options().stream().filter(option -> !option.usageHelp()))
        .filter(argument -> !argument.hidden())
        .map(argument -> new Item(termOf(argument), String.join(" ", argument.description())))
        .toList();
  }

  private static String termOf(ArgSpec argument) {
    String label = "\\fI" + escaped(argument.paramLabel()) + "\\fR";
    if (!(argument instanceof OptionSpec option)) {
      return label;
    }
    String names =
        Stream.of(option.names())
            .map(name -> "\\fB" + escaped(name) + "\\fR")
            .collect(Collectors.joining(", "));
    return option.arity().max() == 0 ? names : names + " " + label;
  }

  private void addItem(Item item) {
    line(".TP");
    line(item.term());
    line(escaped(item.text()));
  }

  private void line(String text) {
    roff.append(text).append('\n');
  }

  /** The leading {@code \&} keeps a text that starts with a dot from being a request. */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder("\\&");
    for (int character : text.codePoints().toArray()) {
      escaped.append(
          switch (character) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            case '"' -> "\\(dq";
            case '\'' -> "\\(aq";
            default ->
                character > '~' ? "\\[u%04X]".formatted(character) : Character.toString(character);
          });
    }
    return escaped.toString();
  }

  private static String part(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(ManPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }
}
