package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Problems;
import dev.decorum.datalog.syntax.Spelling;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.syntax.Statement.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The program's types, checked. */
final class Types {
  /** A branch of an algebraic type. */
  record Branch(Type owner, int number, List<Type> fields) {}

  private final Map<String, Scoped> definitions = new LinkedHashMap<>();
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final Map<String, Branch> branches = new LinkedHashMap<>();
  private final Map<Integer, List<Type>> recordFields = new HashMap<>();
  private final List<ValueType> layouts = new ArrayList<>();
  private final Set<String> unfinished = new HashSet<>();

  /** For each type, the types that are defined to hold all of its members. */
  private final Map<Type, List<Type>> holders = new HashMap<>();

  private final List<Type> memberOwners = new ArrayList<>();

  /** Takes the names of types from {@code taken}, which relations share. */
  Types(List<Scoped> program, Map<String, Location> taken, Problems problems) {
    for (Kind kind : ValueType.PRIMITIVES) {
      Type primitive = withLayout(kind.name().toLowerCase(Locale.ROOT), kind);
      types.put(primitive.name, primitive);
    }
    for (Scoped scoped : program) {
      if (scoped.statement() instanceof Statement.TypeDefinition definition) {
        String name = scoped.scope().prefix() + scoped.scope().substitute(definition.name());
        if (types.containsKey(name)) {
          problems.error(definition.at(), "'" + name + "' is a built-in type", "rename this one");
        } else if (Components.claim(taken, name, definition.at(), problems)) {
          definitions.put(name, scoped);
        }
      }
    }
    Map<String, Location> branchNames = new HashMap<>();
    for (Map.Entry<String, Scoped> definition : definitions.entrySet()) {
      try {
        addFields(
            resolve(definition.getKey(), definition.getValue()),
            definition.getValue(),
            branchNames,
            problems);
      } catch (Mistake mistake) {
        problems.add(mistake);
        unfinished.clear();
      }
    }
    problems.stopOnErrors();
    for (int member = 0; member < memberOwners.size(); member++) {
      spread(member, memberOwners.get(member));
    }
  }

  List<ValueType> layouts() {
    return layouts;
  }

  List<Type> fieldsOf(Type record) {
    return recordFields.getOrDefault(record.layout, List.of());
  }

  Type primitive(Kind kind) {
    return memberOwners.get(ValueType.PRIMITIVES.indexOf(kind));
  }

  Type find(Name reference, Scope scope) {
    String name = scope.substitute(reference.text());
    Scoped definition = scope.find(name, definitions);
    if (definition != null) {
      Statement.TypeDefinition statement = (Statement.TypeDefinition) definition.statement();
      Scope home = definition.scope();
      return resolve(home.prefix() + home.substitute(statement.name()), definition);
    }
    Type primitive = types.get(name);
    if (primitive == null) {
      Set<String> known = new LinkedHashSet<>(types.keySet());
      known.addAll(definitions.keySet());
      throw new Mistake(
          reference.at(),
          "unknown type '" + name + "'",
          Spelling.suggest(
              name,
              scope.visible(known),
              "declare it with .type, or use number, unsigned, float or symbol"));
    }
    return primitive;
  }

  Branch branch(String name, Scope scope, Location at) {
    Branch branch = scope.find(name, branches);
    if (branch == null) {
      throw new Mistake(
          at,
          "unknown branch '" + name + "'",
          Spelling.suggest(
              name, scope.visible(branches.keySet()), "declare it: .type T = " + name + " {}"));
    }
    return branch;
  }

  /** Finds the types of {@code fields}, whose names must differ if {@code distinct}. */
  List<Type> fieldTypes(List<Statement.Field> fields, Scope scope, boolean distinct) {
    Set<String> names = new HashSet<>();
    List<Type> result = new ArrayList<>();
    for (Statement.Field field : fields) {
      if (!names.add(field.name()) && distinct) {
        throw new Mistake(field.at(), "'" + field.name() + "' is listed twice", "rename one");
      }
      result.add(find(field.type(), scope));
    }
    return result;
  }

  private Type resolve(String name, Scoped definition) {
    Type type = types.get(name);
    if (type != null) {
      return type;
    }
    Statement statement = definition.statement();
    if (!unfinished.add(name)) {
      throw new Mistake(
          statement.at(),
          "type '" + name + "' is defined in terms of itself",
          "base it on a primitive type; only records and algebraic types may be recursive");
    }
    if (statement instanceof Statement.Subtype subtype) {
      type = subtype(name, subtype, definition.scope());
    } else if (statement instanceof Statement.Union union) {
      type = union(name, union, definition.scope());
    } else {
      type = withLayout(name, statement instanceof Statement.RecordType ? Kind.RECORD : Kind.ADT);
    }
    types.put(name, type);
    return type;
  }

  private Type withLayout(String name, Kind kind) {
    Type type = new Type(name, kind, layouts.size());
    layouts.add(new ValueType(kind, new ArrayList<>()));
    memberOwners.add(type);
    return type;
  }

  private Type subtype(String name, Statement.Subtype definition, Scope scope) {
    Type base = find(definition.base(), scope);
    Type owner = base;
    while (unionOf(owner).size() == 1) {
      owner = unionOf(owner).get(0);
    }
    if (base.kind == Kind.RECORD || unionOf(base).size() > 1) {
      throw new Mistake(
          definition.base().at(),
          "'" + base.name + "' is a union or a record, which has no subtypes",
          "write '=' for an alias, or derive from a primitive type");
    }
    Type type = new Type(name, base.kind, base.layout);
    type.lineage.addAll(base.lineage);
    memberOwners.add(type);
    hold(owner, type);
    return type;
  }

  /** Returns the types that a union or an alias lists, and nothing for any other type. */
  private List<Type> unionOf(Type type) {
    Scoped definition = definitions.get(type.name);
    List<Type> members = new ArrayList<>();
    if (definition != null && definition.statement() instanceof Statement.Union union) {
      for (Name member : union.members()) {
        members.add(find(member, definition.scope()));
      }
    }
    return members;
  }

  private Type union(String name, Statement.Union definition, Scope scope) {
    Type first = find(definition.members().get(0), scope);
    Type type = new Type(name, first.kind, first.layout);
    List<String> shared = new ArrayList<>(first.lineage);
    for (Name reference : definition.members()) {
      Type member = find(reference, scope);
      if (definition.members().size() > 1 && !ValueType.PRIMITIVES.contains(member.kind)) {
        throw new Mistake(
            reference.at(),
            "a union cannot hold '" + member.name + "', which is not based on a primitive type",
            "use an algebraic type: .type " + definition.name() + " = A {...} | B {...}");
      }
      if (member.kind != first.kind) {
        throw new Mistake(
            reference.at(),
            "union '"
                + name
                + "' mixes "
                + primitive(first.kind).name
                + " and "
                + primitive(member.kind).name,
            "base its members on one primitive type, or use an algebraic type");
      }
      shared.retainAll(member.lineage);
      hold(type, member);
    }
    type.lineage.addAll(shared);
    return type;
  }

  private void hold(Type holder, Type held) {
    holders.computeIfAbsent(held, unused -> new ArrayList<>()).add(holder);
  }

  private void spread(int member, Type type) {
    if (!type.members.get(member)) {
      type.members.set(member);
      for (Type holder : holders.getOrDefault(type, List.of())) {
        spread(member, holder);
      }
    }
  }

  private void addFields(
      Type type, Scoped definition, Map<String, Location> branchNames, Problems problems) {
    Scope scope = definition.scope();
    if (definition.statement() instanceof Statement.RecordType record) {
      List<Type> fields = fieldTypes(record.fields(), scope, true);
      recordFields.put(type.layout, fields);
      addVariant(type, type.name, record.fields(), fields);
    } else if (definition.statement() instanceof Statement.AlgebraicType algebraic) {
      // Soufflé numbers branches by name, which shows in ord() and in the order of output.
      List<Statement.Variant> variants = new ArrayList<>(algebraic.branches());
      variants.sort((a, b) -> a.name().compareTo(b.name()));
      for (int number = 0; number < variants.size(); number++) {
        Statement.Variant variant = variants.get(number);
        String name = scope.prefix() + variant.name();
        List<Type> fields = fieldTypes(variant.fields(), scope, false);
        if (Components.claim(branchNames, name, variant.at(), problems)) {
          branches.put(name, new Branch(type, number, fields));
        }
        addVariant(type, name, variant.fields(), fields);
      }
    }
  }

  private void addVariant(Type type, String name, List<Statement.Field> written, List<Type> typed) {
    List<ValueType.Field> fields = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      fields.add(new ValueType.Field(written.get(i).name(), typed.get(i).layout));
    }
    layouts.get(type.layout).variants().add(new ValueType.Variant(name, fields));
  }
}
