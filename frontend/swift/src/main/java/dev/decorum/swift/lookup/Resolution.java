package dev.decorum.swift.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The candidates that remain for one use of a name.
 *
 * @param open it may also mean a declaration in another module, of which nothing is known
 */
public record Resolution(List<Match> matches, boolean open) {
  /** Returns the declaration that is certainly meant. */
  public @Nullable Match only() {
    return matches.size() == 1 && !open ? matches.get(0) : null;
  }

  /** Returns the type of the variable or of the call's result, if all candidates agree on it. */
  public Type result() {
    return agreed(matches.stream().map(Match::result).toList());
  }

  /** Returns the type of a function that is named and not called. */
  public Type functionType() {
    return agreed(matches.stream().map(Match::functionType).toList());
  }

  /** Returns the type that all candidates want for the argument at {@code index}. */
  public Type parameter(int index) {
    List<Type> wanted = matches.stream().map(match -> match.typeOf(index)).toList();
    Type agreed = agreed(wanted);
    if (agreed.isKnown() || open || wanted.isEmpty()) {
      return agreed;
    }
    // Closures need only the parameters.
    List<Type> inputs =
        wanted.stream()
            .map(
                type ->
                    type instanceof Type.Function function
                        ? new Type.Function(function.parameters(), Types.UNKNOWN)
                        : Types.UNKNOWN)
            .toList();
    return agreed(inputs);
  }

  /** Tells whether there are candidates, and all mark the parameter so, as with {@code inout}. */
  public boolean marks(int index, String mark) {
    return !open
        && !matches.isEmpty()
        && matches.stream().allMatch(match -> match.parameterOf(index).isMarked(mark));
  }

  /** Tells whether there are candidates, and all are declared with {@code modifier}. */
  public boolean allHave(String modifier) {
    return !matches.isEmpty()
        && matches.stream().allMatch(match -> match.symbol().head().has(modifier));
  }

  private Type agreed(List<Type> types) {
    for (Type type : types) {
      if (!type.equals(types.get(0))) {
        return Types.UNKNOWN;
      }
    }
    return open || types.isEmpty() ? Types.UNKNOWN : types.get(0);
  }
}
