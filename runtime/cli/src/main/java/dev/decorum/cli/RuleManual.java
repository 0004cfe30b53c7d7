package dev.decorum.cli;

import static java.util.stream.Collectors.joining;

import dev.decorum.analysis.Checks;
import dev.decorum.analysis.Spelling;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.Rule;
import dev.decorum.facts.InputException;
import dev.decorum.report.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The documentation that rule files hold: checks with their help, and relations' comments. */
final class RuleManual {
  private final Program rules;
  private final Path folder;
  private final Checks checks;

  RuleManual(Program rules, Path folder) {
    this.rules = rules;
    this.folder = folder;
    checks = Checks.of(rules);
  }

  String checkList() {
    return checks.byId().values().stream().map(this::describe).collect(joining("\n"));
  }

  String relationList() {
    StringBuilder text = new StringBuilder();
    relationsByFile()
        .forEach(
            (file, relations) -> {
              text.append(text.isEmpty() ? "" : "\n").append(file).append('\n');
              relations.forEach(relation -> text.append("  " + signature(relation) + "\n"));
            });
    return text.toString();
  }

  /** Documents a check, or a relation by its full name or by its name inside a component. */
  String entry(String name) {
    List<String> entries = new ArrayList<>();
    Check check = checks.byId().get(name);
    if (check != null) {
      entries.add(describe(check));
    }
    Map<Location, List<Declaration>> instances = new LinkedHashMap<>();
    for (Declaration relation : rules.relations()) {
      if (relation.name().equals(name) || relation.name().endsWith("." + name)) {
        instances.computeIfAbsent(relation.location(), at -> new ArrayList<>()).add(relation);
      }
    }
    instances.values().forEach(same -> entries.add(describe(same)));
    if (entries.isEmpty()) {
      List<String> known = new ArrayList<>(checks.byId().keySet());
      rules.relations().forEach(r -> known.add(r.name().substring(r.name().lastIndexOf('.') + 1)));
      throw new InputException(
          "no check or relation is named '"
              + name
              + "'"
              + Spelling.advice(name, known, "'decorum rules [--relations]' lists them"));
    }
    return String.join("\n", entries);
  }

  String reference() {
    StringBuilder page =
        new StringBuilder(
            """
            # Checks and relations

            `decorum rules --markdown` writes this page from the rule files.

            ## Checks

            | rule | severity | meaning | way out |
            | --- | --- | --- | --- |
            """);
    for (Check check : checks.byId().values()) {
      page.append(row(code(check.rule()), severity(check), check.summary(), check.help()));
    }
    page.append(
        """

        ## Relations

        These are the facts that front ends supply and the results that reports read. For a
        relation of the core or of a pack, run `decorum rules NAME`.
        """);
    relationsByFile()
        .forEach(
            (file, relations) -> {
              if (file.startsWith("schema/")) {
                page.append("\n### " + file + "\n\n| relation | meaning |\n| --- | --- |\n");
                relations.forEach(one -> page.append(row(code(signature(one)), one.doc())));
              }
            });
    return page.toString();
  }

  private String describe(Check check) {
    String head = check.rule() + " (" + severity(check) + ")\n";
    return head + check.summary().indent(2) + check.help().indent(2);
  }

  private String describe(List<Declaration> instances) {
    StringBuilder text = new StringBuilder();
    instances.forEach(relation -> text.append(signature(relation)).append('\n'));
    Declaration first = instances.get(0);
    text.append(first.doc().isBlank() ? "" : first.doc().indent(2) + "\n");
    text.append(first.input() ? "  an input, declared at " : "  declared at ");
    text.append(place(first.location())).append('\n');
    List<String> names = instances.stream().map(Declaration::name).toList();
    rules.rules().stream()
        .filter(rule -> names.contains(rule.relation()))
        .map(Rule::location)
        .map(this::place)
        .distinct()
        .forEach(place -> text.append("  derived at ").append(place).append('\n'));
    return text.toString();
  }

  private String severity(Check check) {
    boolean off = checks.offByDefault().contains(check.rule());
    return check.severity().label() + (off ? ", with --enable" : "");
  }

  private SortedMap<String, List<Declaration>> relationsByFile() {
    SortedMap<String, List<Declaration>> byFile = new TreeMap<>();
    for (Declaration relation : rules.relations()) {
      byFile.computeIfAbsent(file(relation.location()), file -> new ArrayList<>()).add(relation);
    }
    return byFile;
  }

  private String place(Location location) {
    return file(location) + ":" + location.line();
  }

  private String file(Location location) {
    Path file = Path.of(location.file()).normalize();
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }

  private static String signature(Declaration relation) {
    return relation.attributes().stream()
        .map(column -> column.name() + ": " + column.type())
        .collect(joining(", ", relation.name() + "(", ")"));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String row(String... cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(' ').append(markdownCell(cell)).append(" |");
    }
    return row.append('\n').toString();
  }

  /** Keeps a comment's code spans, and lets nothing else in it become markup. */
  private static String markdownCell(String text) {
    String[] parts = text.strip().replaceAll("\\s+", " ").replace("|", "\\|").split("`", -1);
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = parts[i].replaceAll("[<*\\[]", "\\\\$0");
    }
    return String.join("`", parts);
  }
}
