package dev.decorum.tests.install;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A user who is not root, with a home of their own and nothing of the test's environment. */
final class Newcomer {
  private static final String NOBODY = "65534";
  private static final boolean TEST_IS_ROOT = System.getProperty("user.name").equals("root");

  private Newcomer() {}

  /** Hands {@code home} over, and returns a terminal in it. Its parents must be open to all. */
  static Terminal at(Path home) throws IOException {
    // Building the plugin takes long, and the same source and clang give the same one.
    Path plugin = builtPlugin(home);
    Path tools = Files.createDirectories(home.resolve(".cache/decorum/tools"));
    Files.copy(plugin, tools.resolve(plugin.getFileName()));

    Map<String, String> environment =
        Map.of(
            "HOME",
            home.toString(),
            "PATH",
            "/usr/bin:/bin",
            "JAVA_HOME",
            System.getProperty("java.home"),
            "DECORUM_ARCHIVE",
            "off");
    Terminal terminal = new Terminal(home, environment, List.of("env"));
    if (!TEST_IS_ROOT) {
      return terminal;
    }
    terminal.output("chown", "-R", NOBODY + ":" + NOBODY, ".");
    return terminal.through(
        "setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups", "env");
  }

  /** Returns the plugin in the cache of the user who runs the tests. */
  private static Path builtPlugin(Path anyFolder) {
    return Pattern.compile("loads from (.*)")
        .matcher(Decorum.in(anyFolder).run("doctor").out())
        .results()
        .map(found -> Path.of(found.group(1)))
        .findFirst()
        .orElseThrow();
  }
}
