package dev.decorum.analysis;

import dev.decorum.analysis.extraction.Extractor;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The units to extract and the bundles to load, in an order that depends only on the request. */
public record Plan(List<FrontEnd> frontEnds, List<Unit> units, List<Path> bundles) {
  /** The language whose front end reads compilation databases. */
  private static final String DATABASE_LANGUAGE = "c";

  /**
   * Selects files, and has each front end divide its own into units.
   *
   * @throws InputException if a path is unusable, or there is nothing to analyze
   */
  public static Plan of(Job job) throws IOException {
    Selection selection = job.selection();
    List<FrontEnd> frontEnds = installedFrontEnds();
    List<Path> bundles = new ArrayList<>();
    List<Path> paths = new ArrayList<>();
    for (Path path : SourceFinder.roots(selection)) {
      (Extractor.isBundle(path) ? bundles : paths).add(path);
    }
    SourceFinder finder = new SourceFinder(selection, extensionsOf(frontEnds), job.log());
    SortedSet<Path> files = finder.find(paths);
    if (selection.database() == null && selection.compilerArguments().isEmpty()) {
      frontEnds.forEach(frontEnd -> dropPassengers(frontEnd, job, paths, files));
    }
    List<Unit> units = new ArrayList<>();
    for (FrontEnd frontEnd : frontEnds) {
      Request request = request(frontEnd, job, paths, files);
      if (!request.files().isEmpty()
          || (selection.database() != null && frontEnd.language().equals(DATABASE_LANGUAGE))) {
        units.addAll(frontEnd.plan(request));
      }
    }
    if (units.isEmpty() && bundles.isEmpty()) {
      throw finder.nothingFound();
    }
    return new Plan(frontEnds, units, bundles);
  }

  private static Request request(FrontEnd frontEnd, Job job, List<Path> paths, Set<Path> files) {
    Selection selection = job.selection();
    Set<String> extensions = frontEnd.extensions();
    return new Request(
        selection.directory(),
        paths,
        files.stream().filter(file -> extensions.contains(FileNames.extensionOf(file))).toList(),
        selection::selects,
        selection.database(),
        selection.compilerArguments(),
        job.options(),
        job.log());
  }

  private static void dropPassengers(
      FrontEnd frontEnd, Job job, List<Path> paths, Set<Path> files) {
    Request request = request(frontEnd, job, paths, files);
    Set<Path> others = new HashSet<>(files);
    request.files().forEach(others::remove);
    SortedSet<Path> passengers = new TreeSet<>(frontEnd.passengers(request, others));
    if (files.removeAll(passengers)) {
      String more = passengers.size() == 1 ? "" : " and " + (passengers.size() - 1) + " more";
      job.log()
          .notice(
              "left out "
                  + job.selection().display(passengers.first())
                  + more
                  + ", whose flags only the package's build knows; to analyze a C target, name its"
                  + " folder or pass -p");
    }
  }

  public static List<FrontEnd> installedFrontEnds() {
    List<FrontEnd> frontEnds = new ArrayList<>();
    ServiceLoader.load(FrontEnd.class).forEach(frontEnds::add);
    frontEnds.sort(Comparator.comparing(FrontEnd::language));
    return frontEnds;
  }

  /** Whether some front end reads files with this one's extension. */
  public static boolean isSource(Path file) {
    return extensionsOf(installedFrontEnds()).contains(FileNames.extensionOf(file));
  }

  static Set<String> extensionsOf(List<FrontEnd> frontEnds) {
    Set<String> extensions = new TreeSet<>();
    frontEnds.forEach(frontEnd -> extensions.addAll(frontEnd.extensions()));
    return extensions;
  }

  /** Returns the languages of the units. Those of bundles are known only once they are read. */
  Set<String> languages() {
    Set<String> languages = new TreeSet<>();
    units.forEach(unit -> languages.add(unit.language()));
    return languages;
  }
}
