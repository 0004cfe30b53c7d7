package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.report.Note;
import dev.decorum.report.Rewrite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The answer of {@code decorum lower}.
 *
 * @param rewrites the edits for each module, even for one that needs none
 * @param losses what today's D cannot express
 */
public record Lowering(Map<Path, Rewrite> rewrites, List<Note> losses, Coverage coverage) {
  public static Lowering of(Analysis analysis) {
    Results results = analysis.solve(Coverage.and(List.of("d_module", "d_lowered", "d_lost")));
    Map<Path, Rewrite> rewrites = new TreeMap<>();
    for (Row row : results.rows("d_module")) {
      Position at = row.position(1);
      if (at != null) {
        rewrites.put(Path.of(at.file()), new Rewrite());
      }
    }
    for (Row row : results.rows("d_lowered")) {
      Position start = row.position(0);
      Position end = row.position(1);
      Rewrite rewrite = start == null ? null : rewrites.get(Path.of(start.file()));
      if (rewrite != null && start != null && end != null) {
        rewrite.replace(start, end, row.number(2), row.text(3));
      }
    }
    Set<Note> losses = new TreeSet<>();
    for (Row row : results.rows("d_lost")) {
      Position at = row.position(0);
      if (at != null) {
        losses.add(new Note(at, row.text(1)));
      }
    }

    return new Lowering(rewrites, List.copyOf(losses), Coverage.of(analysis, results));
  }

  /**
   * Writes the copies, and returns how many. They keep their paths from {@code directory}, or from
   * the nearest folder above it that holds them all.
   */
  public int write(Path folder, Path directory) throws IOException {
    Path root = directory;
    for (Path source : rewrites.keySet()) {
      for (Path above = root;
          above != null && !source.startsWith(root);
          above = above.getParent()) {
        root = above;
      }
    }
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    for (Map.Entry<Path, Rewrite> entry : rewrites.entrySet()) {
      Path source = entry.getKey();
      Path copy = folder.resolve(root.relativize(source));
      if (source.startsWith(folder) || (Files.exists(copy) && Files.isSameFile(copy, source))) {
        throw new InputException(
            "-o "
                + folder
                + " holds the source "
                + source
                + "; name a folder apart from the sources");
      }
      copies.put(copy, entry.getValue().applyTo(source));
    }
    for (Map.Entry<Path, byte[]> copy : copies.entrySet()) {
      Files.createDirectories(copy.getKey().resolve("..").normalize());
      Files.write(copy.getKey(), copy.getValue());
    }
    return copies.size();
  }
}
