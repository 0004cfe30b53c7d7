package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Unresolved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the symbols that a name may mean. */
final class Lookup {
  private static final int MOST_EXPANSIONS = 100_000;

  private final Resolver r;

  Lookup(Resolver r) {
    this.r = r;
  }

  /** Returns what a scope itself declares under a name, or else what its mixins do. */
  List<Symbol> in(Scope scope, String name) {
    expand(scope, name);
    List<Symbol> found = scope.table.get(name);
    if (found != null || scope.mixins.isEmpty()) {
      return found == null ? List.of() : List.copyOf(found);
    }
    List<Symbol> mixed = new ArrayList<>();
    for (Scope mixin : List.copyOf(scope.mixins)) {
      mixed.addAll(r.step(() -> in(mixin, name)));
    }
    return mixed;
  }

  /** Returns what a scope and its mixins declare under a name, with none hiding another. */
  List<Symbol> everywhereIn(Scope scope, String name) {
    expand(scope, name);
    List<Symbol> found = new ArrayList<>(scope.table.getOrDefault(name, List.of()));
    for (Scope mixin : List.copyOf(scope.mixins)) {
      found.addAll(r.step(() -> everywhereIn(mixin, name)));
    }
    return found;
  }

  /** Returns a member of an aggregate, or of the nearest bases that have one. */
  List<Symbol> in(Aggregate aggregate, String name) {
    List<Symbol> found = in(r.declarer.membersOf(aggregate), name);
    if (found.isEmpty() && !aggregate.bases.isRunning()) {
      for (Aggregate base : r.aggregates.basesOf(aggregate)) {
        found = in(base, name);
        if (!found.isEmpty()) {
          break;
        }
      }
    }
    return found;
  }

  /** Returns what a module offers to code in {@code from}, with what it imports publicly. */
  List<Symbol> exported(String module, String name, Scope from) {
    Set<Symbol> found = new LinkedHashSet<>();
    exported(module, name, from.module, new HashSet<>(), found, new ArrayList<>());
    return List.copyOf(found);
  }

  /**
   * Returns what the imports around {@code scope} offer, from the innermost that offer anything.
   *
   * @param gaps receives the reasons why the search may have missed something
   */
  List<Symbol> imported(Scope scope, String name, List<Unresolved> gaps) {
    Set<Symbol> found = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    for (Scope s = scope; s != null && found.isEmpty(); s = s.parent) {
      for (Scope.Import imported : importsOf(s)) {
        if (!imported.isStatic()) {
          exported(imported.module(), name, scope.module, seen, found, gaps);
        }
      }
    }
    return List.copyOf(found);
  }

  /** Returns what the public imports of one scope offer. */
  List<Symbol> importedBy(Scope scope, String name) {
    Set<Symbol> found = new LinkedHashSet<>();
    for (Scope.Import imported : importsOf(scope)) {
      if (imported.isPublic() && !imported.isStatic()) {
        found.addAll(exported(imported.module(), name, scope));
      }
    }
    return List.copyOf(found);
  }

  /** Whether a name is the first part of the name of a module that code in a scope can see. */
  boolean isPackageRoot(Scope scope, String name) {
    for (Scope s = scope; s != null; s = s.parent) {
      for (Scope.Import imported : importsOf(s)) {
        if (startsWith(imported.module(), name)) {
          return true;
        }
      }
    }
    return startsWith(scope.module.name, name) || name.equals("core") || name.equals("std");
  }

  /** Expands the pending declarations that may declare {@code name}, in their order. */
  void expand(Scope scope, String name) {
    if (scope.pending.isEmpty() || scope.expanding.contains(name)) {
      return;
    }
    scope.expanding.add(name);
    try {
      for (int i = 0, expansions = 0; i < scope.pending.size(); i++) {
        Set<String> names = scope.pending.get(i).names();
        if (name.equals(Scope.Pending.ANY)
            || names.contains(name)
            || (names.contains(Scope.Pending.ANY) && needsMixins(scope, name))) {
          if (++expansions > MOST_EXPANSIONS) {
            scope.pending.clear();
            scope.incomplete = Unresolved.limit("more than " + MOST_EXPANSIONS + " expansions");
          } else {
            run(scope, i);
          }
          i = -1;
        }
      }
    } finally {
      scope.expanding.remove(name);
    }
  }

  /** Returns why a scope or its mixins may have members that are not in their tables. */
  @Nullable Unresolved gapIn(Scope scope) {
    Unresolved gap = scope.incomplete;
    for (Scope mixin : scope.mixins) {
      gap = gap != null ? gap : gapIn(mixin);
    }
    return gap;
  }

  /** A mixin that is being expanded does not wait for those after it. */
  private static boolean needsMixins(Scope scope, String name) {
    return scope.expanding.size() == 1 || !scope.table.containsKey(name);
  }

  /** What an expansion leaves pending takes its place in the order. */
  private static void run(Scope scope, int index) {
    Scope.Pending next = scope.pending.remove(index);
    Set<Scope.Pending> before = Collections.newSetFromMap(new IdentityHashMap<>());
    before.addAll(scope.pending);
    next.expansion().run();
    List<Scope.Pending> added = scope.pending.stream().filter(p -> !before.contains(p)).toList();
    if (!added.isEmpty()) {
      scope.pending.removeIf(p -> !before.contains(p));
      scope.pending.addAll(Math.min(index, scope.pending.size()), added);
    }
  }

  private List<Scope.Import> importsOf(Scope scope) {
    expand(scope, Scope.Pending.IMPORTS);
    if (scope.imports.isEmpty() && scope.mixins.isEmpty()) {
      return List.of();
    }
    List<Scope.Import> imports = new ArrayList<>(scope.imports);
    scope.mixins.forEach(mixin -> imports.addAll(mixin.imports));
    return imports;
  }

  private void exported(
      String moduleName,
      String name,
      SourceModule from,
      Set<String> seen,
      Set<Symbol> found,
      List<Unresolved> gaps) {
    if (!seen.add(moduleName)) {
      return;
    }
    SourceModule module = r.modules.load(moduleName, from);
    if (module == null) {
      gaps.add(Unresolved.because("a module that cannot be read", "'" + moduleName + "'"));
      return;
    }
    Scope members = r.declarer.membersOf(module);
    boolean offers = false;
    for (Symbol symbol : in(members, name)) {
      if (isVisible(symbol, from)) {
        found.add(symbol);
        offers = true;
      }
    }
    if (!offers) {
      if (members.incomplete != null) {
        gaps.add(members.incomplete);
      }
      for (Scope.Import imported : importsOf(members)) {
        if (imported.isPublic() && !imported.isStatic()) {
          exported(imported.module(), name, from, seen, found, gaps);
        }
      }
    }
  }

  /** A package's members are taken to be visible in all of its root package. */
  static boolean isVisible(Symbol symbol, SourceModule from) {
    SourceModule home = symbol.scope.module;
    if (symbol.modifiers.has("package")) {
      return startsWith(from.name, home.name.split("\\.", 2)[0]);
    }
    return !symbol.modifiers.has("private") || home.equals(from);
  }

  private static boolean startsWith(String module, String root) {
    return module.startsWith(root)
        && (module.length() == root.length() || module.charAt(root.length()) == '.');
  }
}
