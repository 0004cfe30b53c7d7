package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.lookup.Type.Nominal;
import dev.decorum.swift.syntax.Operators;
import java.util.List;
import java.util.Set;

/** Weighs the overloads that other modules may have, and of which nothing is known. */
record Rivals(Conversions conversions) {
  /** The library has these for types that have no more than a marker protocol, or none. */
  private static final Set<String> UNIVERSAL_OPERATORS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "===", "!==", "~=", "??", "...", "..<");

  /** Tells whether one of them may be meant instead of the {@code matches}. */
  boolean remain(Found found, List<Match> matches, List<Actual> arguments, Type expected) {
    if (matches.isEmpty()) {
      return true;
    }
    String name = matches.get(0).symbol().name();
    if (conversions.index().unreadNames.contains(name)) {
      return true;
    }
    if (matches.stream().allMatch(match -> match.symbol().isForeign())) {
      return false;
    }
    if (!mayWrapImport(matches) && !(found.open() && suitsLibrary(name, arguments))) {
      return false;
    }
    return matches.stream()
        .noneMatch(
            match ->
                isDecisive(match, found.receiver(), arguments)
                    && conversions.fit(match.result(), expected) != Fit.NONE);
  }

  /**
   * Wrappers take the name of what they wrap. So an imported overload is likely for a member that
   * is added to an imported type, and for a function that uses its own name.
   */
  private boolean mayWrapImport(List<Match> matches) {
    for (Match match : conversions.index().hasImports() ? matches : List.<Match>of()) {
      Symbol symbol = match.symbol();
      TypeSymbol owner = symbol.owner();
      boolean imported = owner != null && owner.isOpaque() && !owner.isMarker();
      boolean recursive = symbol == conversions.scope().owner;
      if (imported || (recursive && (owner == null || owner.isForeign()))) {
        return true;
      }
    }
    return false;
  }

  private boolean suitsLibrary(String name, List<Actual> arguments) {
    for (Actual argument : arguments) {
      boolean onOwnType =
          Operators.isOperator(name)
              && !UNIVERSAL_OPERATORS.contains(name)
              && isClosed(argument.type());
      if (onOwnType || !StandardLibrary.LABELS.contains(argument.label())) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether nothing in another module could suit the arguments better. */
  private boolean isDecisive(Match match, Type receiver, List<Actual> arguments) {
    Type instance = receiver instanceof Type.Meta meta ? meta.instance() : receiver;
    boolean inherited = Names.isInProtocol(match.symbol());
    boolean exact = !inherited || !(Names.isForeign(instance) || instance.isAbstract());
    boolean ownType = false;
    for (int i = 0; i < arguments.size(); i++) {
      if (!match.fit(i).isCertain()) {
        return false;
      }
      // Only another generic function could take a value whose type is a parameter.
      boolean generic = !inherited && arguments.get(i).type() instanceof Type.Variable;
      exact &=
          match.fit(i) == Fit.EXACT
              || (generic
                  && match.fit(i) == Fit.GENERIC
                  && match.symbol() == conversions.scope().owner);
      ownType |=
          match.fit(i) == Fit.EXACT
              && arguments.get(i).type() instanceof Nominal nominal
              && !nominal.symbol().isForeign();
    }
    boolean ownMember = !inherited && instance instanceof Nominal && !Names.isForeign(instance);
    return match.isAvailable() && !match.symbol().isForeign() && (exact || ownType || ownMember);
  }

  /** Tells whether {@code type} is the module's own, and inherits nothing from other modules. */
  private boolean isClosed(Type type) {
    return type instanceof Nominal
        && conversions.index().hierarchy().ancestry(type, conversions.scope()).stream()
            .noneMatch(each -> each.symbol().bringsUnlistedMembers());
  }
}
