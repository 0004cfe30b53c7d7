package dev.decorum.souffle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The file that Soufflé is started on. It includes the rule files where they are, so that messages
 * point into them, and adds quoted input and output, in which any symbol survives.
 *
 * @param preprocessed whether a rule file needs the C preprocessor
 */
record MainProgram(String text, boolean preprocessed) {
  private static final String GOAL_RELATION = "decorum_goal";
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*[a-z]");

  static MainProgram of(
      RuleSources sources, PlainRules rules, Collection<String> inputs, Collection<String> outputs)
      throws IOException {
    StringBuilder text = new StringBuilder();
    boolean preprocessed = false;
    for (Path original : sources.roots()) {
      Path root = rules.nameOf(original);
      if (DIRECTIVE.matcher(Files.readString(rules.absolute(original), ISO_8859_1)).find()) {
        preprocessed = true;
        text.append("#include \"").append(headerName(root)).append("\"\n");
      } else {
        text.append(".include \"").append(escape(root.toString())).append("\"\n");
      }
    }
    String goal = sources.goal();
    if (goal != null) {
      appendGoal(text, sources.checked().relation(Program.GOAL).orElseThrow(), goal);
    }
    inputs.forEach(name -> appendDirective(text, ".input", name, inputFile(name)));
    outputs.forEach(name -> appendDirective(text, ".output", name, outputFile(name)));
    return new MainProgram(text.toString(), preprocessed);
  }

  static String inputFile(String relation) {
    return nameOf(relation) + ".decorum-in";
  }

  static String outputFile(String relation) {
    return nameOf(relation) + ".decorum-out";
  }

  private static String nameOf(String relation) {
    return relation.equals(Program.GOAL) ? GOAL_RELATION : relation;
  }

  private static void appendDirective(
      StringBuilder text, String directive, String relation, String file) {
    text.append(directive + " " + nameOf(relation));
    text.append("(IO=file, rfc4180=true, filename=\"" + file + "\")\n");
  }

  private static void appendGoal(StringBuilder text, Declaration goal, String body) {
    List<String> columns = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    for (Attribute column : goal.attributes()) {
      boolean compound = column.kind() == Kind.RECORD || column.kind() == Kind.ADT;
      String type = compound ? column.type() : column.types().get(column.types().size() - 1);
      columns.add(column.name() + ": " + type);
      variables.add(column.name());
    }
    String sentence = body.strip();
    text.append(".decl " + GOAL_RELATION + "(" + String.join(", ", columns) + ")\n");
    text.append(GOAL_RELATION + "(" + String.join(", ", variables) + ") :-\n");
    text.append(sentence).append(sentence.endsWith(".") ? "\n" : "\n.\n");
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }

  /** The C preprocessor knows no escapes in a file's name. */
  private static String headerName(Path file) {
    String name = file.toString();
    if (name.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')) {
      throw new DatalogException(
          "Soufflé's preprocessor cannot read " + name,
          "move the file to a path without quotes or line breaks");
    }
    return name;
  }
}
