package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.resolve.CoreAttributes;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.facts.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Writes where the user's text spells attributes, which {@code decorum lower} has to rewrite. */
final class SpellingExporter {
  private final Resolver resolver;
  private final CoreAttributes attributes;
  private final Facts facts;
  private final NavigableMap<Integer, Integer> spans = new TreeMap<>();

  SpellingExporter(Resolver resolver, Facts facts) {
    this.resolver = resolver;
    this.facts = facts;
    attributes = resolver.attributes;
  }

  void export(List<SourceModule> modules, NavigableMap<Integer, Integer> claims) {
    claims.forEach((start, end) -> span(start, end, "claim", ""));
    List.copyOf(attributes.aliases.values()).forEach(this::alias);
    List.copyOf(attributes.imports.values()).forEach(noted -> imports(noted.declaration()));
    Map<Integer, Scope> scopes = new HashMap<>();
    for (CoreAttributes.Noted<Decl.Attributed> noted : List.copyOf(attributes.groups.values())) {
      noted
          .declaration()
          .attributes()
          .forEach(attribute -> scopes.put(attribute.at(), noted.scope()));
      group(noted.declaration(), noted.scope());
    }
    for (SourceModule module : modules) {
      facts.add("d_module", module.name, facts.place(module.file.base()));
      for (Attribute attribute : module.syntax.attributes()) {
        attribute(attribute, scopes.getOrDefault(attribute.at(), module.scope));
      }
    }
    attributes.mentions.forEach(
        (at, name) -> {
          Map.Entry<Integer, Integer> around = spans.floorEntry(at);
          if (around == null || around.getValue() < at) {
            facts.add("d_mention", facts.place(at), name);
          }
        });
  }

  private void attribute(Attribute attribute, Scope scope) {
    CoreAttributes.Applied applied = appliedBy(attribute, scope);
    if (applied.members().isEmpty()
        && applied.required() == null
        && (applied.others() || attribute.values().isEmpty())) {
      return;
    }
    Term start =
        span(
            attribute.at(),
            attribute.end(),
            applied.others() ? "mixed attribute" : "attribute",
            "");
    for (int i = 0; i < applied.members().size(); i++) {
      facts.add("d_spells", start, i, applied.members().get(i));
    }
    if (!attribute.marked()) {
      facts.add(
          "d_bare_keyword",
          start,
          attribute.word(),
          attributes.seen.containsKey(attribute.at()) ? 1 : 0);
    }
  }

  private void group(Decl.Attributed group, Scope scope) {
    boolean marksType =
        group.reach() == Decl.Reach.DECLARATION
            && group.members().stream()
                .anyMatch(d -> d instanceof Decl.Variable || d instanceof Decl.Alias);
    boolean onlyCore = true;
    for (Attribute attribute : group.attributes()) {
      boolean core =
          !appliedBy(attribute, scope).others()
              && (attribute.marked() || !attribute.word().equals("final"));
      onlyCore &= core;
      if (core && !marksType) {
        facts.add("d_in_group", facts.place(attribute.at()));
      }
    }
    if (onlyCore && group.reach() != Decl.Reach.DECLARATION) {
      boolean label = group.reach() == Decl.Reach.LABEL;
      String kind = !label ? "block opener" : group.alone() ? "governed colon" : "colon";
      span(group.opener(), group.opener() + 1, kind, "");
    }
  }

  private CoreAttributes.Applied appliedBy(Attribute attribute, Scope scope) {
    CoreAttributes.Applied seen = attributes.seen.get(attribute.at());
    return seen != null ? seen : attributes.peek(attribute, scope);
  }

  private void alias(CoreAttributes.Noted<Decl.Alias> noted) {
    Decl.Alias alias = noted.declaration();
    if (alias.end() > alias.start() && attributes.mayNameAttributes(alias.target())) {
      CoreAttributes.Applied applied = attributes.appliedBy(List.of(alias.target()), noted.scope());
      if (!applied.members().isEmpty() || applied.required() != null) {
        span(alias.start(), alias.end(), applied.others() ? "mixed alias" : "alias", alias.name());
      }
    }
  }

  private void imports(Decl.Import declaration) {
    List<Decl.Binding> bindings = declaration.bindings();
    long added =
        bindings.stream()
            .filter(b -> attributes.isAdded(declaration.module(), b.original()))
            .count();
    if (added > 0 && resolver.isOwn(declaration.at())) {
      span(
          declaration.at(),
          bindings.get(bindings.size() - 1).end(),
          added == bindings.size() ? "import" : "mixed import",
          declaration.module());
    }
  }

  private Term span(int start, int end, String kind, String name) {
    spans.merge(start, end, Math::max);
    facts.add("d_span", facts.place(start), facts.place(end), kind, name);
    return facts.place(start);
  }
}
