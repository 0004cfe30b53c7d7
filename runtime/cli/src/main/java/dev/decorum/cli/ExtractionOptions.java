package dev.decorum.cli;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and within which limits facts are extracted and kept. */
final class ExtractionOptions {
  private static final String SIZE = "([1-9]\\d{0,5}) ?([KMGT])(?:I?B)?";

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "Where facts and answers are kept between runs.")
  private @Nullable Path cacheFolder;

  @Option(names = "--no-cache", description = "Neither read nor keep facts and answers.")
  private boolean noCache;

  @Option(
      names = "--cache-size",
      paramLabel = "SIZE",
      description = "The most that the cache may hold (default: 4G).")
  private @Nullable String cacheSize;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most time that clang may spend on one unit (default: 600).")
  private @Nullable Integer timeLimit;

  @Option(
      names = "--memory-limit",
      paramLabel = "SIZE",
      description = "The most memory that clang may use for one unit (default: 8G).")
  private @Nullable String memoryLimit;

  @Option(
      names = "--clang",
      paramLabel = "PROGRAM",
      description = "The clang that parses C, C++ and Objective-C (default: clang-22).")
  private @Nullable String clang;

  @Option(names = "--no-shared-headers", description = "Parse every unit's headers anew.")
  private boolean noSharedHeaders;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Extract on this Spark cluster, such as spark://HOST:7077.")
  private @Nullable String spark;

  ExtractionSettings settings(Log log, Context context) {
    ExtractionSettings settings =
        new ExtractionSettings(context.home(), context.directory(), log)
            .shareWork(!noSharedHeaders)
            .showProgress(context.errIsTerminal());
    if (noCache) {
      settings.cache(null);
    } else if (cacheFolder != null) {
      if (Files.exists(cacheFolder) && !Files.isDirectory(cacheFolder)) {
        throw new InputException("--cache-dir takes a folder, and " + cacheFolder + " is a file");
      }
      settings.cache(cacheFolder);
    }
    if (cacheSize != null) {
      settings.cacheSize(bytesOf("--cache-size", cacheSize));
    }
    if (memoryLimit != null) {
      settings.memoryLimit(bytesOf("--memory-limit", memoryLimit));
    }
    if (timeLimit != null) {
      if (timeLimit < 1) {
        throw new InputException("--time-limit takes seconds from 1, not " + timeLimit);
      }
      settings.timeLimit(Duration.ofSeconds(timeLimit));
    }
    return spark == null ? settings : settings.spark(spark, context.environment());
  }

  /** Adds the choice of clang to the options that front ends read. */
  Map<String, List<String>> withClang(Map<String, List<String>> options, Context context) {
    Map<String, List<String>> all = new TreeMap<>(options);
    if (clang != null) {
      all.put("clang", List.of(clang.contains("/") ? context.resolve(clang).toString() : clang));
    }
    return all;
  }

  private static long bytesOf(String option, String size) {
    Matcher form = Pattern.compile(SIZE).matcher(size.toUpperCase(Locale.ROOT));
    if (!form.matches()) {
      throw new InputException(option + " takes a size such as 500M or 4G, not '" + size + "'");
    }
    return Long.parseLong(form.group(1)) << (10 * (1 + "KMGT".indexOf(form.group(2))));
  }
}
