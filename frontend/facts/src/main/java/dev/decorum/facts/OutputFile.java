package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Replaces a file only by a complete one. */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Refuses a place that {@link #write} cannot use, so that a long analysis is not wasted.
   *
   * @throws InputException with the cause and the way out
   */
  public static void requireWritable(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (!isStream(file)) {
        Path existing = linkTarget(file).getParent();
        while (existing != null && !Files.exists(existing)) {
          existing = existing.getParent();
        }
        if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
          throw new IOException("no file can be made in its folder");
        }
      }
    } catch (IOException failure) {
      throw refusal(file, failure);
    }
  }

  /**
   * Writes text as UTF-8. Whatever fails, an earlier file stays as it was.
   *
   * @throws InputException with the cause and the way out
   */
  public static void write(Path file, Content<Writer> content) {
    writeBytes(file, inUtf8(content));
  }

  /** Returns a text's content as bytes. */
  public static Content<OutputStream> inUtf8(Content<Writer> content) {
    return bytes -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
      content.writeTo(text);
      text.flush();
    };
  }

  /** Does the same as {@link #write}, for bytes. */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    requireWritable(file);
    try {
      if (isStream(file)) {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
          content.writeTo(out);
        }
      } else {
        replace(linkTarget(file), content);
      }
    } catch (IOException failure) {
      throw refusal(file, failure);
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".decorum-" + unique + ".tmp");
    Path folder = Objects.requireNonNull(draft.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A device, a pipe or an open descriptor must be written to, never replaced. */
  private static boolean isStream(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc")
            .anyMatch(absolute::startsWith)
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  /** Follows links even to a file that does not exist yet, so that they stay links. */
  private static Path linkTarget(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static InputException refusal(Path file, IOException failure) {
    return new InputException(
        "cannot write "
            + file
            + ": "
            + InputException.reasonOf(failure)
            + "; mend that, or name another file",
        failure);
  }
}
