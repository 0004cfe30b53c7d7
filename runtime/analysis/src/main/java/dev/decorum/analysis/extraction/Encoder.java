package dev.decorum.analysis.extraction;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.Digest;
import dev.decorum.facts.Unit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.zip.Deflater;

/**
 * Writes a <em>block</em>, of which the cache and bundles are made. Numbers are big-endian.
 *
 * <pre>
 * block = kind(4 letters) version(4) contentSize(4) deflatedContent digestOfAllBefore(8)
 * </pre>
 */
final class Encoder {
  static final int VERSION = 1;
  static final int HEAD_SIZE = 12;

  private final ByteArrayOutputStream content = new ByteArrayOutputStream();

  Encoder number(int value) {
    content.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    return this;
  }

  Encoder digest(long value) {
    content.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    return this;
  }

  Encoder bytes(byte[] bytes) {
    number(bytes.length);
    content.writeBytes(bytes);
    return this;
  }

  Encoder text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  Encoder texts(Collection<String> texts) {
    number(texts.size());
    texts.forEach(this::text);
    return this;
  }

  Encoder digests(List<Long> digests) {
    number(digests.size());
    digests.forEach(this::digest);
    return this;
  }

  Encoder unit(Unit unit) {
    return text(unit.language())
        .text(unit.name().toString())
        .text(unit.directory().toString())
        .texts(unit.sources().stream().map(Path::toString).toList())
        .texts(unit.arguments());
  }

  /** Returns what has been written, without the frame of a block. */
  byte[] content() {
    return content.toByteArray();
  }

  byte[] block(BlockKind kind) {
    return block(kind, content());
  }

  static byte[] block(BlockKind kind, byte[] content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ByteBuffer.allocate(HEAD_SIZE)
            .putInt(kind.mark)
            .putInt(VERSION)
            .putInt(content.length)
            .array());
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    deflater.setInput(content);
    deflater.finish();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    long digest = new Digest().add(out.toByteArray()).value();
    out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(digest).array());
    return out.toByteArray();
  }
}
