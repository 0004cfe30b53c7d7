package dev.decorum.analysis;

import dev.decorum.datalog.Program;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.Tuples;
import dev.decorum.facts.InputException;
import dev.decorum.facts.SourceText;
import dev.decorum.report.Check;
import dev.decorum.report.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The checks that rules describe before they have seen any facts.
 *
 * @param offByDefault the ids of those that need {@code --enable}
 */
public record Checks(SortedMap<String, Check> byId, Set<String> offByDefault) {
  public static Checks of(Program rules) {
    Solution solution = rules.newRun().threads(1).want(List.of("check", "off_by_default")).solve();
    SortedMap<String, Check> byId = new TreeMap<>();
    Tuples checks = solution.tuples("check");
    for (int row = 0; row < checks.size(); row++) {
      byId.put(checks.text(row, 0), read(checks, row));
    }
    Set<String> offByDefault = new HashSet<>();
    Tuples off = solution.tuples("off_by_default");
    for (int row = 0; row < off.size(); row++) {
      offByDefault.add(off.text(row, 0));
    }
    return new Checks(byId, offByDefault);
  }

  static Check read(Tuples checks, int row) {
    String id = checks.text(row, 0);
    return new Check(
        id, severity(id, checks.text(row, 1)), checks.text(row, 2), checks.text(row, 3));
  }

  static Severity severity(String rule, String label) {
    return Severity.labelled(label)
        .orElseThrow(
            () ->
                new InputException(
                    "the rule '"
                        + rule
                        + "' has the severity '"
                        + label
                        + "'; write \"error\", \"warning\" or \"note\""));
  }

  /** Returns the ids that the job switches on or off. */
  static List<String> namedIn(Job job) {
    List<String> named = new ArrayList<>(job.options().getOrDefault("enable", List.of()));
    named.addAll(job.options().getOrDefault("disable", List.of()));
    return named;
  }

  /**
   * Refuses a mistyped id. One of a language that this run lacks is accepted, so that one set of
   * options serves every part of a project.
   */
  static void requireKnown(Job job, Program loaded) throws IOException {
    List<String> named = namedIn(job);
    if (named.isEmpty() || of(loaded).byId.keySet().containsAll(named)) {
      return;
    }
    Program all = job.rules().loadAll(null).checked();
    Set<String> known = new TreeSet<>(of(all).byId.keySet());
    known.addAll(undescribedIn(all.files()));
    for (String id : named) {
      if (!known.contains(id)) {
        throw new UnknownRuleException(
            id, Spelling.advice(id, known, "'decorum rules' lists them"));
      }
    }
  }

  /** A rule for {@code finding} is a whole check, even with no {@code check} to describe it. */
  static Set<String> undescribedIn(List<Path> files) throws IOException {
    Pattern head = Pattern.compile("\\bfinding\\s*\\(\\s*\"([^\"\\n]+)\"");
    Set<String> ids = new TreeSet<>();
    for (Path file : files) {
      Matcher matcher = head.matcher(SourceText.read(file).text());
      while (matcher.find()) {
        ids.add(matcher.group(1));
      }
    }
    return ids;
  }
}
