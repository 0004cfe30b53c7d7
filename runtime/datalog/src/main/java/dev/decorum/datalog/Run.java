package dev.decorum.datalog;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The settings of one evaluation of a {@link Program}. It touches no file unless told to. */
public interface Run {
  /** Supplies distinct symbols, whose indexes are their numbers. The list is only read. */
  Run symbols(List<String> symbols);

  /**
   * Supplies tuples of a declared relation, row after row. Rows may repeat. The array is only read,
   * is not copied, and must not change while the solution is in use.
   */
  Run input(String relation, int[] cells, int rows);

  /** Evaluates only what these relations need. The default is the program's outputs. */
  Run want(Collection<String> relations);

  /** Sets the number of threads. The default is every core; results do not depend on it. */
  Run threads(int count);

  /** Times each rule, for {@link Solution#profile}. */
  Run profile();

  /** Keeps every intermediate relation, for {@link Solution#prove}. */
  Run keepProofs();

  /**
   * Carries out the program's {@code .input}, {@code .output} and {@code .printsize} directives.
   *
   * @param outputFolder where output files go; {@code -} sends them to {@code console}
   */
  Run useFiles(Path factFolder, Path outputFolder, PrintStream console);

  /**
   * Evaluates the program.
   *
   * @throws DatalogException for a malformed fact, a failed functor, or a lack of memory
   */
  Solution solve();
}
