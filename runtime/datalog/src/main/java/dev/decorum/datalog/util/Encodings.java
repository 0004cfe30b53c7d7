package dev.decorum.datalog.util;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Tells the encoding of rule files and fact files. */
public final class Encodings {
  public static final String GUESSED = "this is not UTF-8, so it is read as Latin-1";
  public static final String AGAINST_GUESSES = "save the file as UTF-8";

  private Encodings() {}

  /** Judges by the first four bytes: a byte order mark, or the zeros of an ASCII character. */
  public static Charset unicodeForm(byte[] start) {
    int shape = 0;
    for (int i = 0; i < 4; i++) {
      shape = shape << 4 | (i < start.length && start[i] == 0 ? 0 : 1);
    }
    int mark = start.length < 2 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
    if (shape == 0x1000 || shape == 0x1100) {
      return Charset.forName("UTF-32LE");
    }
    if (shape == 0x0001 || shape == 0x0011) {
      return Charset.forName("UTF-32BE");
    }
    if (mark == 0xFFFE || shape >> 8 == 0x10) {
      return UTF_16LE;
    }
    return mark == 0xFEFF || shape >> 8 == 0x01 ? UTF_16BE : UTF_8;
  }

  /** Decodes a whole file, without its byte order mark and with line feeds for line ends. */
  public static String decodeFile(byte[] bytes) {
    Charset form = unicodeForm(bytes);
    String text =
        form.equals(UTF_8)
            ? decode(bytes, markLength(bytes), bytes.length)
            : new String(bytes, form);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns the length of the UTF-8 byte order mark at the start, or 0. */
  public static int markLength(byte[] bytes) {
    boolean marked =
        bytes.length >= 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    return marked ? 3 : 0;
  }

  /** Decodes UTF-8. Bytes that are not UTF-8 are taken as Latin-1. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.reset().decode(in, out, true).isError()) {
      out.put((char) (in.get() & 0xFF));
    }
    return out.flip().toString();
  }

  /** Returns the position of the first byte that {@link #decode} takes as Latin-1, or -1. */
  public static int firstGuess(byte[] bytes, int from, int to) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    boolean malformed =
        UTF_8.newDecoder().decode(in, CharBuffer.allocate(to - from), true).isError();
    return malformed ? in.position() : -1;
  }
}
