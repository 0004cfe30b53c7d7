package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.datalog.Declaration;
import dev.decorum.facts.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * The answer of {@code decorum facts}: the tab-separated files that Soufflé reads.
 *
 * @param tuples how many were written
 */
public record FactFiles(long tuples, Coverage coverage) {
  /**
   * Writes a file for each input relation of every language, since Soufflé needs the empty ones
   * too. A file also holds what a pack adds to its relation, as that of C does to {@code calls}.
   */
  public static FactFiles write(Analysis analysis, Path folder) throws IOException {
    List<String> present = inputsAmong(analysis.rules().relations());
    Results results = analysis.solve(Coverage.and(present));
    long tuples = 0;
    for (String name : inputsAmong(analysis.job().rules().loadAll(null).checked().relations())) {
      List<Row> rows = present.contains(name) ? results.rows(name) : List.of();
      OutputFile.write(folder.resolve(name + ".facts"), out -> write(rows, out));
      tuples += rows.size();
    }
    return new FactFiles(tuples, Coverage.of(analysis, results));
  }

  private static List<String> inputsAmong(List<Declaration> relations) {
    return relations.stream().filter(Declaration::input).map(Declaration::name).toList();
  }

  private static void write(List<Row> rows, Writer out) throws IOException {
    for (Row row : rows) {
      int arity = row.tuples().declaration().arity();
      for (int column = 0; column < arity; column++) {
        out.write(column == 0 ? "" : "\t");
        out.write(escape(row.text(column)));
      }
      out.write(arity == 0 ? "()\n" : "\n");
    }
  }

  /** The format has no quoting, so its separators are spelled as in C. */
  private static String escape(String symbol) {
    return symbol.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
  }
}
