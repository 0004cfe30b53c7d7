package dev.decorum.report;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replacements in one file. Its encoding stays, and so do the line ends and comments inside what is
 * replaced, so every line keeps its number.
 */
public final class Rewrite {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern KEPT =
      Pattern.compile("/\\*.*?\\*/|/\\+.*\\+/|//[^\r\n]*|[\r\n]", Pattern.DOTALL);

  private record Edit(Position start, Position end, int order, String text) {}

  private final SortedSet<Edit> edits =
      new TreeSet<>(
          Comparator.comparing(Edit::start)
              .thenComparing(Edit::end)
              .thenComparingInt(Edit::order)
              .thenComparing(Edit::text));

  /** Replaces the text from {@code start} up to {@code end}. Texts for one span join by order. */
  public void replace(Position start, Position end, int order, String text) {
    edits.add(new Edit(start, end, order, text));
  }

  /** Returns the edited content. An edit inside a span that is replaced has no effect. */
  public byte[] applyTo(Path file) throws IOException {
    SourceText source = SourceText.read(file);
    String text = source.text();
    List<Integer> lineStarts = new ArrayList<>(List.of(0));
    LINE_END.matcher(text).results().forEach(end -> lineStarts.add(end.end()));
    StringBuilder edited = new StringBuilder();
    int replacedFrom = 0;
    int copied = 0;
    for (Edit edit : edits) {
      int start = offsetOf(edit.start, text, lineStarts);
      int end = offsetOf(edit.end, text, lineStarts);
      if (start >= copied) {
        edited.append(text, copied, start);
        for (Matcher kept = KEPT.matcher(text).region(start, end); kept.find(); ) {
          edited.append(kept.group());
        }
        edited.append(edit.text);
        replacedFrom = start;
        copied = end;
      } else if (start == replacedFrom && end == copied) {
        edited.append(edit.text);
      }
    }
    return source.encode(edited.append(text, copied, text.length()).toString());
  }

  private static int offsetOf(Position at, String text, List<Integer> lineStarts) {
    try {
      return text.offsetByCodePoints(lineStarts.get(at.line() - 1), at.column() - 1);
    } catch (IndexOutOfBoundsException shorter) {
      throw new InputException(at.file() + " changed since it was analyzed; run again", shorter);
    }
  }
}
