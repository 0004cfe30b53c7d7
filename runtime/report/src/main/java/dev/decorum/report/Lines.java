package dev.decorum.report;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.facts.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds positions in a file's text as it is stored, with its own line ends and stray bytes. */
final class Lines {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Path file;
  private final SourceText source;
  private final List<Integer> starts = new ArrayList<>(List.of(0));
  private final List<Integer> ends = new ArrayList<>();

  Lines(Path file, SourceText source) {
    this.file = file;
    this.source = source;
    for (Matcher end = LINE_END.matcher(source.text()); end.find(); ) {
      ends.add(end.start());
      starts.add(end.end());
    }
    ends.add(source.text().length());
  }

  /** Returns the file's last line end, or a line feed if it has none. */
  String lineEnd() {
    int last = starts.size() - 1;
    return last == 0 ? "\n" : source.text().substring(ends.get(last - 1), starts.get(last));
  }

  /**
   * Returns the offset in {@link SourceText#text} of a character, or of the end of its line.
   *
   * @throws InputException if the file has no such position
   */
  int offsetOf(Position at) {
    if (at.line() >= 1 && at.line() <= starts.size()) {
      int offset = starts.get(at.line() - 1);
      int column = 1;
      for (; column < at.column() && offset < ends.get(at.line() - 1); column++) {
        offset = source.endOfCharacter(offset);
      }
      if (column == at.column()) {
        return offset;
      }
    }
    throw new InputException(
        "%s has no line %d with a column %d; if it changed since it was analyzed, run again"
            .formatted(file, at.line(), at.column()));
  }
}
