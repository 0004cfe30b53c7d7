package dev.decorum.report;

import dev.decorum.facts.Position;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replacements in one file. Its encoding stays, and so do the line ends and comments inside what is
 * replaced, so every line keeps its number.
 */
public final class Rewrite {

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
    Lines lines = new Lines(file, source);
    StringBuilder edited = new StringBuilder();
    int replacedFrom = 0;
    int copied = 0;
    for (Edit edit : edits) {
      int start = lines.offsetOf(edit.start);
      int end = lines.offsetOf(edit.end);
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
}
