package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.Operators;
import dev.decorum.swift.syntax.Statement;
import dev.decorum.swift.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of one module, and the services that answer questions about them. */
public final class ModuleIndex {
  /** A file with its scope and its top-level declarations. */
  public record IndexedFile(SourceFile source, Scope scope, List<Symbol> symbols) {}

  /** Finds the type of a variable's first value. */
  public interface Inference {
    Type typeOfValue(ModuleIndex index, Symbol variable);
  }

  final Scope library = new Scope(null, StandardLibrary.OUTLINE.path(), true);
  final Scope globals = new Scope(library, StandardLibrary.OUTLINE.path(), false);
  private final String name;

  /** Names that files with syntax errors seem to declare. */
  final Set<String> unreadNames;

  final Map<String, List<Symbol>> operatorFunctions = new HashMap<>();
  final Set<String> ownOperators = new HashSet<>();

  private final List<IndexedFile> files = new ArrayList<>();
  private final Map<String, TypeSymbol> opaqueTypes = new HashMap<>();
  private final Operators operators = new Operators();
  private final Types types;
  private final Hierarchy hierarchy;
  private final Signatures signatures;
  private final Names names;
  private final Overloads overloads;
  private boolean hasImports;

  public ModuleIndex(
      String name, List<SourceFile> sources, Set<String> unreadNames, Inference inference) {
    this.name = name;
    this.unreadNames = unreadNames;
    types = new Types(this);
    hierarchy = new Hierarchy(this);
    signatures = new Signatures(this, inference);
    names = new Names(this);
    overloads = new Overloads(this);
    declareAll(StandardLibrary.OUTLINE, library, library);
    for (SourceFile source : sources) {
      Scope scope = new Scope(globals, source.path(), false);
      files.add(new IndexedFile(source, scope, declareAll(source, scope, globals)));
    }
    bindExtensions();
    for (IndexedFile file : files) {
      collectOperators(file.symbols());
    }
  }

  public String name() {
    return name;
  }

  public List<IndexedFile> files() {
    return files;
  }

  public Operators operators() {
    return operators;
  }

  public Types types() {
    return types;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public Signatures signatures() {
    return signatures;
  }

  public Names names() {
    return names;
  }

  public Overloads overloads() {
    return overloads;
  }

  boolean hasImports() {
    return hasImports;
  }

  /** Declares a function, a type or an alias in a block. */
  public List<Symbol> declareLocal(Declaration declaration, Scope block) {
    return addAll(Declarer.symbolsOf(declaration, block), block);
  }

  /** Declares a variable with accessors in a block. */
  public List<Symbol> declareLocal(
      Declaration.Variables variables, Declaration.Binding binding, Scope block) {
    return addAll(Declarer.variablesOf(variables, binding, block), block);
  }

  /** Returns the standard library's type {@code typeName}, whatever the module declares. */
  public Type.Nominal standard(String typeName, Type... arguments) {
    List<Symbol> declared = library.named(typeName);
    TypeSymbol symbol =
        !declared.isEmpty() && declared.get(0) instanceof TypeSymbol known
            ? known
            : opaque(typeName);
    return new Type.Nominal(symbol, Types.bind(symbol, List.of(arguments), Map.of()));
  }

  /** Returns the scope of the module that {@code moduleName} stands for, if it is one of ours. */
  @Nullable Scope module(String moduleName) {
    return moduleName.equals("Swift") ? library : moduleName.equals(name) ? globals : null;
  }

  TypeSymbol opaque(String typeName) {
    return opaqueTypes.computeIfAbsent(
        typeName, unused -> new TypeSymbol(Symbol.headOf(new Name(typeName, 1, 1)), library));
  }

  private static List<Symbol> addAll(List<Symbol> symbols, Scope scope) {
    for (Symbol symbol : symbols) {
      if (symbol.kind() != Symbol.Kind.OTHER && symbol.kind() != Symbol.Kind.EXTENSION) {
        scope.add(symbol);
      }
    }
    return symbols;
  }

  private List<Symbol> declareAll(SourceFile source, Scope scope, Scope table) {
    List<Symbol> symbols = new ArrayList<>();
    for (Statement statement : source.statements()) {
      if (statement instanceof Declaration declaration) {
        operators.declare(declaration);
        hasImports |= declaration instanceof Declaration.Import;
        symbols.addAll(addAll(Declarer.symbolsOf(declaration, scope), table));
      }
    }
    return symbols;
  }

  /** An extension may declare the type that another extends, so outer types come first. */
  private void bindExtensions() {
    record Pending(Symbol symbol, Declaration.Extension syntax, int depth) {}
    List<Pending> pending = new ArrayList<>();
    for (IndexedFile file : files) {
      for (Symbol symbol : file.symbols()) {
        if (symbol.declaration instanceof Declaration.Extension syntax) {
          pending.add(new Pending(symbol, syntax, depthOf(syntax.type())));
        }
      }
    }
    pending.sort(Comparator.comparingInt(Pending::depth));
    for (Pending extension : pending) {
      Symbol symbol = extension.symbol();
      Type extended = types.resolve(extension.syntax().type(), symbol.scope());
      TypeSymbol type =
          extended instanceof Type.Nominal nominal ? nominal.symbol() : opaque(symbol.name());
      symbol.type = extended;
      symbol.inner().type = type;
      type.extensions.add(symbol);
      Declarer.declareMembers(symbol, extension.syntax().members());
    }
    hierarchy.forget();
  }

  private int depthOf(TypeSyntax type) {
    if (!(type instanceof TypeSyntax.Named named)) {
      return 0;
    }
    if (named.base() != null) {
      return depthOf(named.base()) + 1;
    }
    List<Symbol> declared = globals.named(named.name().text());
    boolean alias = !declared.isEmpty() && declared.get(0).kind() == Symbol.Kind.ALIAS;
    return alias ? Short.MAX_VALUE : 0;
  }

  private void collectOperators(List<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      if (symbol.declaration instanceof Declaration.Operator) {
        ownOperators.add(symbol.name());
      } else if (symbol.kind() == Symbol.Kind.FUNCTION && Operators.isOperator(symbol.name())) {
        operatorFunctions.computeIfAbsent(symbol.name(), unused -> new ArrayList<>()).add(symbol);
      }
      collectOperators(symbol.children);
    }
  }
}
