package dev.decorum.cli;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.RuleProfile;
import dev.decorum.report.PlainText;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The answer of {@code --profile}. */
final class ProfileTable {
  private static final int BY_TIME = 20;
  private static final int BY_TUPLES = 10;

  private ProfileTable() {}

  static void print(List<RuleProfile> rules, Function<Location, String> display, PrintStream err) {
    long nanoseconds = Math.max(1, rules.stream().mapToLong(rule -> rule.time().toNanos()).sum());
    err.printf(
        Locale.ROOT,
        "%,d rules derived %,d tuples in %.1f ms%n",
        rules.size(),
        rules.stream().mapToLong(RuleProfile::tuples).sum(),
        nanoseconds / 1e6);
    print("slowest rules", rules.stream().limit(BY_TIME).toList(), nanoseconds, display, err);
    Comparator<RuleProfile> mostTuples = Comparator.comparingLong(RuleProfile::tuples).reversed();
    List<RuleProfile> largest = rules.stream().sorted(mostTuples).limit(BY_TUPLES).toList();
    print("rules with the most tuples", largest, nanoseconds, display, err);
  }

  private static void print(
      String title,
      List<RuleProfile> rules,
      long total,
      Function<Location, String> display,
      PrintStream err) {
    err.printf("%n%10s %6s %12s %7s  %s%n", "ms", "share", "tuples", "runs", title);
    for (RuleProfile rule : rules) {
      Location location = rule.rule().location();
      err.printf(
          Locale.ROOT,
          "%10.1f %5.1f%% %,12d %7d  %s%n",
          rule.time().toNanos() / 1e6,
          100.0 * rule.time().toNanos() / total,
          rule.tuples(),
          rule.runs(),
          PlainText.of(rule.rule().relation() + "  " + display.apply(location)));
    }
  }
}
