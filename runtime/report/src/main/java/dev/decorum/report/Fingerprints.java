package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Digests of findings that survive moved lines, reformatting and another checkout folder. */
final class Fingerprints {
  private static final int LIKENESS_BYTES = 12;
  private static final int CONTEXT_BYTES = 4;
  private static final int LONGEST_CONTEXT = 400;

  /** Positions and folders get into messages, and into the names of things that have none. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          String.join(
              "|",
              "\\bat [^\\n]{1,1024}?:\\d++(?::\\d++)?",
              "(?<=[^:]):\\d++",
              "\\b(?:line|column)s? \\d++",
              "(?<![\\w/])/[^\\s'\"]{0,1024}/",
              "\\s++"));

  private final MessageDigest sha256 = sha256();
  private final Map<String, String> essences = new HashMap<>();
  private final Map<List<String>, String> likenesses = new HashMap<>();
  private final Map<String, String> contexts = new HashMap<>();

  /** Returns what a finding shares with the same finding elsewhere in its function. */
  String likeness(Finding finding) {
    return likenesses.computeIfAbsent(
        List.of(finding.rule(), finding.position().file(), finding.function(), finding.message()),
        unused ->
            digest(
                LIKENESS_BYTES,
                finding.rule(),
                Sources.baseName(finding.position().file()),
                essence(finding.function()),
                essence(finding.message())));
  }

  String context(String line) {
    return contexts.computeIfAbsent(line, this::digestOfLine);
  }

  private String digestOfLine(String line) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < line.length() && visible.length() < LONGEST_CONTEXT; i++) {
      if (!Character.isWhitespace(line.charAt(i))) {
        visible.append(line.charAt(i));
      }
    }
    return digest(CONTEXT_BYTES, visible.toString());
  }

  private String essence(String text) {
    return essences.computeIfAbsent(text, Fingerprints::withoutIncidentals);
  }

  /** Few texts hold a position or a folder, and the pattern is slow to find that out. */
  private static String withoutIncidentals(String text) {
    char[] characters = text.toCharArray();
    int kept = 0;
    char previous = 0;
    for (char next : characters) {
      if (next == '/' || (next >= '0' && next <= '9' && (previous == ':' || previous == ' '))) {
        return INCIDENTAL.matcher(text).replaceAll("");
      }
      if (next != ' ' && (next < '\t' || next > '\r')) {
        characters[kept++] = next;
      }
      previous = next;
    }
    return new String(characters, 0, kept);
  }

  private String digest(int bytes, String... parts) {
    return HexFormat.of()
        .formatHex(sha256.digest(String.join("\0", parts).getBytes(UTF_8)), 0, bytes);
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
  }
}
