package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Region;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.facts.Term;
import java.util.HashSet;
import java.util.Set;

/** Writes what bodies do. */
final class BodyExporter {
  private final Resolver resolver;
  private final Facts facts;

  BodyExporter(Resolver resolver, Facts facts) {
    this.resolver = resolver;
    this.facts = facts;
  }

  void export(Term function, int start, Body body) {
    Set<Function> captured = new HashSet<>();
    for (Event event : body.events) {
      boolean repeated =
          event.action instanceof Event.Capture capture && !captured.add(capture.owner());
      if (repeated || event.use.equals(Event.MOVED)) {
        continue;
      }
      int at = event.at > 0 ? event.at : start;
      Term site = facts.site(at);
      if (event.region != null) {
        facts.add("d_site_in", site, region(event.region));
      }
      if (!event.use.isEmpty()) {
        facts.add("d_use", site, event.use);
      }
      if (event.defaulted) {
        facts.add("d_use", site, "default argument");
      }
      if (event.deferred) {
        facts.add("d_use", site, "lazy argument");
      }
      action(function, site, event.action, at);
    }
  }

  private void action(Term function, Term site, Event.Action action, int at) {
    if (action instanceof Event.Call call) {
      facts.add(
          call.callee() instanceof Function ? "calls" : "d_calls_through",
          function,
          carrier(call.callee(), at),
          site);
      if (call.implicit()) {
        facts.add("d_implicit", site);
      }
    } else if (action instanceof Event.Construct construct) {
      facts.add("d_construct", function, site, construct.name());
    } else if (action instanceof Event.Access access) {
      facts.add("d_accesses", function, site, variable(access.variable()));
    } else if (action instanceof Event.Capture capture) {
      facts.add("d_captures", function, site, facts.entity(capture.owner()));
    } else if (action instanceof Event.Delegate delegate) {
      facts.add("d_delegate", function, site, facts.entity(delegate.target()));
    } else if (action instanceof Event.Throw thrown) {
      facts.add("d_throws", function, site, type(thrown.thrown()));
    } else if (action instanceof Event.Catch caught) {
      facts.add("d_catches", function, site, type(caught.caught()));
    } else if (action instanceof Event.Conversion conversion) {
      facts.add(
          "d_conversion",
          function,
          site,
          carrier(conversion.from(), at),
          carrier(conversion.to(), at));
    } else if (action instanceof Event.Asm asm) {
      facts.add("d_construct", function, site, "asm");
      asm.attributes().forEach(member -> facts.add("d_asm_attribute", site, member));
    } else if (action instanceof Event.Doubt doubt) {
      facts.add("d_doubt", function, site, doubt.cause().reason(), Facts.describe(doubt.cause()));
      if (doubt.cause().isConsequence()) {
        facts.add("d_use", site, "consequence");
      }
    }
  }

  private Term carrier(Carrier carrier, int at) {
    if (carrier instanceof Function) {
      return facts.entity(carrier);
    }
    Term type = facts.newEntity();
    Term site = facts.site(at);
    facts.add("function", type, "a delegate or function pointer");
    facts.add("d_function", type, site);
    facts.add("d_is", type, "type");
    if (carrier instanceof Carrier.Either either) {
      facts.add("d_is", type, "common");
      if (either.options().isEmpty()) {
        action(
            type,
            site,
            new Event.Doubt(
                Unresolved.because("an unknown type", "that is computed from attributes")),
            at);
      }
      either
          .options()
          .forEach(option -> facts.add("d_calls_through", type, carrier(option, at), site));
      return type;
    }
    Carrier.Written written = (Carrier.Written) carrier;
    for (int i = 0; i < written.words().size(); i++) {
      facts.add("d_attribute", type, i, written.words().get(i), site);
    }
    AttributeScope label = written.label();
    if (label != null) {
      facts.add("d_within", type, facts.scope(label));
      if (resolver.isOwn(label.at)) {
        facts.add("d_own", type);
      }
    }
    return type;
  }

  private Term variable(Variable variable) {
    return facts.entity(
        variable,
        entity -> {
          Type type = resolver.declarations.typeOf(variable);
          String qualifier =
              type.has(Type.IMMUTABLE)
                  ? "immutable"
                  : !type.has(Type.CONST)
                      ? "mutable"
                      : resolver.aggregates.viewsMutableData(type) ? "const view" : "const";
          if (resolver.aggregates.isFieldless(type)) {
            facts.add("d_fieldless", entity);
          }
          facts.add(
              "d_variable",
              entity,
              variable.name,
              qualifier,
              variable.modifiers.has("__gshared") ? "__gshared" : "");
        });
  }

  private Term type(Aggregate type) {
    return facts.entity(
        type,
        entity -> {
          facts.add("d_class", entity, type.qualifiedName());
          try {
            resolver
                .aggregates
                .basesOf(type)
                .forEach(base -> facts.add("d_extends", entity, type(base)));
          } catch (Unresolved unknown) {
            facts.add("d_unknown_bases", entity);
          }
        });
  }

  private Term region(Region region) {
    return facts.entity(
        region,
        entity -> {
          facts.add("d_region", entity, region.kind);
          if (region.parent != null) {
            facts.add("d_within", entity, region(region.parent));
          }
          region.caught.forEach(caught -> facts.add("d_handles", entity, type(caught)));
          if (region.guarded != null) {
            facts.add("d_guards", entity, region(region.guarded));
          }
          if (region.cause != null) {
            facts.add("d_undecided", entity, region.cause.reason(), Facts.describe(region.cause));
          }
        });
  }
}
