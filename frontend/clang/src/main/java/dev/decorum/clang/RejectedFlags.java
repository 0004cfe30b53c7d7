package dev.decorum.clang;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads from clang's own errors which of another compiler's flags it does not take. */
final class RejectedFlags {
  private static final Pattern QUOTED = Pattern.compile("'([^']+)'");

  private RejectedFlags() {}

  /** Returns those of {@code flags} that an error blames. */
  static List<String> in(String errors, List<String> flags) {
    List<String> rejected = new ArrayList<>();
    for (String line : errors.lines().filter(each -> each.contains("error: ")).toList()) {
      QUOTED
          .matcher(line.split("did you mean", 2)[0])
          .results()
          .flatMap(quoted -> flags.stream().filter(flag -> names(quoted.group(1), flag)))
          .findFirst()
          .ifPresent(rejected::add);
    }
    return rejected;
  }

  /** Clang quotes a flag whole, or only its name or its value. */
  private static boolean names(String quoted, String flag) {
    if (!flag.matches("(?s)-(?:[fmO]|std|-target=).*")) {
      return false;
    }
    int equals = flag.indexOf('=');
    return quoted.equals(flag)
        || (equals > 0
            && (quoted.equals(flag.substring(0, equals + 1))
                || quoted.equals(flag.substring(equals + 1))));
  }
}
