package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.SourceParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Enters declarations into scopes. Outside functions their order does not matter, so whatever needs
 * a compile-time value waits until one of its names is looked up.
 */
public final class Declarer {
  private static final int DEEPEST_MIXIN = 50;

  /** Declarations in the user's code that are not compiled as they stand. */
  public record Dormant(
      List<Decl> declarations, Scope scope, Modifiers modifiers, boolean inactive) {}

  /** Where declarations go: into the table of {@code into}, while they see {@code scope}. */
  record Target(
      Scope into,
      Scope scope,
      Modifiers modifiers,
      Variable.@Nullable Overlap overlap,
      boolean local) {
    Target(Scope scope, Modifiers modifiers, boolean local) {
      this(scope, scope, modifiers, null, local);
    }

    Target with(Modifiers other) {
      return new Target(into, scope, other, overlap, local);
    }

    Target seeing(Scope other) {
      return new Target(into, other, modifiers, overlap, local);
    }
  }

  private final Resolver r;
  private final List<Dormant> dormant = new ArrayList<>();
  private int mixinDepth;

  Declarer(Resolver r) {
    this.r = r;
  }

  /** Returns the templates, and the inactive or undecided branches, that were met so far. */
  public List<Dormant> dormant() {
    return dormant;
  }

  public Scope membersOf(SourceModule module) {
    if (!module.declared) {
      module.declared = true;
      int at = module.file.base();
      module.scope.imports.add(new Scope.Import("object", false, false));
      Modifiers outermost = Modifiers.NONE.inside("module", at, module.scope, Set.of());
      declare(module.syntax.members(), new Target(module.scope, outermost, false));
    }
    return module.scope;
  }

  public Scope membersOf(Aggregate aggregate) {
    if (!aggregate.declared) {
      aggregate.declared = true;
      int at = aggregate.at;
      Scope members = aggregate.members;
      Modifiers inside = modifiersIn(aggregate);
      Variable.Overlap overlap = aggregate.is("union") ? new Variable.Overlap(at, 0) : null;
      declare(
          aggregate.declaration.members(), new Target(members, members, inside, overlap, false));
    }
    return aggregate.members;
  }

  public static Modifiers modifiersIn(Aggregate aggregate) {
    return aggregate
        .modifiers
        .around("block", aggregate.at, aggregate.scope)
        .inside(
            "aggregate",
            aggregate.at,
            aggregate.members,
            Set.of("const", "immutable", "shared", "extern(C++)"));
  }

  /** Returns every symbol that a scope declares, with those of its mixins. */
  public List<Symbol> all(Scope scope) {
    r.lookup.expand(scope, Scope.Pending.ANY);
    List<Symbol> symbols = new ArrayList<>();
    scope.table.values().forEach(symbols::addAll);
    for (Scope mixin : List.copyOf(scope.mixins)) {
      symbols.addAll(all(mixin));
    }
    return symbols;
  }

  void declare(List<Decl> declarations, Target target) {
    for (Decl declaration : declarations) {
      if (!declareSymbol(declaration, target)) {
        declareGroup(declaration, target);
      }
    }
  }

  private boolean declareSymbol(Decl declaration, Target t) {
    Scope scope = t.scope;
    Modifiers modifiers = t.modifiers;
    if (declaration instanceof Decl.Function d) {
      if (!d.name().equals(Decl.Function.UNITTEST) || r.conditions.isSet("unittest")) {
        add(new Function(d, scope, modifiers), t);
      }
    } else if (declaration instanceof Decl.Variable d) {
      variable(d, t);
    } else if (declaration instanceof Decl.Aggregate d && !d.name().isEmpty()) {
      add(new Aggregate(d, scope, modifiers), t);
    } else if (declaration instanceof Decl.Template d) {
      add(new Template(d, scope, modifiers), t);
      remember(List.of(d), t, false);
    } else if (declaration instanceof Decl.Alias d) {
      Supplier<Meaning> definition = () -> r.types.aliased(d.target(), scope, modifiers);
      add(new Alias(d.name(), d.at(), scope, modifiers, definition), t);
      r.attributes.noteAlias(d, scope);
    } else if (declaration instanceof Decl.Enumeration d) {
      r.declarations.declareEnum(d, t.into, scope, modifiers);
    } else if (declaration instanceof Decl.Import d) {
      imports(d, t);
    } else if (declaration instanceof Decl.AliasThis d && scope.owner instanceof Aggregate owner) {
      owner.aliasThis = d.name();
    } else if (declaration instanceof Decl.VersionSetting d) {
      scope.module.versions.add(d.name());
    } else if (declaration instanceof Decl.StaticAssert d) {
      r.requirements.assertion(d, scope, t.local);
    } else {
      return false;
    }
    return true;
  }

  private void declareGroup(Decl declaration, Target t) {
    if (declaration instanceof Decl.Attributed d) {
      declare(d.members(), t.with(applied(d, t.modifiers, t.scope)));
      r.attributes.noteGroup(d, t.scope);
      if (r.isOwn(d.at())) {
        d.attributes().stream()
            .filter(CoreAttributes::isBuiltIn)
            .forEach(a -> r.attributes.appliedBy(a, t.scope));
      }
    } else if (declaration instanceof Decl.Aggregate d) {
      anonymous(d, t);
    } else if (declaration instanceof Decl.Conditional d && d.condition().test() == null) {
      conditional(d, t);
    } else if (t.local) {
      expand(declaration, t);
    } else {
      Set<String> names = DeclaredNames.of(List.of(declaration));
      t.into.pending.add(new Scope.Pending(names, () -> expand(declaration, t)));
    }
  }

  /** Returns the modifiers of the declarations under some attributes. */
  public static Modifiers applied(Decl.Attributed group, Modifiers outer, Scope scope) {
    Modifiers inner = outer.with(group.attributes());
    return switch (group.reach()) {
      case DECLARATION -> inner;
      case BLOCK -> inner.around("block", group.at(), scope);
      case LABEL -> inner.around("label", group.at(), scope);
    };
  }

  private void expand(Decl declaration, Target t) {
    try {
      if (declaration instanceof Decl.Conditional d) {
        conditional(d, t);
      } else if (declaration instanceof Decl.StaticForeach d) {
        for (Scope round : r.aside(() -> r.loops.unrolled(d.head(), t.scope))) {
          declare(d.members(), t.seeing(round));
        }
      } else if (declaration instanceof Decl.AliasAssignment d) {
        for (Symbol symbol : t.into.table.getOrDefault(d.name(), List.of())) {
          if (symbol instanceof Alias alias) {
            alias.target.set(r.expressions.symbolic(d.target(), t.scope));
          }
        }
      } else {
        deeper(() -> mixin(declaration, t));
      }
    } catch (Unresolved failure) {
      undecided(List.of(declaration), t, failure);
    }
  }

  /** Expands a mixin, unless too many are open already. */
  boolean deeper(BooleanSupplier expansion) {
    if (mixinDepth == DEEPEST_MIXIN) {
      throw Unresolved.limit("mixins more than " + DEEPEST_MIXIN + " deep");
    }
    mixinDepth++;
    try {
      return expansion.getAsBoolean();
    } finally {
      mixinDepth--;
    }
  }

  private boolean mixin(Decl declaration, Target t) {
    if (declaration instanceof Decl.StringMixin d) {
      Scope names = t.scope.child();
      String known = r.libraryModels.textOf(d, names);
      if (known != null) {
        declare(SourceParser.declarations(known, d.at()), t.seeing(names));
      } else {
        declare(
            r.conditions.mixin(
                d.arguments(), t.scope, text -> SourceParser.declarations(text, d.at())),
            t);
      }

    } else if (declaration instanceof Decl.TemplateMixin d) {
      Instance mixed = r.templates.mixIn(d.template(), t.scope);
      t.into.mixins.add(mixed.members);
      if (!d.name().isEmpty()) {
        t.into.bind(d.name(), mixed);
      }
      Modifiers modifiers = t.modifiers.around("block", d.at(), t.scope);
      declare(
          mixed.template.declaration.members(),
          new Target(mixed.members, mixed.members, modifiers, t.overlap, t.local));
    }
    return true;
  }

  private void conditional(Decl.Conditional d, Target t) {
    Truth holds = r.conditions.holds(d.condition(), t.scope);
    if (holds == Truth.UNKNOWN) {
      undecided(List.of(d), t, Conditions.undecided());
    } else {
      declare(holds == Truth.YES ? d.then() : d.otherwise(), t);
      remember(holds == Truth.YES ? d.otherwise() : d.then(), t, true);
    }
  }

  /** Makes the names of declarations that may or may not exist fail when they are used. */
  void undecided(List<Decl> declarations, Target t, Unresolved cause) {
    Unresolved unsure = Unresolved.because(cause.reason(), cause.detail());
    for (String name : DeclaredNames.of(declarations)) {
      if (name.equals(DeclaredNames.FIELDS) && DeclaredNames.hasOnlyPlainFields(declarations)) {
        t.into.plainGap = unsure;
      } else if (name.equals(Scope.Pending.ANY) || name.equals(DeclaredNames.FIELDS)) {
        t.into.incomplete = unsure;
        t.into.overlaidGap &= t.overlap != null;
      } else if (!name.equals(Scope.Pending.IMPORTS)) {
        Alias alias = Alias.undecided(name, declarations.get(0).at(), t.scope, t.modifiers, unsure);
        t.into.table.put(name, new ArrayList<>(List.of(alias)));
      }
    }
    // An import that is not compiled could only supply names that nothing uses.
    r.tentatively(
        true,
        () -> {
          DeclaredNames.imports(declarations).forEach(d -> imports(d, t));
          return true;
        });
    remember(declarations, t, false);
    if (t.local) {
      r.body.doubt(declarations.get(0).at(), cause);
    }
  }

  private void anonymous(Decl.Aggregate d, Target t) {
    Variable.Overlap outer = t.overlap;
    Variable.Overlap overlap =
        d.keyword().equals("union")
            ? new Variable.Overlap(outer == null ? d.at() : outer.union(), 0)
            : outer == null || outer.branch() != 0
                ? outer
                : new Variable.Overlap(outer.union(), d.at());
    declare(d.members(), new Target(t.into, t.scope, t.modifiers, overlap, t.local));
  }

  private void variable(Decl.Variable d, Target t) {
    Modifiers modifiers = t.modifiers;
    Instance instance = t.scope.instance;
    boolean inTemplate =
        instance != null
            && !instance.mixin
            && Objects.equals(instance.members.owner, t.scope.owner);
    Variable.Storage storage;
    if (modifiers.has("enum")) {
      storage = Variable.Storage.MANIFEST;
    } else if (t.scope.owner == null
        || inTemplate
        || modifiers.has("static")
        || modifiers.has("__gshared")
        || (t.local && modifiers.has("extern"))) {
      storage = Variable.Storage.GLOBAL;
    } else {
      storage = t.local ? Variable.Storage.LOCAL : Variable.Storage.FIELD;
    }
    Variable variable = new Variable(d.name(), d.at(), t.scope, modifiers, storage, d);
    if (t.overlap != null) {
      int branch = t.overlap.branch();
      variable.overlap = new Variable.Overlap(t.overlap.union(), branch == 0 ? d.at() : branch);
    }
    if (storage == Variable.Storage.LOCAL) {
      r.locals.initialize(variable, d);
      t.into.table.remove(d.name());
    } else if (t.local && modifiers.has("__gshared")) {
      r.body.construct(d.at(), "__gshared local");
    } else if (t.local && r.tentative && d.initializer() != null) {
      r.body.judge(r.speculation.isConstant(d.initializer(), t.scope));
    }
    t.into.add(variable);
  }

  private void imports(Decl.Import d, Target t) {
    boolean isPublic =
        t.modifiers.has("public") || t.modifiers.has("export") || t.modifiers.has("package");
    Modifiers visibility =
        isPublic ? Modifiers.NONE : new Modifiers(Set.of("private"), List.of(), null);
    Namespace module = new Namespace(d.module(), t.scope);
    if (!r.tentative && r.isOwn(d.at())) {
      r.modules.require(d.module(), d.at());
    }
    if (!d.rename().isEmpty()) {
      t.into.add(new Alias(d.rename(), d.at(), t.scope, visibility, () -> module));
    } else if (d.bindings().isEmpty()) {
      t.into.imports.add(new Scope.Import(d.module(), isPublic, t.modifiers.has("static")));
    }
    for (Decl.Binding binding : d.bindings()) {
      Supplier<Meaning> definition = () -> r.members.ofModule(module, binding.original());
      Alias alias = new Alias(binding.name(), binding.at(), t.scope, visibility, definition);
      alias.imported = true;
      t.into.add(alias);
    }
    r.attributes.noteImport(d, t.scope);
  }

  private void add(Symbol symbol, Target t) {
    t.into.add(symbol);
    if (t.local && t.scope.owner instanceof Function owner) {
      owner.locals.add(symbol);
    }
  }

  private void remember(List<Decl> declarations, Target t, boolean inactive) {
    if (t.scope.instance == null && t.scope.module.file.own() && !declarations.isEmpty()) {
      dormant.add(new Dormant(declarations, t.scope, t.modifiers, inactive));
    }
  }
}
