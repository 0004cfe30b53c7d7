package dev.decorum.analysis.extraction;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Moves the paths under one folder to another. */
record Relocation(Path from, Path to) implements UnaryOperator<String> {
  static final Relocation NONE = new Relocation(Path.of("/"), Path.of("/"));

  /**
   * Maps one working directory to another. If some of the user's files lie above the first, as they
   * do for a run in a build folder, the folders above move too as far as their names agree.
   */
  static Relocation between(Path from, Path to, List<String> sources) {
    Relocation relocation = new Relocation(from, to);
    while (!sources.stream().allMatch(relocation::covers)) {
      Path outerFrom = relocation.from.getParent();
      Path outerTo = relocation.to.getParent();
      if (outerFrom == null
          || outerTo == null
          || outerFrom.getNameCount() == 0
          || !relocation.from.getFileName().equals(relocation.to.getFileName())) {
        break;
      }
      relocation = new Relocation(outerFrom, outerTo);
    }
    return relocation;
  }

  @Override
  public String apply(String path) {
    if (from.equals(to) || !covers(path)) {
      return path;
    }
    String rest = path.substring(from.toString().length());
    return to.getNameCount() == 0 && !rest.isEmpty() ? rest : to + rest;
  }

  /** The root covers nothing, or system headers would move with the checkout. */
  private boolean covers(String path) {
    return path.startsWith(from + "/") || path.equals(from.toString());
  }
}
