package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.ModuleIndex;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.Statement;
import dev.decorum.swift.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The state of the walk through one body: a function's, a closure's or a default argument's. */
final class Frame {
  final DeclarationExporter declarations;
  final ModuleIndex index;
  final Facts facts;
  final Term entity;
  final Flow flow;
  final ValueGraph values;
  final StatementWalker statements;
  final PatternWalker patterns;
  final ExpressionWalker expressions;
  final NameWalker names;
  final CallWalker calls;
  final OperatorWalker operators;

  /** What asks for no type in particular, as against a context of which nothing is known. */
  final Type anything;

  private final String name;
  private final Type result;

  /** The parameters whose last value reaches the caller, by position. */
  private final Map<Integer, Symbol> passedBack = new TreeMap<>();

  /** What a {@code _read} accessor lends to its caller, once for each {@code yield}. */
  private final List<Operand> yields = new ArrayList<>(0);

  /** What all exits so far agree on, by position. Null before the first. */
  private @Nullable Map<Integer, Node> outputs;

  Frame(
      DeclarationExporter declarations,
      Term entity,
      String name,
      Type result,
      Scope scope,
      @Nullable Frame outer) {
    this.declarations = declarations;
    this.entity = entity;
    this.name = name;
    this.result = result;
    index = declarations.index;
    facts = declarations.facts;
    anything = index.standard("Any");
    flow = new Flow(outer == null ? null : outer.flow);
    values = new ValueGraph(facts, entity, scope);
    statements = new StatementWalker(this);
    patterns = new PatternWalker(this);
    expressions = new ExpressionWalker(this);
    names = new NameWalker(this);
    calls = new CallWalker(this);
    operators = new OperatorWalker(this);
  }

  /** Starts a closure, or other code in this body that runs apart from it. */
  Frame closure(Name at, Type closureResult, Scope scope) {
    String closureName = name.startsWith("closure in ") ? name : "closure in " + name;
    Term closure = facts.code("closure", closureName, at, scope, entity);
    return new Frame(declarations, closure, closureName, closureResult, scope, this);
  }

  /** Returns the type that {@code return} asks for. */
  Type result() {
    return result.equals(Types.VOID) ? anything : result;
  }

  void declareParameter(Name parameter, Type type, int position, boolean inout, Scope scope) {
    Symbol local = scope.declareLocal(parameter, type);
    Node value = type.mayBeInteger() ? ValueGraph.parameter(parameter, position) : null;
    if (inout) {
      flow.declareInout(local, value);
      passedBack.put(position, local);
    } else {
      flow.declare(local, false, value);
    }
  }

  /** Declares the {@code self} of an initializer, which is its result too. */
  void declareNewSelf(Name self, Type type, Scope scope) {
    Symbol local = scope.declareLocal(self, type);
    flow.declare(local, true, null);
    passedBack.put(ValueGraph.RESULT, local);
  }

  /** Walks the whole body. Returns its type if it is one expression, whose value it returns. */
  Type run(List<Statement> body, Scope scope) {
    Operand value = statements.block(body, result(), scope);
    exit(value.read());
    if (outputs != null) {
      outputs.forEach((at, node) -> facts.add("swift_output", entity, at, values.use(node)));
    }
    values.finish();
    return value.type;
  }

  void lend(Operand value) {
    yields.add(value);
  }

  /** Leaves the body without an error. */
  void exit(@Nullable Node returned) {
    if (flow.isReachable()) {
      Map<Integer, Node> here = new TreeMap<>();
      Node given = yields.size() == 1 ? yields.get(0).read() : returned;
      putIfKnown(here, ValueGraph.RESULT, result.mayBeInteger() ? given : null);
      passedBack.forEach((position, local) -> putIfKnown(here, position, flow.read(local)));
      if (outputs != null) {
        here.entrySet().retainAll(outputs.entrySet());
      }
      outputs = here;
    }
    flow.cut(Flow.AFTER_EXIT);
  }

  /** Resolves a type that is written in this body, and states the references in it. */
  Type resolve(@Nullable TypeSyntax syntax, Scope scope) {
    return index.types().resolve(syntax, scope, mentions(scope));
  }

  /** States the wrappers, result builders and global actors that attributes name. */
  void mentionAttributes(Declaration.Head head, Scope scope) {
    for (Declaration.Modifier modifier : head.modifiers()) {
      if (modifier.isAttribute()) {
        Found type = index.names().type(modifier.name().text().substring(1), scope);
        facts.reference(entity, modifier.name(), scope, type.symbols(), type.open());
      }
    }
  }

  Types.Mentions mentions(Scope scope) {
    return (at, symbols) -> facts.reference(entity, at, scope, symbols, false);
  }

  /** States an operation on standard integers, and returns its result. */
  Node operate(Name at, String operator, Type type, @Nullable Node left, Node right) {
    Node operation = ValueGraph.operation(at, operator, type.integerName(), left, right);
    markIfUnreachable(values.use(operation));
    return operation;
  }

  void markIfUnreachable(Term site) {
    if (!flow.isReachable()) {
      facts.add("swift_unreachable", site, flow.unreachable());
    }
  }

  static void putIfKnown(Map<Integer, Node> values, int position, @Nullable Node value) {
    if (value != null) {
      values.put(position, value);
    }
  }
}
