package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text file as its author meant it. This is the one place that detects encodings.
 *
 * @param text the content without a byte order mark; line endings are kept
 * @param charset the encoding that {@link #encode} writes back
 * @param marked whether the file began with a byte order mark
 */
public record SourceText(String text, Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";

  /** Compiled only when a file needs it. */
  private static final class Utf8 {
    /** A character of several bytes, as it looks when they are read as Latin-1. */
    static final Pattern SEQUENCE =
        Pattern.compile(
            """
            (?: [\\xC2-\\xDF] | \\xE0[\\xA0-\\xBF] | \\xED[\\x80-\\x9F] | [\\xE1-\\xEC\\xEE\\xEF][\\x80-\\xBF]
              | (?: \\xF0[\\x90-\\xBF] | [\\xF1-\\xF3][\\x80-\\xBF] | \\xF4[\\x80-\\x8F] ) [\\x80-\\xBF]
            ) [\\x80-\\xBF]
            """,
            Pattern.COMMENTS);
  }

  public static SourceText read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, marked or not. Anything else is taken as Latin-1. */
  public static SourceText decode(byte[] bytes) {
    Charset charset = unicodeFormOf(bytes);
    String text = new String(bytes, charset);
    try {
      // The strict decoder is much slower, and only a replacement character can hide a fault.
      if (text.indexOf('\uFFFD') >= 0) {
        charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      }
    } catch (CharacterCodingException notUnicode) {
      int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new SourceText(
          new String(bytes, start, bytes.length - start, ISO_8859_1), ISO_8859_1, start > 0);
    }
    // The UTF-32 decoders drop the mark themselves.
    boolean marked =
        text.startsWith(MARK)
            || startsWith(bytes, 0xFF, 0xFE, 0, 0)
            || startsWith(bytes, 0, 0, 0xFE, 0xFF);
    return new SourceText(text.startsWith(MARK) ? text.substring(1) : text, charset, marked);
  }

  /** Returns the text for reading, in which a stray byte does not garble the UTF-8 around it. */
  public String legible() {
    return charset.equals(ISO_8859_1)
        ? Utf8.SEQUENCE
            .matcher(text)
            .replaceAll(bytes -> new String(bytes.group().getBytes(ISO_8859_1), UTF_8))
        : text;
  }

  /** Returns the {@link #legible} text with every line ending as a line feed. */
  public String normalized() {
    String read = legible();
    return read.indexOf('\r') < 0 ? read : read.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns where in {@link #text} the legible character that starts at {@code offset} ends. */
  public int endOfCharacter(int offset) {
    if (!charset.equals(ISO_8859_1)) {
      return text.offsetByCodePoints(offset, 1);
    }
    Matcher sequence = Utf8.SEQUENCE.matcher(text).region(offset, text.length());
    return sequence.lookingAt() ? sequence.end() : offset + 1;
  }

  /** Encodes an edited copy of the text in the way that the original was stored. */
  public byte[] encode(String edited) {
    // Text that is read as Latin-1 may still follow UTF-8's mark.
    String mark = charset.equals(ISO_8859_1) ? new String(MARK.getBytes(UTF_8), ISO_8859_1) : MARK;
    return (marked ? mark + edited : edited).getBytes(charset);
  }

  /** Without a mark, relies on text starting with an ASCII character, whose high bytes are zero. */
  private static Charset unicodeFormOf(byte[] bytes) {
    if (bytes.length >= 4 && bytes.length % 4 == 0) {
      if (bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
        return Charset.forName("UTF-32LE");
      }
      if (bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
        return Charset.forName("UTF-32BE");
      }
    }
    if (bytes.length >= 2 && bytes.length % 2 == 0) {
      if (startsWith(bytes, 0xFF, 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
        return UTF_16LE;
      }
      if (startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
        return UTF_16BE;
      }
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
