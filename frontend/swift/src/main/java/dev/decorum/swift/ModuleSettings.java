package dev.decorum.swift;

import dev.decorum.swift.syntax.BuildConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What shapes the facts of a module beside its files.
 *
 * @param name the target's name, or the empty string outside a package
 * @param context the target's files that the user did not name, relative to its folder
 */
record ModuleSettings(String name, BuildConfiguration configuration, List<String> context) {
  private static final String CONTEXT = "context=";
  private static final String NAME = "name=";
  private static final String FLAG = "flag=";
  private static final String IMPORTABLE = "importable=";

  static ModuleSettings of(List<String> arguments) {
    return new ModuleSettings(
        String.join("", valuesOf(NAME, arguments)),
        new BuildConfiguration(valuesOf(FLAG, arguments), valuesOf(IMPORTABLE, arguments)),
        List.copyOf(valuesOf(CONTEXT, arguments)));
  }

  /** Returns these settings as the arguments of a unit. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of(NAME + name));
    new TreeSet<>(configuration.flags()).forEach(flag -> arguments.add(FLAG + flag));
    new TreeSet<>(configuration.modules()).forEach(module -> arguments.add(IMPORTABLE + module));
    context.forEach(file -> arguments.add(CONTEXT + file));
    return arguments;
  }

  private static Set<String> valuesOf(String key, List<String> arguments) {
    Set<String> values = new TreeSet<>();
    for (String argument : arguments) {
      if (argument.startsWith(key)) {
        values.add(argument.substring(key.length()));
      }
    }
    return values;
  }
}
