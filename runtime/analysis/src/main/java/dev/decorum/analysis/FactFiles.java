package dev.decorum.analysis;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Kind;
import dev.decorum.facts.Table;
import dev.decorum.report.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes facts as the tab-separated files that Soufflé reads. */
public final class FactFiles {
  private FactFiles() {}

  /**
   * Writes a file for each input relation of every language, since Soufflé needs the empty ones
   * too. Returns the number of tuples.
   */
  public static long write(Analysis analysis, Path folder) throws IOException {
    Map<String, Table> tables = analysis.program().facts().tables();
    List<String> symbols = analysis.program().facts().symbols().strings();
    long tuples = 0;
    for (Declaration relation : analysis.job().rules().loadAll(null).checked().relations()) {
      if (!relation.input()) {
        continue;
      }
      Table table = tables.get(relation.name());
      Path file = folder.resolve(relation.name() + ".facts");
      if (table == null) {
        OutputFile.write(file, out -> {});
      } else {
        Analysis.requireArity(relation, table);
        OutputFile.write(file, out -> write(relation.attributes(), table, symbols, out));
        tuples += table.rows();
      }
    }
    return tuples;
  }

  private static void write(List<Attribute> columns, Table table, List<String> symbols, Writer out)
      throws IOException {
    for (int row = 0; row < table.rows(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        int value = table.get(row, column);
        out.write(column == 0 ? "" : "\t");
        out.write(
            columns.get(column).kind() == Kind.SYMBOL
                ? escape(symbols.get(value))
                : Integer.toString(value));
      }
      out.write(columns.isEmpty() ? "()\n" : "\n");
    }
  }

  /** The format has no quoting, so its separators are spelled as in C. */
  private static String escape(String symbol) {
    return symbol.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
  }
}
