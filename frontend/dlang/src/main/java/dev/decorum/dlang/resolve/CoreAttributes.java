package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which members of {@code core.attribute} an attribute stands for. It keeps them all, in
 * order: which one wins is for the rules.
 */
public final class CoreAttributes {
  private static final Map<String, String> BUILT_IN =
      Map.of(
          "pure", "FunctionPurity.pure",
          "nothrow", "FunctionThrowness.nothrow",
          "nogc", "FunctionGarbageCollectedness.nogc",
          "safe", "FunctionSafety.safe",
          "trusted", "FunctionSafety.trusted",
          "system", "FunctionSafety.system",
          "final", "FunctionVirtuality.final");

  static final List<String> ALL_GUARANTEES =
      Stream.of("pure", "nothrow", "nogc", "safe")
          .map(word -> requireNonNull(BUILT_IN.get(word)))
          .toList();

  /**
   * What one attribute applies.
   *
   * @param members such as "FunctionSafety.safe"
   * @param required the arguments of a {@code RequiredAttrs}, if it is one
   * @param others whether it applies anything else too
   */
  public record Applied(
      List<String> members,
      @Nullable List<String> required,
      boolean others,
      @Nullable Unresolved failure) {}

  /** A declaration in the user's code, where today's D may not accept it. */
  public record Noted<D extends Decl>(D declaration, Scope scope) {}

  public final Map<Integer, Noted<Decl.Alias>> aliases = new TreeMap<>();
  public final Map<Integer, Noted<Decl.Attributed>> groups = new TreeMap<>();
  public final Map<Integer, Noted<Decl.Import>> imports = new TreeMap<>();

  /** What the attributes in the user's compiled code apply, by position. */
  public final Map<Integer, Applied> seen = new HashMap<>();

  /** Where the user's code names something that DIP 1012 adds. */
  public final Map<Integer, String> mentions = new TreeMap<>();

  private final Resolver r;

  CoreAttributes(Resolver r) {
    this.r = r;
  }

  public static boolean isBuiltIn(Attribute attribute) {
    return BUILT_IN.containsKey(attribute.word());
  }

  public Applied appliedBy(Attribute attribute, Scope scope) {
    Applied applied = peek(attribute, scope);
    seen.putIfAbsent(attribute.at(), applied);
    return applied;
  }

  /** Does the same, for code that is not compiled. A library is read as today's D. */
  public Applied peek(Attribute attribute, Scope scope) {
    String builtIn = BUILT_IN.get(attribute.word());
    if (builtIn != null || attribute.values().isEmpty() || !r.isOwn(attribute.at())) {
      return new Applied(
          builtIn == null ? List.of() : List.of(builtIn), null, builtIn == null, null);
    }
    return appliedBy(attribute.values(), scope);
  }

  public Applied appliedBy(List<Expr> values, Scope scope) {
    List<String> members = new ArrayList<>();
    List<String> required = null;
    boolean others = false;
    try {
      List<Expr> named = values.stream().filter(value -> !(value instanceof Expr.Call)).toList();
      others = named.size() < values.size();
      for (Meaning meaning : r.tentatively(true, () -> r.expressions.symbolic(named, scope))) {
        String member = memberOf(meaning);
        Instance instance =
            meaning instanceof Type type && type.isAggregate() ? type.symbol().eponymousOf() : null;
        if (member != null) {
          members.add(member);
        } else if (instance != null && isPredeclared(instance.template)) {
          required =
              Meaning.Sequence.of(instance.arguments).elements().stream()
                  .map(this::memberOf)
                  .filter(Objects::nonNull)
                  .toList();
        } else {
          others = true;
        }
      }
    } catch (Unresolved failure) {
      return new Applied(List.of(), null, true, failure);
    }
    return new Applied(members, required, others, null);
  }

  /** Returns the members of the default set, which a custom runtime may define. */
  public List<String> defaults() {
    SourceModule prelude = r.modules.prelude();
    Expr set =
        new Expr.Member(
            0, new Expr.Member(0, new Expr.Name(0, "core"), "attribute"), "defaultAttributeSet");
    return appliedBy(List.of(set), r.declarer.membersOf(prelude)).members;
  }

  /** Whether an alias is worth evaluating to see if it names attributes. */
  public boolean mayNameAttributes(Expr target) {
    return target instanceof Expr.Name
        || target instanceof Expr.Member
        || target instanceof Expr.Instantiate
        || target instanceof Expr.Index;
  }

  /** Whether an import of this name needs DIP 1012. */
  public boolean isAdded(String module, String name) {
    return module.equals("core.attribute") && predeclared(name) != null;
  }

  public void noteAlias(Decl.Alias alias, Scope scope) {
    note(aliases, alias, scope);
  }

  public void noteGroup(Decl.Attributed group, Scope scope) {
    note(groups, group, scope);
  }

  public void noteImport(Decl.Import declaration, Scope scope) {
    note(imports, declaration, scope);
  }

  List<String> wordsOf(List<Attribute> attributes, Scope scope) {
    return attributes.stream()
        .flatMap(attribute -> appliedBy(attribute, scope).members.stream())
        .toList();
  }

  /** Returns what DIP 1012 makes visible under this name without an import, or null. */
  @Nullable Meaning predeclared(String name) {
    Scope prelude = r.declarer.membersOf(r.modules.prelude());
    List<Symbol> found = r.lookup.in(prelude, name);
    for (List<Symbol> symbols : prelude.table.values()) {
      if (found.isEmpty()
          && !name.equals("inferred")
          && symbols.get(0) instanceof Enumeration category) {
        found = r.lookup.in(category.members, name);
      }
    }
    return found.isEmpty() || found.get(0).modifiers.has("private")
        ? null
        : r.names.meaningOf(found);
  }

  /** Evaluates {@code infer!x}, for a category or one of its values. */
  Meaning inferredFor(Meaning argument) {
    Type category = argument instanceof Value value ? value.type : r.types.asType(argument);
    if (!isCategory(category)) {
      throw Unresolved.mismatch("'infer' takes attributes and their categories");
    }
    return r.members.member(category, "inferred", 0, category.symbol().scope);
  }

  boolean isPredeclared(Symbol symbol) {
    return symbol.scope.module.equals(r.modules.prelude());
  }

  private boolean isCategory(Type type) {
    return type.is(Kind.ENUM)
        && type.symbol().scope.module.name.equals("core.attribute")
        && type.symbol().name.startsWith("Function");
  }

  private @Nullable String memberOf(Meaning meaning) {
    Meaning element =
        meaning instanceof Variable variable
            ? r.aside(() -> r.declarations.reference(variable, 0))
            : meaning;
    if (element instanceof Value value && isCategory(value.type)) {
      Enumeration category = (Enumeration) value.type.symbol();
      for (Symbol member : r.declarer.all(category.members)) {
        if (r.declarations.reference((Variable) member, 0) instanceof Value known
            && Constants.compare("==", known, value) == Truth.YES) {
          return category.name + "." + member.name;
        }
      }
      throw Unresolved.because(
          "a compile-time construct", "an attribute that only running code could tell");
    }
    return null;
  }

  private <D extends Decl> void note(Map<Integer, Noted<D>> notes, D declaration, Scope scope) {
    if (r.isOwn(declaration.at())) {
      notes.putIfAbsent(declaration.at(), new Noted<>(declaration, scope));
    }
  }
}
