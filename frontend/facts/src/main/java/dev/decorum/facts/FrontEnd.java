package dev.decorum.facts;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Observes the sources of one language. A front end states what the source says, and leaves every
 * conclusion to the rules.
 *
 * <p>Implementations are found with {@link java.util.ServiceLoader}, so their constructors must be
 * cheap. {@link #extract} is called from several threads at once.
 */
public interface FrontEnd {
  /** Returns the language's name, which also names its entry in {@code rules/languages}. */
  String language();

  /** Returns the extensions of the files to analyze, without the dot. */
  Set<String> extensions();

  /**
   * Divides the request into units, in an order that depends on nothing but the request.
   *
   * @throws InputException if the request names something unusable
   */
  List<Unit> plan(Request request);

  /**
   * Returns the files of other languages that are built with this front end's own, by a build whose
   * flags are not known. They are left out unless the user gives flags or a database.
   */
  default Set<Path> passengers(Request request, Collection<Path> others) {
    return Set.of();
  }

  /**
   * Describes all that decides a unit's facts beside the unit itself and the files that it reads,
   * such as the compiler's version. Cached facts are dropped when it changes. The first line names
   * the release, which all machines that share one run must have.
   */
  String toolchain(Unit unit, Workplace workplace);

  /** Returns what {@link #extract} would, if the user's own build has observed it already. */
  default Optional<Extraction> keptByBuild(Unit unit, Workplace workplace) {
    return Optional.empty();
  }

  /** Announces the units that are about to be extracted, so that work can be shared among them. */
  default void prepare(List<Unit> pending, Workplace workplace) {}

  /** Estimates the work for a prepared unit, in bytes of source. The longest units start first. */
  default long cost(Unit unit, Workplace workplace) {
    return unit.sources().stream().mapToLong(source -> source.toFile().length()).sum();
  }

  /**
   * Asks whether a prepared unit is a good one to start now. It is not while it would miss shared
   * work that another unit is still doing. After a yes it is started; after a no it may still be.
   */
  default boolean tryStart(Unit unit, Workplace workplace) {
    return true;
  }

  /**
   * Extracts one unit. A mistake in the source is a {@code compile_error} fact, not an exception.
   */
  Extraction extract(Unit unit, Workplace workplace) throws InterruptedException;
}
