package dev.decorum.analysis.extraction;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.Digest;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads what an {@link Encoder} wrote. No count is believed before its bytes are there. */
final class Decoder {
  static final int MAX_BLOCK_SIZE = 1 << 30;

  /** No deflated data grows by more than this. */
  private static final long MAX_EXPANSION = 1032;

  /** No frame, with the smallest deflated data, is larger than this. */
  private static final long MAX_OVERHEAD = 1024;

  private final ByteBuffer in;

  Decoder(BlockKind kind, byte[] block) throws UnreadableException {
    check(kind, block);
    in = ByteBuffer.wrap(contentOf(block));
  }

  /** Reads a block of this size, but first its head, so that a wrong size takes up no memory. */
  static byte[] readBlock(InputStream in, long size) throws IOException {
    byte[] head = in.readNBytes(Encoder.HEAD_SIZE);
    require(head.length == Encoder.HEAD_SIZE && size >= head.length && size <= MAX_BLOCK_SIZE);
    long content = ByteBuffer.wrap(head).getInt(Encoder.HEAD_SIZE - Integer.BYTES);
    require(size <= 2 * content + MAX_OVERHEAD);
    byte[] rest = in.readNBytes((int) size - head.length);
    require(head.length + rest.length == size);
    return ByteBuffer.allocate(head.length + rest.length).put(head).put(rest).array();
  }

  /** Checks a block without unpacking it, and returns its digest. */
  static long check(BlockKind kind, byte[] block) throws UnreadableException {
    ByteBuffer frame = ByteBuffer.wrap(block);
    int end = block.length - Long.BYTES;
    if (end < Encoder.HEAD_SIZE
        || frame.getInt() != kind.mark
        || frame.getLong(end) != new Digest().add(block, 0, end).value()) {
      throw UnreadableException.damaged();
    }
    if (frame.getInt() != Encoder.VERSION) {
      throw new UnreadableException("from a newer Decorum");
    }
    return frame.getLong(end);
  }

  /** Unpacks a block that has been checked. */
  static byte[] contentOf(byte[] block) throws UnreadableException {
    int size = ByteBuffer.wrap(block).getInt(Encoder.HEAD_SIZE - Integer.BYTES);
    if (size < 0 || size > Math.min(MAX_BLOCK_SIZE, block.length * MAX_EXPANSION)) {
      throw UnreadableException.damaged();
    }
    byte[] content = new byte[size];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(block, Encoder.HEAD_SIZE, block.length - Encoder.HEAD_SIZE);
      if (inflater.inflate(content) != size) {
        throw UnreadableException.damaged();
      }
      return content;
    } catch (DataFormatException e) {
      throw UnreadableException.damaged();
    } finally {
      inflater.end();
    }
  }

  int number() throws UnreadableException {
    require(in.remaining() >= Integer.BYTES);
    return in.getInt();
  }

  /** Reads the number of things that follow, each of which takes at least a byte. */
  int count() throws UnreadableException {
    int count = number();
    require(count >= 0 && count <= in.remaining());
    return count;
  }

  long digest() throws UnreadableException {
    require(in.remaining() >= Long.BYTES);
    return in.getLong();
  }

  byte[] bytes() throws UnreadableException {
    byte[] bytes = new byte[count()];
    in.get(bytes);
    return bytes;
  }

  String text() throws UnreadableException {
    int length = count();
    in.position(in.position() + length);
    return new String(in.array(), in.position() - length, length, UTF_8);
  }

  /** Reads a text that must be usable as an absolute path. */
  String path() throws UnreadableException {
    String path = text();
    require(path.startsWith("/") && path.indexOf('\0') < 0);
    return path;
  }

  List<String> texts() throws UnreadableException {
    return list(this::text);
  }

  List<String> paths() throws UnreadableException {
    return list(this::path);
  }

  List<Long> digests() throws UnreadableException {
    return list(this::digest);
  }

  Unit unit() throws UnreadableException {
    return new Unit(
        text(), Path.of(path()), Path.of(path()), paths().stream().map(Path::of).toList(), texts());
  }

  /** Reads one element of a list. */
  interface Element<T> {
    T read() throws UnreadableException;
  }

  <T> List<T> list(Element<T> element) throws UnreadableException {
    List<T> elements = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      elements.add(element.read());
    }
    return elements;
  }

  static void require(boolean condition) throws UnreadableException {
    if (!condition) {
      throw UnreadableException.damaged();
    }
  }
}
