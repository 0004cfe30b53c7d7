package dev.decorum.analysis.extraction;

import dev.decorum.facts.Log;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How units are extracted. No setting changes the facts of a unit that succeeds. */
public final class ExtractionSettings {
  final Path home;
  final Path directory;
  final Log log;
  Path tools = userCache().resolve("tools");
  @Nullable Path cache = userCache().resolve("facts");
  int jobs = Runtime.getRuntime().availableProcessors();
  Duration timeLimit = Duration.ofMinutes(10);
  long memoryLimit = 8L << 30;
  boolean showsProgress;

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

  /** Keeps facts between runs in {@code folder}, or with null nowhere. */
  public ExtractionSettings cache(@Nullable Path folder) {
    cache = folder;
    return this;
  }

  public ExtractionSettings jobs(int count) {
    jobs = count;
    return this;
  }

  /** Draws a progress bar on standard error, which must be a terminal. */
  public ExtractionSettings showProgress(boolean shown) {
    showsProgress = shown;
    return this;
  }
}
