package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.SourceModule;
import org.jspecify.annotations.Nullable;

/** Finds and reads the modules that imports name. */
public interface ModuleSource {
  /** Returns the module, or null if it is missing or does not parse. */
  @Nullable SourceModule load(String name, SourceModule importer);

  /** Whether some module or package has this name. */
  boolean exists(String name);

  /** Reports an import, in code that is surely compiled, unless its module can be found. */
  void require(String name, int at);

  /** Returns the declarations that DIP 1012 adds to {@code core.attribute}. */
  SourceModule prelude();
}
