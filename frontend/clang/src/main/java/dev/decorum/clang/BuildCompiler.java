package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a build's compiler tells. That compiler is never run.
 *
 * @param position its place in the command; launchers such as ccache stand before it
 * @param family "clang", "gcc", "msvc" or "unknown"
 * @param forcesCpp whether it takes {@code .c} files for C++, as {@code g++} does
 * @param takesMsvcFlags whether its flags are those of {@code cl.exe}
 * @param target the triple in a cross compiler's name, or empty
 */
record BuildCompiler(
    int position, String family, boolean forcesCpp, boolean takesMsvcFlags, String target) {

  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?<prefix>[\\w.-]{1,80}?)-)??(?<driver>clang-cl|clang\\+\\+|clang|gcc|g\\+\\+|cc|c\\+\\+|cl)"
              + "(?:-[\\d.]+)?(?:-posix|-win32)?(?:\\.exe)?");

  static BuildCompiler find(List<String> command, Path directory) {
    BuildCompiler found = new BuildCompiler(0, "unknown", false, false, "");
    for (int i = 0; i < command.size() && !command.get(i).startsWith("-"); i++) {
      Matcher name = NAME.matcher(baseName(command.get(i)));
      // The last match wins, because `decorum cc` stands before the real compiler.
      if (name.matches() && !command.get(i).contains("=")) {
        String driver = name.group("driver");
        String prefix = name.group("prefix");
        found =
            new BuildCompiler(
                i,
                familyOf(driver, command.get(i), directory),
                driver.endsWith("++"),
                driver.endsWith("cl"),
                prefix != null && prefix.contains("-") ? prefix : "");
      }
    }
    return found;
  }

  private static String familyOf(String driver, String word, Path directory) {
    return switch (driver) {
      case "clang", "clang++", "clang-cl" -> "clang";
      case "gcc", "g++" -> "gcc";
      case "cl" -> "msvc";
      default -> familyBehindLink(word, directory);
    };
  }

  /** {@code cc} and {@code c++} are links to the system's compiler. */
  private static String familyBehindLink(String word, Path directory) {
    Path link = word.contains("/") ? directory.resolve(word) : Path.of("/usr/bin", word);
    String name = Files.exists(link) ? baseName(FileNames.real(link).toString()) : "";
    if (name.contains("clang")) {
      return "clang";
    }
    return name.contains("gcc") || name.contains("g++") ? "gcc" : "unknown";
  }

  private static String baseName(String word) {
    int slash = Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\'));
    return word.substring(slash + 1).toLowerCase(Locale.ROOT);
  }
}
