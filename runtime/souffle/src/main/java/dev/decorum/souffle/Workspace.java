package dev.decorum.souffle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A temporary folder and the one process that runs in it. Neither outlives the JVM. */
final class Workspace implements AutoCloseable {
  private final Path folder;
  private final Map<String, String> environment;
  private final Thread cleaner = new Thread(this::clean);
  private volatile @Nullable Process process;

  /** How a process ended, and all that it printed. */
  record Exit(int status, String output) {}

  Workspace(Map<String, String> environment) throws IOException {
    this.environment = environment;
    String variable = environment.getOrDefault("TMPDIR", "");
    String parent = variable.startsWith("/") ? variable : System.getProperty("java.io.tmpdir");
    folder = Files.createTempDirectory(Path.of(parent), "decorum-souffle-");
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  Exit run(List<String> command) throws IOException, InterruptedException {
    Path log = resolve("messages.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process started = builder.start();
    process = started;
    started.getOutputStream().close();
    int status = started.waitFor();
    return new Exit(status, new String(Files.readAllBytes(log), UTF_8).strip());
  }

  @Override
  public void close() {
    clean();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and cleaning twice does no harm.
    }
  }

  private void clean() {
    Process running = process;
    if (running != null && running.isAlive()) {
      List<ProcessHandle> compilers = running.descendants().toList();
      running.destroyForcibly();
      compilers.forEach(ProcessHandle::destroyForcibly);
    }
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
