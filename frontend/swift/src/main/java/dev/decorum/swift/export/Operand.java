package dev.decorum.swift.export;

import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expression stands for. Whether it is read, written or both shows only later: the getter
 * of {@code a} in {@code a.b()} is always called, but its setter only if {@code b} is mutating.
 */
class Operand {
  static final Operand UNKNOWN = new Operand(Types.UNKNOWN);

  final Type type;
  private final @Nullable Node node;

  Operand(Type type) {
    this(type, null);
  }

  Operand(Type type, @Nullable Node node) {
    this.type = type;
    this.node = type.mayBeInteger() ? node : null;
  }

  @Nullable Node read() {
    return node;
  }

  /** Assigns {@code value}, which is null if nothing is known of it. */
  void write(@Nullable Node value) {}

  /** Takes note of a use that may or may not be a change. */
  void doubt() {}

  /** Takes note that another module is given the address of this. */
  void escape() {}

  /** Returns the value that this has now. */
  Operand snapshot() {
    return new Operand(type, read());
  }

  /** The name of a type, as against a value that is a metatype. */
  static final class TypeName extends Operand {
    final Type named;

    TypeName(Type named) {
      super(new Type.Meta(named));
      this.named = named;
    }

    @Override
    Operand snapshot() {
      return this;
    }
  }

  /** A parameter or a local variable. */
  static final class Local extends Operand {
    private final Flow flow;
    private final Symbol symbol;

    Local(Flow flow, Symbol symbol, Type type) {
      super(type);
      this.flow = flow;
      this.symbol = symbol;
    }

    @Override
    @Nullable Node read() {
      return flow.read(symbol);
    }

    @Override
    void write(@Nullable Node value) {
      flow.assign(symbol, type.mayBeInteger() ? value : null);
    }

    @Override
    void doubt() {
      flow.doubt(symbol);
    }

    @Override
    void escape() {
      flow.escape(symbol);
    }
  }

  /** An element of a tuple or the content of an optional: to change it is to change the whole. */
  static final class Part extends Operand {
    private final Operand whole;

    Part(Type type, Operand whole) {
      super(type);
      this.whole = whole;
    }

    @Override
    @Nullable Node read() {
      whole.read();
      return null;
    }

    @Override
    void write(@Nullable Node value) {
      whole.write(null);
    }
  }

  /** A tuple that is written out. */
  static final class Group extends Operand {
    final List<Operand> elements;

    Group(Type type, List<Operand> elements) {
      super(type);
      this.elements = elements;
    }

    @Override
    @Nullable Node read() {
      elements.forEach(Operand::read);
      return null;
    }

    @Override
    void write(@Nullable Node value) {
      elements.forEach(element -> element.write(null));
    }

    @Override
    Operand snapshot() {
      return new Group(type, elements.stream().map(Operand::snapshot).toList());
    }
  }
}
