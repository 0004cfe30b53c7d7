package dev.decorum.dlang.export;

import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.resolve.CoreAttributes;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.Term;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes facts, and knows the entity of each thing that they speak of. */
final class Facts {
  private final FactWriter writer;
  private final Resolver resolver;
  private final IdentityHashMap<Object, Term> entities = new IdentityHashMap<>();
  private final Map<Integer, Term> places = new HashMap<>();

  Facts(FactWriter writer, Resolver resolver) {
    this.writer = writer;
    this.resolver = resolver;
  }

  void add(String relation, Object... values) {
    writer.add(relation, values);
  }

  /** Makes a new site. */
  Term site(int at) {
    SourceFiles.Place place = resolver.files.placeOf(at);
    return writer.site(place.file(), place.line(), place.column());
  }

  /** Returns the one site of a piece of text, which all instantiations share. */
  Term place(int at) {
    return places.computeIfAbsent(at, this::site);
  }

  Term newEntity() {
    return writer.entity();
  }

  Term entity(Object thing) {
    return entities.computeIfAbsent(thing, unused -> writer.entity());
  }

  /** Returns the entity of a thing, which {@code describer} states the facts of the first time. */
  Term entity(Object thing, Consumer<Term> describer) {
    Term entity = entities.get(thing);
    if (entity == null) {
      entity = entity(thing);
      describer.accept(entity);
    }
    return entity;
  }

  Term scope(AttributeScope scope) {
    return entity(
        scope,
        entity -> {
          add("d_scope", entity, scope.kind, place(scope.at));
          if (resolver.isOwn(scope.at)) {
            add("d_own", entity);
          }
          if (scope.parent != null) {
            add("d_within", entity, scope(scope.parent));
          }
          attributes(entity, scope.attributes, scope.names, true);
        });
  }

  /** States the core attributes among those that are written on a function or a scope. */
  void attributes(Term holder, List<Attribute> attributes, Scope names, boolean active) {
    int order = 0;
    for (Attribute attribute : attributes) {
      CoreAttributes.Applied applied =
          active
              ? resolver.attributes.appliedBy(attribute, names)
              : resolver.attributes.peek(attribute, names);
      for (String member : applied.members()) {
        add("d_attribute", holder, order++, member, place(attribute.at()));
      }
      if (applied.failure() != null) {
        add(
            "d_unresolved_attribute",
            holder,
            order++,
            place(attribute.at()),
            describe(applied.failure()));
      }
    }
  }

  static String describe(Unresolved failure) {
    return failure.detail().isEmpty()
        ? failure.reason()
        : failure.reason() + ": " + failure.detail();
  }
}
