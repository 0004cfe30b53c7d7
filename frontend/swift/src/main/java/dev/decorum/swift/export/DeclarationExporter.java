package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.lookup.ModuleIndex;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.lookup.Symbol.Kind;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.TypeSymbol;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Body;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Modifier;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Declaration.Requirement;
import dev.decorum.swift.syntax.Declaration.Signature;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.ParsedFile.LooseAttribute;
import dev.decorum.swift.syntax.Statement;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** States declarations, and starts the walk through each piece of code that they hold. */
final class DeclarationExporter {
  private static final Set<String> WRITERS =
      Set.of("set", "_modify", "willSet", "didSet", "unsafeMutableAddress", "init");

  final ModuleIndex index;
  final Facts facts;
  final FlexibleTypes flexibleTypes;

  /** False in a walk that only finds a type, which the members of a local type do not affect. */
  private final boolean entersTypes;

  DeclarationExporter(ModuleIndex index, Facts facts, boolean entersTypes) {
    this.entersTypes = entersTypes;
    this.index = index;
    this.facts = facts;
    flexibleTypes = new FlexibleTypes(index.operators());
  }

  void exportFile(ModuleIndex.IndexedFile file) {
    for (Symbol symbol : file.symbols()) {
      export(symbol, null, null);
    }
    for (LooseAttribute attribute : file.source().syntax().looseAttributes()) {
      Name name = attribute.name();
      facts.add(
          "swift_loose_attribute", name.text(), attribute.place(), facts.site(name, file.scope()));
    }
    List<Statement> code =
        file.source().statements().stream().filter(each -> !(each instanceof Declaration)).toList();
    if (!code.isEmpty()) {
      String name = "top-level code";
      Term entity = facts.code("script", name, new Name(name, 1, 1), file.scope(), null);
      new Frame(this, entity, name, Types.VOID, file.scope(), null).run(code, file.scope());
    }
  }

  /** The attributes of a local declaration are references of the body around it. */
  void exportLocal(Symbol symbol, Frame outer) {
    if (symbol.kind() != Kind.VARIABLE) {
      outer.mentionAttributes(symbol.head(), symbol.scope());
    }
    if (symbol.declaration() instanceof Declaration.Alias alias) {
      Term user = facts.entity(symbol);
      Scope scope = symbol.inner();
      index
          .types()
          .resolve(
              alias.type(), scope, (at, named) -> facts.reference(user, at, scope, named, false));
    }
    if (entersTypes || symbol.kind() != Kind.TYPE) {
      export(symbol, outer.entity, outer);
    }
  }

  /** Walks the first value of a variable as code of its own, and returns its type. */
  Type exportValue(Symbol variable) {
    Binding binding = variable.binding();
    if (binding == null || binding.value() == null) {
      return Types.UNKNOWN;
    }
    Scope scope = variable.inner().block();
    if (variable.head().has("lazy")) {
      scope.declareLocal(variable.head().name().spelled("self"), index.types().selfType(scope));
    }
    Type expected =
        binding.type() == null ? index.standard("Any") : index.signatures().typeOf(variable);
    String name = variable.qualifiedName();
    Term code = facts.code("value", name, variable.head().name(), scope, facts.entity(variable));
    Frame frame = new Frame(this, code, name, expected, scope, null);
    return index.types().defaulted(frame.run(List.of(binding.value()), scope));
  }

  private void export(Symbol symbol, @Nullable Term parent, @Nullable Frame outer) {
    Term entity = state(symbol, kindOf(symbol), parent);
    if (symbol.declaration() == null) {
      facts.add("swift_implicit", entity);
      facts.add("function", entity, symbol.qualifiedName());
      return;
    }
    if (symbol.isStored()) {
      facts.add("swift_stored", entity);
    }
    TypeSymbol extended = symbol.kind() == Kind.EXTENSION ? symbol.inner().enclosingType() : null;
    if (extended != null && !extended.isForeign()) {
      facts.add("swift_extends", entity, facts.entity(extended));
    }
    if (outer == null) {
      exportValue(symbol);
    }
    exportDefaults(symbol, outer);
    if (symbol.declaration() instanceof Declaration.Function) {
      exportFunction(symbol, symbol, outer);
    }
    for (Symbol child : symbol.children()) {
      if (child.kind() == Kind.ACCESSOR) {
        facts.add("swift_accessor", state(child, "accessor", entity), child.name());
        exportFunction(child, symbol, outer);
      } else {
        export(child, entity, null);
      }
    }
  }

  private Term state(Symbol symbol, String kind, @Nullable Term parent) {
    Term entity = facts.entity(symbol);
    Scope scope = symbol.scope();
    Term site = facts.site(symbol.head().name(), scope);
    facts.add("swift_declaration", entity, kind, Spelling.fullName(symbol), site);
    if (parent != null) {
      facts.add("swift_parent", entity, parent);
    }
    for (Modifier modifier : symbol.head().modifiers()) {
      Name name = modifier.name();
      facts.add("swift_modifier", entity, name.text(), modifier.detail(), facts.site(name, scope));
    }
    return entity;
  }

  private static String kindOf(Symbol symbol) {
    return symbol.kind() == Kind.VARIABLE ? "var" : symbol.head().keyword().text();
  }

  private void exportDefaults(Symbol function, @Nullable Frame outer) {
    List<Parameter> parameters = function.signature().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Expression fallback = parameters.get(i).fallback();
      if (fallback != null) {
        Term entity = facts.entity(function);
        Scope scope = function.inner();
        String name = function.qualifiedName();
        Term code = facts.code("default", name, parameters.get(i).name(), scope, entity);
        facts.add("swift_default", entity, i + 1, code);
        Type type = index.signatures().parameterTypes(function).get(i);
        if (parameters.get(i).isMarked("@autoclosure") && type instanceof Type.Function lazy) {
          type = lazy.result();
        }
        new Frame(this, code, name, type, scope, outer).run(List.of(fallback), scope);
      }
    }
  }

  /** {@code holder} is the property or subscript of an accessor, and else the function itself. */
  private void exportFunction(Symbol function, Symbol holder, @Nullable Frame outer) {
    Term entity = facts.entity(function);
    String name = function.qualifiedName();
    facts.add("function", entity, name);
    Body body = function.body();
    if (body == null) {
      return;
    }
    boolean accessor = function.kind() == Kind.ACCESSOR;
    boolean writes = accessor && WRITERS.contains(function.name());
    boolean returns = function.kind() != Kind.INITIALIZER && !writes;
    Type type = index.signatures().typeOf(holder);
    Scope scope = function.inner().block();
    Frame frame = new Frame(this, entity, name, returns ? type : Types.VOID, scope, outer);
    mentionSignature(function, frame);
    declareSelf(frame, function, holder, writes, scope);
    int arity = declareParameters(frame, holder, scope);
    if (writes) {
      List<Parameter> written = function.signature().parameters();
      Name implied =
          function
              .head()
              .name()
              .spelled(function.name().equals("didSet") ? "oldValue" : "newValue");
      frame.declareParameter(
          written.isEmpty() ? implied : written.get(0).name(), type, ++arity, false, scope);
    }
    facts.add("swift_body", entity, arity, body.lines());
    if (function.head().hasAttribute() || holder.head().hasAttribute()) {
      String signature = Spelling.signature(index.name(), function);
      facts.add("swift_digest", entity, signature, body.digest());
    }
    frame.run(body.statements(), scope);
  }

  private static void mentionSignature(Symbol function, Frame frame) {
    Signature signature = function.signature();
    for (Parameter parameter : signature.parameters()) {
      frame.resolve(parameter.type(), function.inner());
    }
    for (Requirement requirement : signature.generics().requirements()) {
      frame.resolve(requirement.bound(), function.inner());
    }
    frame.resolve(signature.thrown(), function.inner());
    frame.resolve(signature.result(), function.inner());
  }

  private void declareSelf(
      Frame frame, Symbol function, Symbol holder, boolean writes, Scope scope) {
    if (holder.owner() == null) {
      return;
    }
    Name self = function.head().name().spelled("self");
    Type type = index.types().selfType(scope);
    if (function.kind() == Kind.INITIALIZER) {
      frame.declareNewSelf(self, type, scope);
    } else {
      boolean mutating =
          function.head().has("mutating") || (writes && !function.head().has("nonmutating"));
      Type selfType = holder.isStatic() ? new Type.Meta(type) : type;
      frame.declareParameter(self, selfType, ValueGraph.SELF, mutating, scope);
    }
  }

  private int declareParameters(Frame frame, Symbol holder, Scope scope) {
    List<Parameter> parameters = holder.signature().parameters();
    List<Type> types = index.signatures().parameterTypes(holder);
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      Type type = parameter.isMarked("!") ? types.get(i).unwrapped() : types.get(i);
      type = parameter.isMarked("...") ? index.standard("Array", type) : type;
      frame.declareParameter(parameter.name(), type, i + 1, parameter.isMarked("inout"), scope);
    }
    return parameters.size();
  }
}
