package dev.decorum.analysis.extraction;

import java.nio.file.Path;

/**
 * How Decorum talks to the driver of a cluster, which is a process of its own. The driver takes a
 * folder and a count, turns each {@link Batch} there into a result, and reports on standard output.
 * It ends when its standard input closes.
 */
public final class DriverProtocol {
  /** Starts a line that names a batch whose result is complete. */
  public static final String DONE = "decorum-done ";

  /** Starts a line that says why the driver gives up. */
  public static final String FAILED = "decorum-failed ";

  private DriverProtocol() {}

  public static Path batchFile(Path folder, int batch) {
    return folder.resolve(batch + ".batch");
  }

  public static Path resultFile(Path folder, int batch) {
    return folder.resolve(batch + ".result");
  }
}
