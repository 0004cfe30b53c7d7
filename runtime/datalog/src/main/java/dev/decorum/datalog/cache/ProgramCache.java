package dev.decorum.datalog.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.syntax.Sources;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The stored program for one request. An entry holds a checksum, the format, the engine's build,
 * the request and every byte of the sources, and counts only if all of them still agree. Anything
 * else is a miss, and so is a folder that cannot be written.
 */
public final class ProgramCache {
  private static final String FORMAT = "decorum-program 1";
  private static final String SUFFIX = ".program";
  private static final int MAX_ENTRIES = 64;

  private final Path folder;
  private final byte[] key;
  private final Path entry;

  /** {@code request} spells out all that the program depends on, other than files' contents. */
  public ProgramCache(Path folder, String request) {
    this.folder = folder;
    key = (FORMAT + "\n" + build() + "\n" + request).getBytes(UTF_8);
    entry = folder.resolve(Integer.toHexString(checksum(key, 0)) + SUFFIX);
  }

  /** Returns the program if it is still current. Its sources are then read into {@code sources}. */
  public @Nullable CheckedProgram find(Sources sources) {
    try {
      byte[] bytes = Files.isRegularFile(entry) ? Files.readAllBytes(entry) : new byte[0];
      if (bytes.length <= Integer.BYTES
          || ByteBuffer.wrap(bytes).getInt() != checksum(bytes, Integer.BYTES)) {
        return null;
      }
      Decoder in = new Decoder(bytes, Integer.BYTES);
      boolean current = Arrays.equals(in.bytes(), key);
      for (int i = current ? in.number() : 0; i > 0 && current; i--) {
        current = Arrays.equals(sources.read(Path.of(in.text())), in.bytes());
      }
      for (int i = current ? in.number() : 0; i > 0 && current; i--) {
        current = !sources.exists(Path.of(in.text()));
      }
      return current ? in.program() : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Returns whether the program could be stored. */
  public boolean store(CheckedProgram program, Sources sources) {
    Encoder out = new Encoder();
    out.bytes(key);
    out.number(sources.contents().size());
    for (Map.Entry<Path, byte[]> file : sources.contents().entrySet()) {
      out.text(file.getKey().toString());
      out.bytes(file.getValue());
    }
    out.number(sources.missing().size());
    for (Path file : sources.missing()) {
      out.text(file.toString());
    }
    out.program(program);
    byte[] payload = out.toBytes();
    ByteBuffer whole = ByteBuffer.allocate(Integer.BYTES + payload.length);
    Path partial = folder.resolve(entry.getFileName() + "." + System.nanoTime() + SUFFIX);
    try {
      Files.createDirectories(folder);
      Files.write(partial, whole.putInt(checksum(payload, 0)).put(payload).array());
      Files.move(partial, entry, StandardCopyOption.ATOMIC_MOVE);
      removeOldest();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void removeOldest() throws IOException {
    File[] entries = folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
    if (entries != null && entries.length > MAX_ENTRIES) {
      File oldest =
          Arrays.stream(entries).min(Comparator.comparing(File::lastModified)).orElseThrow();
      Files.deleteIfExists(oldest.toPath());
    }
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, from, bytes.length - from);
    return (int) checksum.getValue();
  }

  /** Tells builds of the engine apart by the size and age of its jar, or of its classes. */
  private static String build() {
    CodeSource source = ProgramCache.class.getProtectionDomain().getCodeSource();
    try {
      return source == null ? "" : fingerprint(new File(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return source.getLocation().toString();
    }
  }

  private static String fingerprint(File file) {
    File[] children = file.listFiles();
    if (children == null) {
      return file.length() + "@" + file.lastModified();
    }
    long sum = 0;
    for (File child : children) {
      sum += fingerprint(child).hashCode();
    }
    return Long.toString(sum);
  }
}
