package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Function;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the attributes of instantiations in the compiler's own library. */
public interface LibraryOracle {
  /** Whether a question about the function can be put without any of the user's code. */
  boolean canAsk(Function function);

  /** Returns, for each function that has an answer, words such as "pure" and "@safe". */
  Map<Function, Set<String>> attributesOf(List<Function> functions) throws InterruptedException;
}
