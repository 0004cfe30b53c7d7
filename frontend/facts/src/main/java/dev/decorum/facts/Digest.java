package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit summary of content, which tells accidental changes apart but would not stop a forger.
 *
 * <p>It joins two checksums with different polynomials. The JVM runs both at the processor's full
 * speed from its first instruction, which it does for no cryptographic hash.
 */
public final class Digest {
  private static final int BUFFER_SIZE = 1 << 14;

  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();

  public Digest add(byte[] bytes, int start, int length) {
    high.update(bytes, start, length);
    low.update(bytes, start, length);
    return this;
  }

  public Digest add(byte[] bytes) {
    return add(bytes, 0, bytes.length);
  }

  /** Adds what remains in the buffer, and leaves its position alone. */
  public Digest add(ByteBuffer bytes) {
    high.update(bytes.duplicate());
    low.update(bytes.duplicate());
    return this;
  }

  /** Adds the text with its length, so that the borders between texts count. */
  public Digest add(String text) {
    return add((text.length() + ":" + text).getBytes(UTF_8));
  }

  public Digest addContent(Path file) throws IOException {
    byte[] buffer = new byte[BUFFER_SIZE];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        add(buffer, 0, count);
      }
    }
    return this;
  }

  public long value() {
    return high.getValue() << Integer.SIZE | low.getValue();
  }

  /** Returns the value as 16 hexadecimal digits. */
  public String hex() {
    return HexFormat.of().toHexDigits(value());
  }
}
