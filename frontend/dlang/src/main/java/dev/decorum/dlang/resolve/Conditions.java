package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Condition;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.SyntaxError;
import java.util.List;
import java.util.Set;

/** Decides {@code version}, {@code debug} and {@code static if}. */
public final class Conditions {
  private final Resolver r;
  private final Set<String> versions;

  Conditions(Resolver r, Set<String> versions) {
    this.r = r;
    this.versions = versions;
  }

  public boolean isSet(String version) {
    return versions.contains(version);
  }

  public Truth holds(Condition condition, Scope scope) {
    Expr test = condition.test();
    if (test != null) {
      return truthOf(test, scope, Truth.UNKNOWN);
    }
    return Truth.of(
        condition.keyword().equals("version")
            && (versions.contains(condition.name())
                || scope.module.versions.contains(condition.name())));
  }

  /** Evaluates a test when compiling. One that does not compile gives {@code ifWrong}. */
  Truth truthOf(Expr test, Scope scope, Truth ifWrong) {
    try {
      return r.aside(() -> r.expressions.value(test, scope)).truth();
    } catch (Unresolved failure) {
      return failure.isError() ? ifWrong : Truth.UNKNOWN;
    }
  }

  static Unresolved undecided() {
    return Unresolved.because("a 'static if' that cannot be decided", "");
  }

  /** Parses the text that the arguments of a string mixin spell. */
  <T> T mixin(List<Expr> arguments, Scope scope, java.util.function.Function<String, T> parser) {
    StringBuilder text = new StringBuilder();
    try {
      for (Value part : r.aside(() -> r.expressions.arguments(arguments, scope))) {
        if (part.constant instanceof Long number && part.type.kind().isCharacter()) {
          text.append((char) number.intValue());
        } else if (part.constant instanceof String || part.constant instanceof Long) {
          text.append(part.constant);
        } else {
          throw Unresolved.because("a string mixin", "whose text only running code could tell");
        }
      }
      return parser.apply(text.toString().replace("\r\n", "\n"));
    } catch (SyntaxError mistake) {
      throw Unresolved.because("a string mixin", "whose text does not parse");
    }
  }
}
