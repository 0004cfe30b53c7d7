package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.syntax.Declaration.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs arguments with parameters by their labels. */
final class Labels {
  private Labels() {}

  /** Returns the parameter of each argument, or null if the call cannot mean this function. */
  static int @Nullable [] pair(
      List<Actual> arguments, List<Parameter> parameters, List<Type> types) {
    int[] parameterOf = new int[arguments.size()];
    int next = 0;
    for (int position = 0; position < parameters.size(); position++) {
      Parameter parameter = parameters.get(position);
      boolean variadic = isVariadic(parameter);
      boolean optional = variadic || parameter.fallback() != null;
      boolean taken = false;
      if (next < arguments.size()) {
        Actual argument = arguments.get(next);
        boolean bareClosure = argument.trailing() && argument.label().equals("_");
        taken =
            bareClosure
                ? !optional || takesTrailing(position, arguments.size() - next, parameters, types)
                : argument.label().equals(parameter.label());
      }
      if (taken) {
        parameterOf[next++] = position;
        while (variadic && next < arguments.size() && continuesList(arguments.get(next))) {
          parameterOf[next++] = position;
        }
      } else if (!optional) {
        return null;
      }
    }
    return next == arguments.size() ? parameterOf : null;
  }

  static boolean isVariadic(Parameter parameter) {
    return parameter.isMarked("...") || parameter.isMarked("repeat");
  }

  private static boolean continuesList(Actual argument) {
    return argument.label().equals("_") && !argument.trailing();
  }

  /**
   * A parameter with a default takes a trailing closure unless later ones need all that are left.
   */
  private static boolean takesTrailing(
      int position, int closures, List<Parameter> parameters, List<Type> types) {
    int needed = 0;
    for (Parameter later : parameters.subList(position + 1, parameters.size())) {
      needed += later.fallback() == null && !isVariadic(later) ? 1 : 0;
    }
    Type type = types.get(position).unwrapped();
    boolean alias = type instanceof Type.Nominal nominal && nominal.symbol().isOpaque();
    boolean function = type instanceof Type.Function || (alias && position == types.size() - 1);
    return function && needed < closures && !parameters.get(position).isMarked("@autoclosure");
  }
}
