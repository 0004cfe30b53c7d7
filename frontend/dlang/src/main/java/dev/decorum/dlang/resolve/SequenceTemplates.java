package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the templates that DIP 1012 builds in, and those of {@code std.meta} that attribute
 * sequences are computed with. The library's own definitions need to run code.
 */
final class SequenceTemplates {
  private final Resolver r;

  SequenceTemplates(Resolver r) {
    this.r = r;
  }

  /** Returns null for any other template. */
  @Nullable Meaning evaluate(Template template, List<Meaning> arguments, Scope scope) {
    if (template.scope.module.equals(r.modules.prelude())) {
      return switch (template.name) {
        case "infer" ->
            Meaning.Sequence.of(arguments.stream().map(r.attributes::inferredFor).toList());
        case "Implements" -> Value.of(r.requirements.structurally(arguments, scope));
        default -> null;
      };
    }
    String module = template.scope.module.name;
    if (!module.equals("std.meta") && !module.equals("core.internal.traits")) {
      return null;
    }
    if (template.name.equals("AliasSeq")) {
      return new Meaning.Sequence(arguments);
    }
    List<Meaning> all = new ArrayList<>(arguments);
    if (template.name.equals("Reverse")) {
      Collections.reverse(all);
      return new Meaning.Sequence(all);
    }
    if (all.isEmpty()) {
      return null;
    }
    Meaning first = all.remove(0);
    return switch (template.name) {
      case "Erase", "EraseAll" -> replaced(first, List.of(), all, template.name.endsWith("All"));
      case "Replace", "ReplaceAll" ->
          all.isEmpty()
              ? null
              : replaced(
                  first,
                  all.subList(0, 1),
                  all.subList(1, all.size()),
                  template.name.endsWith("All"));
      case "staticIndexOf" ->
          Value.constant(
              Type.INT,
              (long) all.stream().map(Templates::keyOf).toList().indexOf(Templates.keyOf(first)));
      case "staticMap" ->
          Meaning.Sequence.of(all.stream().map(element -> applied(first, element, scope)).toList());
      case "allSatisfy" -> Value.of(all(first, all, scope, false));
      case "anySatisfy" -> Value.of(all(first, all, scope, true).not());
      default -> null;
    };
  }

  private static Meaning replaced(
      Meaning old, List<Meaning> replacement, List<Meaning> all, boolean every) {
    List<Meaning> result = new ArrayList<>();
    boolean searching = true;
    for (Meaning element : all) {
      boolean hit = searching && Templates.keyOf(element).equals(Templates.keyOf(old));
      result.addAll(hit ? replacement : List.of(element));
      searching &= every || !hit;
    }
    return new Meaning.Sequence(result);
  }

  private Truth all(Meaning predicate, List<Meaning> elements, Scope scope, boolean negated) {
    Truth all = Truth.YES;
    for (int i = 0; i < elements.size() && all != Truth.NO; i++) {
      Meaning verdict = applied(predicate, elements.get(i), scope);
      Truth one = verdict instanceof Value value ? value.truth() : Truth.UNKNOWN;
      all = all.and(negated ? one.not() : one);
    }
    return all;
  }

  private Meaning applied(Meaning template, Meaning argument, Scope scope) {
    if (!(template instanceof Meaning.Overloads overloads)) {
      throw Unresolved.mismatch("something that is no template is instantiated");
    }
    return r.aside(() -> r.templates.apply(overloads, List.of(argument), 0, scope));
  }
}
