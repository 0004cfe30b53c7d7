package dev.decorum.clang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.decorum.facts.Digest;
import dev.decorum.facts.Workplace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A clang with its plugin, as one run uses it. */
final class Toolchain {
  private static final List<String> ROOT_FLAGS =
      List.of("--sysroot=", "--gcc-toolchain=", "-isysroot");

  /** Where clang picks the newest C++ library, and how many levels down the versions are named. */
  private static final Map<String, Integer> LIBRARY_FOLDERS =
      Map.of("lib/gcc", 2, "lib64/gcc", 2, "lib/gcc-cross", 2, "include/c++", 1);

  private static final String PLUGIN_FLAG = "-fplugin=";

  /** What {@code -march=native} stands for, which matters where machines share a cache. */
  private static final class Processor {
    static final String FEATURES = readFeatures();

    private static String readFeatures() {
      try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), ISO_8859_1)) {
        return lines
            .takeWhile(line -> !line.isEmpty())
            .filter(line -> line.matches("(model|cpu family|flags|Features|CPU part).*"))
            .collect(joining("\n", "\n", ""));
      } catch (IOException unknown) {
        return "";
      }
    }
  }

  final Clang clang;
  final Plugin plugin;
  private final String description;
  private final Map<Path, String> librariesByRoot = new ConcurrentHashMap<>();
  private final Map<Path, String> statesByPlugin = new ConcurrentHashMap<>();

  Toolchain(String clangName, Workplace workplace) {
    clang = Clang.find(clangName);
    plugin = new Plugin(clang, workplace);
    StringBuilder text = new StringBuilder("clang " + clang.version());
    text.append(" with exporter ").append(plugin.sourceDigest());
    text.append('\n').append(clang.identity());
    for (String name : Child.SEARCH_VARIABLES) {
      text.append('\n').append(System.getenv().getOrDefault(name, ""));
    }
    description = text + libraries(Path.of("/usr")) + libraries(clang.prefix());
  }

  /** Describes all that decides the facts, beside the flags and the files that clang reports. */
  String describe(List<String> flags, Path directory) {
    String text = description;
    for (String flag : flags) {
      for (String name : ROOT_FLAGS) {
        if (flag.startsWith(name)) {
          Path root = Path.of(flag.substring(name.length()));
          text = text.concat(libraries(root) + libraries(root.resolve("usr")));
        }
      }
      if (flag.startsWith("-m") && flag.endsWith("=native")) {
        text = text.concat(Processor.FEATURES);
      } else if (flag.startsWith(PLUGIN_FLAG)) {
        text = text.concat(stateOf(directory.resolve(flag.substring(PLUGIN_FLAG.length()))));
      }
    }
    return text;
  }

  private String stateOf(Path usersPlugin) {
    return statesByPlugin.computeIfAbsent(
        usersPlugin,
        file -> {
          try {
            return "\n" + new Digest().addContent(file).hex();
          } catch (IOException leftToClang) {
            return "";
          }
        });
  }

  /** The driver looks at these before the plugin is loaded, so no unit reports them as inputs. */
  private String libraries(Path root) {
    return librariesByRoot.computeIfAbsent(
        root,
        unused -> {
          StringBuilder text = new StringBuilder();
          for (String folder : LIBRARY_FOLDERS.keySet().stream().sorted().toList()) {
            list(root.resolve(folder).toFile(), LIBRARY_FOLDERS.getOrDefault(folder, 0), text);
          }
          return text.toString();
        });
  }

  private static void list(File folder, int depth, StringBuilder text) {
    File[] children = folder.listFiles();
    if (children == null) {
      return;
    }
    Arrays.sort(children);
    for (File child : children) {
      if (depth > 1) {
        list(child, depth - 1, text);
      } else {
        text.append('\n').append(child);
      }
    }
  }
}
