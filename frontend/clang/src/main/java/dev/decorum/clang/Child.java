package dev.decorum.clang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.Workplace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one program within limits, without a shell, and so that it cannot outlive Decorum. */
final class Child {
  /** The variables that add to clang's search for headers. */
  static final List<String> SEARCH_VARIABLES =
      List.of(
          "CPATH",
          "C_INCLUDE_PATH",
          "CPLUS_INCLUDE_PATH",
          "OBJC_INCLUDE_PATH",
          "OBJCPLUS_INCLUDE_PATH",
          "SDKROOT");

  private static final List<String> RUNTIME_VARIABLES = List.of("PATH", "LD_LIBRARY_PATH", "HOME");
  private static final long POLL_MILLIS = 20;
  private static final int POLLS_PER_MEMORY_CHECK = 5;
  private static final int MAX_ERROR_BYTES = 1 << 16;

  /** Has the kernel end the child even when this process is killed outright. */
  private static final List<String> TETHER =
      Files.isExecutable(Path.of("/usr/bin/setpriv"))
          ? List.of("/usr/bin/setpriv", "--pdeathsig", "KILL")
          : List.of();

  /**
   * Clang allocates much and frees little, so glibc is told to grow the heap in large steps and
   * huge pages. That spares most page faults. Other C libraries ignore it.
   */
  private static final String MALLOC_TUNING =
      String.join(
          ":",
          "glibc.malloc.hugetlb=1",
          "glibc.malloc.top_pad=" + (32 << 20),
          "glibc.malloc.mmap_threshold=" + (32 << 20),
          "glibc.malloc.trim_threshold=" + (256 << 20),
          "glibc.malloc.tcache_count=512");

  private static final Set<Process> RUNNING = new HashSet<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Child::killAll));
  }

  enum Ending {
    EXITED,
    OUT_OF_TIME,
    OUT_OF_MEMORY,
    /** The listener had heard enough. */
    STOPPED
  }

  /** How a run ended, with the start of its standard error. */
  record Outcome(Ending ending, int status, String errors) {
    boolean succeeded() {
      return ending == Ending.EXITED && status == 0;
    }
  }

  private final Path scratch;
  private final Duration timeLimit;
  private final long memoryLimit;

  Child(Path scratch, Duration timeLimit, long memoryLimit) {
    this.scratch = scratch;
    this.timeLimit = timeLimit;
    this.memoryLimit = memoryLimit;
  }

  Child(Workplace workplace) {
    this(workplace.scratch(), workplace.timeLimit(), workplace.memoryLimit());
  }

  /**
   * Runs {@code command} to its end.
   *
   * @param listener takes each record of standard output, which ends at {@code separator}, soon
   *     after it is written; returns false to stop the program
   */
  Outcome run(List<String> command, Path directory, char separator, Predicate<String> listener)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile(scratch, "out", "");
    Path errors = Files.createTempFile(scratch, "err", "");
    try (InputStream records = Files.newInputStream(output);
        InputStream messages = Files.newInputStream(errors)) {
      Process process = start(command, directory, output, errors);
      Ending ending;
      try {
        ending = watch(process, new Records(records, separator, listener));
      } finally {
        end(process);
      }
      String text = new String(messages.readNBytes(MAX_ERROR_BYTES), UTF_8);
      return new Outcome(ending, process.waitFor(), text);
    } finally {
      Files.deleteIfExists(output);
      Files.deleteIfExists(errors);
    }
  }

  private Process start(List<String> command, Path directory, Path output, Path errors)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(TETHER);
    words.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(directory.toFile())
            .redirectInput(Path.of("/dev/null").toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    // Other variables can add flags to clang, or make it write logs and dependency files.
    builder
        .environment()
        .keySet()
        .removeIf(name -> !SEARCH_VARIABLES.contains(name) && !RUNTIME_VARIABLES.contains(name));
    builder.environment().put("TMPDIR", scratch.toString());
    builder.environment().put("GLIBC_TUNABLES", MALLOC_TUNING);
    for (String name : List.of("PATH", "LD_LIBRARY_PATH")) {
      builder.environment().computeIfPresent(name, (same, folders) -> absoluteOnly(folders));
    }
    synchronized (RUNNING) {
      if (exiting) {
        throw new InterruptedException();
      }
      Process process = builder.start();
      RUNNING.add(process);
      return process;
    }
  }

  /** An empty or relative entry of a search path would lead into the project under analysis. */
  private static @Nullable String absoluteOnly(String folders) {
    List<String> kept =
        Stream.of(folders.split("[:;]", -1)).filter(f -> f.startsWith("/")).toList();
    return kept.isEmpty() ? null : String.join(":", kept);
  }

  private Ending watch(Process process, Records records) throws IOException, InterruptedException {
    long start = System.nanoTime();
    for (long polls = 1; ; polls++) {
      boolean exited = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (!records.deliver()) {
        return Ending.STOPPED;
      }
      if (exited) {
        return Ending.EXITED;
      }
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
        return Ending.OUT_OF_TIME;
      }
      if (polls % POLLS_PER_MEMORY_CHECK == 0 && residentBytes(process) > memoryLimit) {
        return Ending.OUT_OF_MEMORY;
      }
    }
  }

  private static long residentBytes(Process process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1);
      int start = status.indexOf("\nVmRSS:");
      return start < 0
          ? 0
          : Long.parseLong(
                  status
                      .substring(start + "\nVmRSS:".length(), status.indexOf("kB", start))
                      .strip())
              << 10;
    } catch (IOException ended) {
      return 0;
    }
  }

  private static void end(Process process) throws InterruptedException {
    kill(process);
    synchronized (RUNNING) {
      RUNNING.remove(process);
      if (exiting) {
        throw new InterruptedException();
      }
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static void killAll() {
    synchronized (RUNNING) {
      exiting = true;
      RUNNING.forEach(Child::kill);
    }
  }

  /** Follows a file that is still being written. */
  private static final class Records {
    private final InputStream in;
    private final char separator;
    private final Predicate<String> listener;
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

    Records(InputStream in, char separator, Predicate<String> listener) {
      this.in = in;
      this.separator = separator;
      this.listener = listener;
    }

    /** Hands over the records that have been completed since the last call. */
    boolean deliver() throws IOException {
      byte[] bytes = in.readAllBytes();
      int start = 0;
      for (int i = 0; i < bytes.length; i++) {
        if (bytes[i] == separator) {
          unfinished.write(bytes, start, i - start);
          if (!listener.test(unfinished.toString(UTF_8))) {
            return false;
          }
          unfinished.reset();
          start = i + 1;
        }
      }
      unfinished.write(bytes, start, bytes.length - start);
      return true;
    }
  }
}
