package dev.decorum.report;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.facts.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file before and after its insertions. Every byte that it had is kept. */
final class FileEdit {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private record Splice(int offset, String text) {}

  private final Path file;
  private final byte[] before;
  private final SourceText source;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final SortedSet<Splice> splices =
      new TreeSet<>(Comparator.comparingInt(Splice::offset).thenComparing(Splice::text));
  private String lineEnd = "\n";

  private FileEdit(Path file, byte[] before) {
    this.file = file;
    this.before = before;
    source = SourceText.decode(before);
    for (Matcher end = LINE_END.matcher(source.text()); end.find(); ) {
      lineStarts.add(end.end());
      lineEnd = end.group();
    }
  }

  static FileEdit plan(Path file, List<Insertion> insertions) {
    try {
      FileEdit edit = new FileEdit(file, Files.readAllBytes(file));
      insertions.stream().filter(insertion -> !insertion.text().isEmpty()).forEach(edit::add);
      return edit;
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        "cannot read " + file + ": " + Words.reason(failure) + "; run this where the sources are",
        failure);
  }

  Path file() {
    return file;
  }

  int insertions() {
    return splices.size();
  }

  byte[] before() {
    return before;
  }

  byte[] after() {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Splice splice : splices) {
      edited.append(source.text(), copied, splice.offset()).append(splice.text());
      copied = splice.offset();
    }
    edited.append(source.text(), copied, source.text().length());

    // A byte order mark is copied, since it may belie the encoding of what follows it.
    int markLength = before.length - source.text().getBytes(source.charset()).length;
    ByteArrayOutputStream after = new ByteArrayOutputStream();
    after.write(before, 0, markLength);
    after.writeBytes(edited.toString().getBytes(source.charset()));
    return after.toByteArray();
  }

  private void add(Insertion insertion) {
    if (!source.charset().newEncoder().canEncode(insertion.text())) {
      throw new InputException(
          "%s is in %s, which cannot hold '%s'; convert the file to UTF-8"
              .formatted(file, source.charset(), insertion.text()));
    }
    splices.add(
        new Splice(offsetOf(insertion.position()), insertion.text().replace("\n", lineEnd)));
  }

  private int offsetOf(Position at) {
    if (at.line() >= 1 && at.line() <= lineStarts.size() && at.column() >= 1) {
      int start = lineStarts.get(at.line() - 1);
      int end = at.line() < lineStarts.size() ? lineStarts.get(at.line()) : source.text().length();
      String line = LINE_END.matcher(source.text().substring(start, end)).replaceFirst("");
      int offset = start;
      int column = 1;
      for (; column < at.column() && offset < start + line.length(); column++) {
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
