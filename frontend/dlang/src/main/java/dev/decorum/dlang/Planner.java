package dev.decorum.dlang;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.dub.DubPackage;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Divides a request into units, along the dub packages that its files belong to. */
final class Planner {
  private static final List<String> DEFAULTS =
      List.of(
          "pure", "impure", "nothrow", "throws", "nogc", "gc", "safe", "trusted", "system", "final",
          "virtual");

  private final Request request;
  private final Map<Path, Optional<DubPackage>> packages = new HashMap<>();

  private Planner(Request request) {
    this.request = request;
  }

  static List<Unit> plan(Request request) {
    for (String attribute : request.option("d-defaults")) {
      if (!DEFAULTS.contains(attribute)) {
        throw new InputException(
            "--d-defaults takes " + String.join(", ", DEFAULTS) + ", not '" + attribute + "'");
      }
    }
    return new Planner(request).units();
  }

  private List<Unit> units() {
    List<Path> imports = new ArrayList<>();
    for (String option : request.option("d-import")) {
      Path folder = request.directory().resolve(option).normalize();
      if (!request.files().isEmpty() && !Files.isDirectory(folder)) {
        throw new InputException("--d-import names " + folder + ", which is no folder");
      }
      imports.add(folder);
    }
    Map<Path, List<Path>> sources = new TreeMap<>();
    for (Path file : request.files()) {
      DubPackage owner = packageAbove(file);
      boolean asked =
          owner == null
              || request.paths().stream()
                  .anyMatch(path -> file.startsWith(path) && !owner.folder().startsWith(path));
      DubPackage outsider = asked || owner == null ? null : owner;
      if (owner != null && isStray(owner)) {
        request.log().detail("skipped " + file + ", since " + owner.recipe() + " is no subpackage");
      } else if (outsider == null || outsider.builds(file)) {
        sources
            .computeIfAbsent(
                owner == null ? request.directory() : owner.folder(), unused -> new ArrayList<>())
            .add(file);
      } else {
        request
            .log()
            .detail("skipped " + file + ", which " + outsider.recipe() + " does not build");
      }
    }
    if (sources.isEmpty() && !request.files().isEmpty()) {
      DubPackage owner = requireNonNull(packageAbove(request.files().get(0)));
      request
          .log()
          .notice(
              owner.recipe()
                  + " builds none of the .d files here; check its sourcePaths, or name the files");
    }
    List<Unit> units = new ArrayList<>();
    sources.forEach((folder, files) -> units.add(unit(folder, files, imports)));
    return units;
  }

  private Unit unit(Path folder, List<Path> files, List<Path> given) {
    List<Path> imports = new ArrayList<>(given);
    List<String> versions = new ArrayList<>(request.option("d-version"));
    DubPackage owner = packageAbove(files.get(0));
    if (owner == null) {
      imports.add(folder);
    } else {
      for (DubPackage used : owner.withDependencies(packageAbove(owner.folder()))) {
        imports.addAll(used.importFolders());
        versions.addAll(used.versions());
      }
    }
    Path name = files.size() == 1 ? files.get(0) : folder;
    return new Unit(
        DFrontEnd.LANGUAGE,
        name,
        folder,
        files,
        new Settings(imports, versions, owner == null ? List.of() : owner.previews())
            .arguments(folder));
  }

  /** Whether a package is found only by searching another, such as one among its test data. */
  private boolean isStray(DubPackage inner) {
    DubPackage outer = packageAbove(inner.folder());
    return outer != null
        && request.paths().stream()
            .noneMatch(
                path ->
                    path.startsWith(outer.folder())
                        && !path.equals(outer.folder())
                        && (inner.folder().startsWith(path) || path.startsWith(inner.folder())))
        && (!outer.includes(inner) || isStray(outer));
  }

  private @Nullable DubPackage packageAbove(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Optional<DubPackage> found = packages.computeIfAbsent(folder, DubPackage::in);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }
}
