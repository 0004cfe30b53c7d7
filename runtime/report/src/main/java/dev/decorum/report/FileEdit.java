package dev.decorum.report;

import dev.decorum.facts.InputException;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** One file before and after its insertions. Every byte that it had is kept. */
final class FileEdit {

  private record Splice(int offset, String text) {}

  private final Path file;
  private final byte[] before;
  private final SourceText source;
  private final Lines lines;
  private final SortedSet<Splice> splices =
      new TreeSet<>(Comparator.comparingInt(Splice::offset).thenComparing(Splice::text));

  private FileEdit(Path file, byte[] before) {
    this.file = file;
    this.before = before;
    source = SourceText.decode(before);
    lines = new Lines(file, source);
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
        "cannot read "
            + file
            + ": "
            + InputException.reasonOf(failure)
            + "; run this where the sources are",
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
    return source.encode(edited.append(source.text(), copied, source.text().length()).toString());
  }

  private void add(Insertion insertion) {
    if (!source.charset().newEncoder().canEncode(insertion.text())) {
      throw new InputException(
          "%s is in %s, which cannot hold '%s'; convert the file to UTF-8"
              .formatted(file, source.charset(), insertion.text()));
    }
    String text = insertion.text().replace("\n", lines.lineEnd());
    splices.add(new Splice(lines.offsetOf(insertion.position()), text));
  }
}
