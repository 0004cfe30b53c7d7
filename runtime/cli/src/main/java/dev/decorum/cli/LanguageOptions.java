package dev.decorum.cli;

import dev.decorum.facts.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The options that front ends and rules read: each value becomes an {@code option} fact. */
final class LanguageOptions {
  private static final List<String> COMPILERS = List.of("clang", "dmd");

  @Option(
      names = "--compat",
      paramLabel = "clang|dmd",
      split = ",",
      hideParamSyntax = true,
      description = "Give that compiler's own answers: clang 22's, or today's D.")
  private List<String> compat = new ArrayList<>();

  @Option(
      names = "--precise",
      description = "Depart from the specification where the generated code proves it wrong.")
  private boolean precise;

  @Option(
      names = "--enable",
      paramLabel = "RULE",
      split = ",",
      description = "Switch a rule on (repeatable).")
  private List<String> enable = new ArrayList<>();

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      split = ",",
      description = "Switch a rule off (repeatable).")
  private List<String> disable = new ArrayList<>();

  @Option(
      names = "--d-version",
      paramLabel = "ID",
      split = ",",
      description = "Set a version identifier for D (repeatable).")
  private List<String> dVersions = new ArrayList<>();

  @Option(
      names = "--d-defaults",
      paramLabel = "ATTRIBUTE",
      split = ",",
      description = "Apply these attributes on top of D's default set.")
  private List<String> dDefaults = new ArrayList<>();

  @Option(
      names = "--d-import",
      paramLabel = "DIR",
      description = "Add an import folder for D (repeatable).")
  private List<Path> dImports = new ArrayList<>();

  @Option(
      names = "--swift-define",
      paramLabel = "NAME",
      split = ",",
      description = "Set a flag for Swift's #if (repeatable).")
  private List<String> swiftDefines = new ArrayList<>();

  /** Joins the project's values and the command line's. Where they conflict, the latter win. */
  Map<String, List<String>> values(ProjectFile project) {
    for (String compiler : compat) {
      if (!COMPILERS.contains(compiler)) {
        throw new InputException("--compat takes clang or dmd, not '" + compiler + "'");
      }
    }
    Map<String, List<String>> values = new TreeMap<>();
    boolean likeClang = compat.contains("clang");
    add(
        values,
        "compat",
        without(project.values("compat"), precise ? List.of("clang") : List.of()));
    add(values, "compat", compat);
    add(
        values,
        "precise",
        precise ? List.of("") : likeClang ? List.of() : project.values("precise"));
    add(values, "enable", without(project.values("enable"), disable));
    add(values, "enable", enable);
    add(values, "disable", without(project.values("disable"), enable));
    add(values, "disable", disable);
    add(values, "compiler-flag", project.values("compiler-flags"));
    add(values, "d-version", project.values("d-version"));
    add(values, "d-version", dVersions);
    add(values, "d-defaults", project.values("d-defaults"));
    add(values, "d-defaults", dDefaults);
    add(values, "d-import", project.paths("d-import"));
    add(values, "d-import", dImports);
    add(values, "swift-define", project.values("swift-define"));
    add(values, "swift-define", swiftDefines);
    if (values.containsKey("precise")
        && values.getOrDefault("compat", List.of()).contains("clang")) {
      throw new InputException("--precise and --compat clang ask for different answers; drop one");
    }
    return values;
  }

  private static List<String> without(List<String> values, List<String> unwanted) {
    List<String> rest = new ArrayList<>(values);
    rest.removeAll(unwanted);
    return rest;
  }

  private static void add(Map<String, List<String>> values, String name, List<?> more) {
    for (Object value : more) {
      values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value.toString().strip());
    }
  }
}
