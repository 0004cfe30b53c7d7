package dev.decorum.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the difference between two versions of a file as Git does.
 *
 * <p>Git knows bytes and line feeds, and no encodings. So each {@code char} here stands for a byte.
 */
final class GitDiff {
  private static final int CONTEXT_LINES = 3;
  private static final int HEADER_LINES = 2;

  private GitDiff() {}

  static byte[] of(String path, byte[] before, byte[] after) {
    String oldName = quoted("a/" + path);
    String newName = quoted("b/" + path);
    // A tab ends a name that has spaces.
    String endOfName = path.contains(" ") ? "\t\n" : "\n";
    StringBuilder diff = new StringBuilder("diff --git " + oldName + " " + newName + "\n");
    diff.append("--- ").append(oldName).append(endOfName);
    diff.append("+++ ").append(newName).append(endOfName);

    List<String> oldLines = linesWithEnds(before);
    var changes = DiffUtils.diff(oldLines, linesWithEnds(after), new MyersDiffWithLinearSpace<>());
    List<String> unified =
        UnifiedDiffUtils.generateUnifiedDiff(oldName, newName, oldLines, changes, CONTEXT_LINES);
    for (String line : removalsFirst(unified.subList(HEADER_LINES, unified.size()))) {
      diff.append(line);
      if (line.startsWith("@@")) {
        diff.append('\n');
      } else if (!line.endsWith("\n")) {
        diff.append("\n\\ No newline at end of file\n");
      }
    }
    return diff.toString().getBytes(ISO_8859_1);
  }

  /** The library may put a changed line's new form before its old one, which misleads a reader. */
  private static List<String> removalsFirst(List<String> lines) {
    List<String> ordered = new ArrayList<>();
    List<String> additions = new ArrayList<>();
    for (String line : lines) {
      if (!line.startsWith("+") && !line.startsWith("-")) {
        ordered.addAll(additions);
        additions.clear();
      }
      (line.startsWith("+") ? additions : ordered).add(line);
    }
    ordered.addAll(additions);
    return ordered;
  }

  private static List<String> linesWithEnds(byte[] bytes) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n') {
        lines.add(new String(bytes, start, end - start, ISO_8859_1));
        start = end;
      }
    }
    return lines;
  }

  /** Quotes a name as a C string if it has anything but plain ASCII. */
  private static String quoted(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte signed : name.getBytes(UTF_8)) {
      int character = Byte.toUnsignedInt(signed);
      if (character < ' ' || character > '~') {
        escaped.append(String.format("\\%03o", character));
      } else {
        escaped.append(character == '"' || character == '\\' ? "\\" : "").append((char) character);
      }
    }
    return name.contentEquals(escaped) ? name : "\"" + escaped + "\"";
  }
}
