package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.resolve.CoreAttributes;
import dev.decorum.dlang.syntax.Decl;
import java.util.ArrayList;
import java.util.List;

/** Names what a function is; see {@code d_is} in the schema. */
final class FunctionTraits {
  private final List<String> traits = new ArrayList<>();

  private FunctionTraits() {}

  static List<String> of(Function function) {
    FunctionTraits all = new FunctionTraits();
    Modifiers modifiers = function.modifiers;
    Aggregate aggregate = function.literal == null ? function.aggregate() : null;
    Instance instance = function.scope.instance;
    boolean ordinary =
        function.declaration.result() != null
            || function.infersResult()
            || function.name.matches("\\w+");
    ordinary &=
        !function.is(Decl.Function.CONSTRUCTOR)
            && !function.is(Decl.Function.INVARIANT)
            && !function.is(Decl.Function.UNITTEST);
    all.add("defined", function.hasBody());
    all.add("auto", function.infersResult());
    all.add(
        "untyped",
        ordinary
            && function.declaration.result() == null
            && function.literal == null
            && modifiers.own().stream()
                .allMatch(a -> a.at() > function.at || a.marked() || CoreAttributes.isBuiltIn(a)));
    all.add("special", !ordinary);
    all.add("ensures", function.declaration.contracts().stream().anyMatch(Decl.Contract::isOut));
    all.add("lambda", function.literal != null);
    all.add("local", function.scope.owner instanceof Function);
    all.add(
        "enclosed",
        function.hasThis()
            && aggregate != null
            && aggregate.scope.owner instanceof Function
            && !aggregate.modifiers.has("static"));
    all.add("static", modifiers.has("static"));
    all.add("method", function.hasThis());
    all.add("class member", aggregate != null && aggregate.isReference());
    all.add("final class member", aggregate != null && aggregate.modifiers.has("final"));
    all.add("private", modifiers.has("private") || modifiers.has("package"));
    all.add("disabled", modifiers.has("disable"));
    all.add("instantiated", function.isInstantiated());
    all.add("mixed in", instance != null && instance.mixin);
    all.add("template member", function.isTemplate());
    all.add("eponymous", function.eponymousOf() != null);
    all.add("tentative", instance != null && !instance.certain);

    return all.traits;
  }

  private void add(String trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
