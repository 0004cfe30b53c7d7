package dev.decorum.datalog.check;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Directive.Action;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Problems;
import dev.decorum.datalog.syntax.Spelling;
import dev.decorum.datalog.syntax.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The program's relations with their directives, checked. */
final class Relations {
  /** A declared relation. */
  static final class Entry {
    final int index;
    final String name;
    final Statement.Relation source;
    final List<String> attributes = new ArrayList<>();
    final List<Type> types = new ArrayList<>();
    final List<Directive> directives = new ArrayList<>();
    final List<int[]> choiceDomains = new ArrayList<>();
    int deltaOf = Schema.NO_RELATION;

    Entry(int index, String name, Statement.Relation source) {
      this.index = index;
      this.name = name;
      this.source = source;
    }

    boolean is(String qualifier) {
      return source.qualifiers().contains(qualifier);
    }

    boolean has(Action action) {
      for (Directive directive : directives) {
        if (directive.action() == action) {
          return true;
        }
      }
      return false;
    }

    Schema schema(boolean magic) {
      List<Attribute> columns = new ArrayList<>();
      int[] layouts = new int[types.size()];
      for (int i = 0; i < layouts.length; i++) {
        Type type = types.get(i);
        columns.add(new Attribute(attributes.get(i), List.copyOf(type.lineage), type.kind));
        layouts[i] = type.layout;
      }
      Declaration declaration =
          new Declaration(
              name,
              List.copyOf(columns),
              has(Action.INPUT),
              has(Action.OUTPUT),
              source.doc(),
              source.at());
      return new Schema(
          declaration, layouts, choiceDomains, is("eqrel"), magic, deltaOf, directives);
    }
  }

  private final Types types;
  private final Map<String, Entry> byName = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  Relations(List<Scoped> program, Types types, Map<String, Location> taken, Problems problems) {
    this.types = types;
    for (Scoped scoped : program) {
      try {
        if (scoped.statement() instanceof Statement.Relation relation) {
          String name = scoped.scope().prefix() + relation.name();
          if (Components.claim(taken, name, relation.at(), problems)) {
            define(add(name, relation), scoped.scope());
          }
        }
      } catch (Mistake mistake) {
        problems.add(mistake);
      }
    }
    problems.stopOnErrors();
    for (Scoped scoped : program) {
      try {
        connect(scoped.statement(), scoped.scope());
      } catch (Mistake mistake) {
        problems.add(mistake);
      }
    }
  }

  List<Entry> all() {
    return entries;
  }

  Entry get(int index) {
    return entries.get(index);
  }

  /** Adds a relation whose attributes the caller fills in. */
  Entry addUndeclared(String name, Location at) {
    return add(name, new Statement.Relation(name, List.of(), Set.of(), List.of(), null, "", at));
  }

  /** Finds the relation of an atom, which must have as many arguments as it has attributes. */
  Entry find(Formula.Atom atom, Scope scope) {
    Entry entry = find(atom.relation(), scope, atom.at());
    if (entry.types.size() != atom.arguments().size()) {
      List<String> columns = new ArrayList<>();
      for (int i = 0; i < entry.types.size(); i++) {
        columns.add(entry.attributes.get(i) + ": " + entry.types.get(i).name);
      }
      throw new Mistake(
          atom.at(),
          "'"
              + atom.relation()
              + "' has arity "
              + columns.size()
              + ", not "
              + atom.arguments().size(),
          "it is declared as " + atom.relation() + "(" + String.join(", ", columns) + ")");
    }
    return entry;
  }

  private Entry find(String name, Scope scope, Location at) {
    Entry entry = scope.find(name, byName);
    if (entry == null) {
      throw new Mistake(
          at,
          "unknown relation '" + name + "'",
          Spelling.suggest(name, scope.visible(byName.keySet()), "declare it with .decl"));
    }
    return entry;
  }

  private Entry add(String name, Statement.Relation source) {
    Entry entry = new Entry(entries.size(), name, source);
    entries.add(entry);
    byName.put(name, entry);
    return entry;
  }

  private void define(Entry entry, Scope scope) {
    entry.types.addAll(types.fieldTypes(entry.source.fields(), scope, true));
    for (Statement.Field field : entry.source.fields()) {
      entry.attributes.add(field.name());
    }
    for (List<Statement.Name> domain : entry.source.choiceDomains()) {
      int[] columns = new int[domain.size()];
      for (int i = 0; i < columns.length; i++) {
        String name = domain.get(i).text();
        columns[i] = entry.attributes.indexOf(name);
        if (columns[i] < 0) {
          throw new Mistake(
              domain.get(i).at(),
              "'" + entry.name + "' has no attribute '" + name + "'",
              "choose from: " + String.join(", ", entry.attributes));
        }
      }
      entry.choiceDomains.add(columns);
    }
    if (entry.is("eqrel")
        && (entry.types.size() != 2 || !entry.types.get(0).name.equals(entry.types.get(1).name))) {
      throw new Mistake(
          entry.source.at(),
          "'" + entry.name + "' cannot be an equivalence relation",
          "give it two attributes of one type");
    }
  }

  /** Resolves the names in statements that are neither types nor rules. */
  private void connect(Statement statement, Scope scope) {
    if (statement instanceof Statement.InputOutput io) {
      addDirective(find(io.relation(), scope, io.at()), io.directive());
    } else if (statement instanceof Statement.NativeDeclaration declaration) {
      for (Statement.Name type : declaration.types()) {
        types.find(type, scope);
      }
    } else if (statement instanceof Statement.Relation relation) {
      Statement.Name name = relation.deltaOf();
      if (name != null) {
        Entry original = find(name.text(), scope, name.at());
        Entry entry = find(relation.name(), scope, relation.at());
        if (original.source.deltaOf() != null || original.is("eqrel")) {
          throw new Mistake(
              name.at(), "'" + name.text() + "' has no rounds", "name a plain relation");
        }
        entry.deltaOf = original.index;
        entry.attributes.addAll(original.attributes);
        entry.attributes.add("<iteration>");
        entry.types.addAll(original.types);
        entry.types.add(types.primitive(Kind.UNSIGNED));
      }
    }
  }

  private static void addDirective(Entry entry, Directive directive) {
    Action action = directive.action();
    if ((action == Action.PRINTSIZE || action == Action.LIMITSIZE) && entry.has(action)) {
      throw new Mistake(
          directive.location(), "'" + entry.name + "' has this directive twice", "remove one");
    }
    if (action == Action.LIMITSIZE && !directive.option("n", "").matches("[0-9]{1,9}")) {
      throw new Mistake(
          directive.location(), "the limit is not a number", "write .limitsize relation(n=1000)");
    }
    entry.directives.add(directive);
  }
}
