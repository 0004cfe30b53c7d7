package dev.decorum.analysis.extraction;

import dev.decorum.facts.Log;
import dev.decorum.facts.Workplace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How units are extracted. No setting changes the facts of a unit that succeeds. */
public final class ExtractionSettings {
  private static final long DEFAULT_CACHE_SIZE = 4L << 30;

  final Path home;
  final Path directory;
  final Log log;
  @Nullable Path cache = defaultCache();
  long cacheSize = DEFAULT_CACHE_SIZE;
  int jobs = Runtime.getRuntime().availableProcessors();
  boolean showsProgress;
  @Nullable String sparkMaster;
  Map<String, String> environment = Map.of();
  private Duration timeLimit = Duration.ofMinutes(10);
  private long memoryLimit = 8L << 30;
  private boolean sharesWork = true;

  /**
   * Starts from the defaults.
   *
   * @param home the folder that Decorum is installed in
   * @param directory the working directory; paths in bundles move with it
   */
  public ExtractionSettings(Path home, Path directory, Log log) {
    this.home = home;
    this.directory = directory;
    this.log = log;
  }

  /** Returns Decorum's folder in the user's cache home. */
  public static Path userCache() {
    String cacheHome = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    if (cacheHome.startsWith("/")) {
      return Path.of(cacheHome, "decorum");
    }
    String home = System.getenv().getOrDefault("HOME", "");
    return Path.of(
        home.startsWith("/") ? home : System.getProperty("user.home"), ".cache", "decorum");
  }

  /** Returns where facts are kept unless the user names another folder. */
  public static Path defaultCache() {
    return userCache().resolve("facts");
  }

  /** Keeps facts and answers between runs in {@code folder}, or with null nowhere. */
  public ExtractionSettings cache(@Nullable Path folder) {
    cache = folder;
    return this;
  }

  /** Bounds the cache; what was used longest ago goes first. */
  public ExtractionSettings cacheSize(long bytes) {
    cacheSize = bytes;
    return this;
  }

  public ExtractionSettings jobs(int count) {
    jobs = count;
    return this;
  }

  /** Bounds the time that a compiler may spend on one unit. */
  public ExtractionSettings timeLimit(Duration limit) {
    timeLimit = limit;
    return this;
  }

  /** Bounds the resident memory of a compiler. */
  public ExtractionSettings memoryLimit(long bytes) {
    memoryLimit = bytes;
    return this;
  }

  /** Allows or forbids doing once what units have in common, such as parsing their headers. */
  public ExtractionSettings shareWork(boolean allowed) {
    sharesWork = allowed;
    return this;
  }

  /**
   * Extracts on a Spark cluster.
   *
   * @param variables the environment for Spark's driver, which may name {@code SPARK_HOME}
   */
  public ExtractionSettings spark(String master, Map<String, String> variables) {
    sparkMaster = master;
    environment = Map.copyOf(variables);
    return this;
  }

  /** Draws a progress bar on standard error, which must be a terminal. */
  public ExtractionSettings showProgress(boolean shown) {
    showsProgress = shown;
    return this;
  }

  /** Describes a run with these settings to a front end. */
  public Workplace workplace(Path scratch, Log lines) {
    Path tools = userCache().resolve("tools");
    return new Workplace(home, tools, scratch, jobs, timeLimit, memoryLimit, sharesWork, lines);
  }

  public boolean hasCache() {
    return cache != null;
  }

  boolean hasOwnCacheSize() {
    return cacheSize != DEFAULT_CACHE_SIZE;
  }
}
