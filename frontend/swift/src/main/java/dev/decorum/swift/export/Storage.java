package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.export.NameWalker.Target;
import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Declarer;
import dev.decorum.swift.lookup.Match;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A property, a global variable or a subscript, whose uses are calls of its accessors. */
final class Storage extends Operand {
  private static final String[] GETTERS = {"get", "_read", "unsafeAddress"};
  private static final String[] SETTERS = {"set", "_modify", "unsafeMutableAddress"};

  /** A change to the value that was read goes by these, where there is a choice. */
  private static final String[] MODIFIERS = {"_modify", "unsafeMutableAddress", "set"};

  private final Frame frame;
  private final Target target;
  private final Resolution resolution;
  private final Map<Integer, Node> indices;
  private final Scope scope;
  private final @Nullable Term reference;
  private boolean wasRead;
  private @Nullable Node value;

  Storage(
      Frame frame, Target target, Resolution resolution, Map<Integer, Node> indices, Scope scope) {
    super(resolution.result());
    this.frame = frame;
    this.target = target;
    this.resolution = resolution;
    this.indices = indices;
    this.scope = scope;
    reference = frame.facts.reference(frame.entity, target.name(), scope, resolution);
  }

  @Override
  @Nullable Node read() {
    if (!wasRead) {
      wasRead = true;
      Term call = call(GETTERS, null);
      value = type.mayBeInteger() ? output(call, ValueGraph.RESULT) : null;
      if (!resolution.matches().isEmpty() && !anyLacks(GETTERS, "mutating")) {
        target.base().write(output(call, ValueGraph.SELF));
      }
    }
    return value;
  }

  @Override
  void write(@Nullable Node assigned) {
    if (reference != null) {
      frame.facts.add("swift_write", reference);
    }
    Term call = call(wasRead ? MODIFIERS : SETTERS, assigned);
    if (changesBase()) {
      target.base().write(output(call, ValueGraph.SELF));
    } else if (resolution.open()) {
      target.base().doubt();
    }
  }

  private boolean changesBase() {
    Type receiver = target.found().receiver();
    if (!frame.index.hierarchy().hasValueSemantics(receiver, scope)) {
      return false;
    }
    for (Match match : resolution.matches()) {
      Symbol setter = match.symbol().accessor(SETTERS);
      if ((setter != null && setter.head().has("nonmutating"))
          || Declarer.isWrapped(match.symbol().head())) {
        return false;
      }
    }
    // A property that the module's own type does not declare may be a dynamic member.
    return !resolution.matches().isEmpty()
        || target.name().is("subscript")
        || (receiver instanceof Type.Nominal nominal && nominal.symbol().isForeign());
  }

  private boolean anyLacks(String[] accessors, String modifier) {
    for (Match match : resolution.matches()) {
      Symbol accessor = match.symbol().accessor(accessors);
      if (accessor == null || !accessor.head().has(modifier)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Term call(String[] accessors, @Nullable Node assigned) {
    Node self = target.base().read();
    List<Symbol> callees = new ArrayList<>();
    for (Match match : resolution.matches()) {
      Symbol accessor = match.symbol().accessor(accessors);
      if (accessor != null) {
        callees.add(accessor);
      }
    }
    if (callees.isEmpty()) {
      return null;
    }
    Map<Integer, Node> arguments = new TreeMap<>(indices);
    Frame.putIfKnown(arguments, ValueGraph.SELF, self);
    int parameters = resolution.matches().get(0).symbol().signature().parameters().size();
    Frame.putIfKnown(arguments, parameters + 1, assigned);
    boolean open = resolution.open() || callees.size() < resolution.matches().size();
    return frame.calls.state(target.name(), callees, open, arguments, resolution, scope);
  }

  private @Nullable Node output(@Nullable Term call, int position) {
    Name at = target.name();
    return call == null ? null : ValueGraph.output(at, call, position);
  }
}
