package dev.decorum.facts;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** A private temporary folder that is deleted when it is closed, or when the run is interrupted. */
public final class Scratch implements AutoCloseable {
  private static final int ATTEMPTS = 3;

  private final Path folder;
  private final Thread cleaner;

  /** Makes it in {@code $TMPDIR}, which Java itself does not heed. */
  public Scratch() throws IOException {
    this(System.getenv().getOrDefault("TMPDIR", ""));
  }

  private Scratch(String wanted) throws IOException {
    String parent = wanted.startsWith("/") ? wanted : System.getProperty("java.io.tmpdir");
    // Files.createTempDirectory would seed a SecureRandom, which slows every start.
    String name = "decorum-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    folder =
        Files.createDirectory(
            Path.of(parent).toRealPath().resolve(name),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    cleaner = new Thread(this::delete);
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Passes over a {@code $TMPDIR} that cannot be used, as compilers do. */
  public static Scratch anywhere() throws IOException {
    try {
      return new Scratch();
    } catch (IOException unusable) {
      return new Scratch("");
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and does no harm.
    }
  }

  /** Tries again because, after an interrupt, a dying child may still add a file. */
  private void delete() {
    for (int i = 0; i < ATTEMPTS && Files.exists(folder); i++) {
      delete(folder.toFile());
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
