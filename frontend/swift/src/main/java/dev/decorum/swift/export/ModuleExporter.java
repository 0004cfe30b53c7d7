package dev.decorum.swift.export;

import dev.decorum.facts.FactWriter;
import dev.decorum.swift.lookup.ModuleIndex;
import dev.decorum.swift.lookup.SourceFile;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import java.util.List;
import java.util.Set;

/** States the facts of one module. */
public final class ModuleExporter {
  private ModuleExporter() {}

  /**
   * Writes the facts of {@code files}.
   *
   * @param name the module's name, or the empty string if it is not known
   * @param unreadNames what the files that could not be parsed seem to declare
   */
  public static void export(
      String name, List<SourceFile> files, Set<String> unreadNames, FactWriter writer) {
    ModuleIndex index = new ModuleIndex(name, files, unreadNames, ModuleExporter::typeOfValue);
    DeclarationExporter exporter = new DeclarationExporter(index, new Facts(writer), true);
    index.files().forEach(exporter::exportFile);
  }

  /** Walks the value for its type alone. Its facts are stated when its own turn comes. */
  private static Type typeOfValue(ModuleIndex index, Symbol variable) {
    return new DeclarationExporter(index, new Facts(new FactWriter()), false).exportValue(variable);
  }
}
