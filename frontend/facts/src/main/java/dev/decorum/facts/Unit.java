package dev.decorum.facts;

import java.nio.file.Path;
import java.util.List;

/**
 * Sources that must be read together: a translation unit, or a set of modules. It is plain data, so
 * that it can key the cache and travel to another machine.
 *
 * @param language the {@link FrontEnd#language() front end} that extracts it
 * @param name the file or folder that stands for it in messages
 * @param directory what relative paths in {@code arguments} start from
 * @param sources the files to analyze, absolute; reports count each as one unit
 * @param arguments every setting that shapes the facts, in the front end's own form
 */
public record Unit(
    String language, Path name, Path directory, List<Path> sources, List<String> arguments) {
  public Unit {
    sources = List.copyOf(sources);
    arguments = List.copyOf(arguments);
  }
}
