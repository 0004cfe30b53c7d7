package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Tells from syntax alone what declarations may declare. */
final class DeclaredNames {
  /** Stands for any field, and for {@code alias this}. */
  static final String FIELDS = "fields of";

  private DeclaredNames() {}

  static Set<String> of(List<Decl> declarations) {
    Set<String> names = new LinkedHashSet<>();
    visit(declarations, false, (declaration, constant) -> add(declaration, constant, names));
    return names;
  }

  static List<Decl.Import> imports(List<Decl> declarations) {
    List<Decl.Import> imports = new ArrayList<>();
    visit(
        declarations,
        false,
        (declaration, constant) -> {
          if (declaration instanceof Decl.Import d) {
            imports.add(d);
          }
        });
    return imports;
  }

  /** Whether their fields have basic types, or are pointers, or arrays of these. */
  static boolean hasOnlyPlainFields(List<Decl> declarations) {
    List<Decl> others = new ArrayList<>();
    visit(
        declarations,
        false,
        (declaration, constant) -> {
          if (declaration instanceof Decl.AliasThis
              || (declaration instanceof Decl.Variable d && !constant && !isPlain(d.type()))) {
            others.add(declaration);
          }
        });
    return others.isEmpty();
  }

  private static boolean isPlain(@Nullable Expr type) {
    return type instanceof Expr.Keyword
        || type instanceof Expr.PointerType
        || type instanceof Expr.CallableType
        || (type instanceof Expr.Index array
            && (array.arguments().isEmpty() || isPlain(array.target())));
  }

  private static void visit(List<Decl> all, boolean constant, BiConsumer<Decl, Boolean> visitor) {
    for (Decl declaration : all) {
      if (declaration instanceof Decl.Attributed d) {
        boolean shared =
            Attribute.has(d.attributes(), "enum") || Attribute.has(d.attributes(), "static");
        visit(d.members(), constant || shared, visitor);
      } else if (declaration instanceof Decl.Conditional d) {
        visit(d.then(), constant, visitor);
        visit(d.otherwise(), constant, visitor);
      } else if (declaration instanceof Decl.StaticForeach d) {
        visit(d.members(), constant, visitor);
      } else if (declaration instanceof Decl.Aggregate d && d.name().isEmpty()) {
        visit(d.members(), constant, visitor);
      } else {
        visitor.accept(declaration, constant);
      }
    }
  }

  private static void add(Decl declaration, boolean constant, Set<String> names) {
    if (declaration instanceof Decl.Function d) {
      names.add(d.name());
    } else if (declaration instanceof Decl.Variable d) {
      names.addAll(constant ? List.of(d.name()) : List.of(d.name(), FIELDS));
    } else if (declaration instanceof Decl.Aggregate d) {
      names.add(d.name());
    } else if (declaration instanceof Decl.Template d) {
      names.add(d.name());
    } else if (declaration instanceof Decl.Alias d) {
      names.add(d.name());
    } else if (declaration instanceof Decl.AliasAssignment d) {
      names.add(d.name());
    } else if (declaration instanceof Decl.AliasThis) {
      names.add(FIELDS);
    } else if (declaration instanceof Decl.Enumeration d) {
      names.addAll(
          d.name().isEmpty()
              ? d.members().stream().map(Decl.Variable::name).toList()
              : List.of(d.name()));
    } else if (declaration instanceof Decl.Import d) {
      names.add(d.rename().isEmpty() ? Scope.Pending.IMPORTS : d.rename());
      d.bindings().forEach(binding -> names.add(binding.name()));
    } else if (declaration instanceof Decl.TemplateMixin
        || declaration instanceof Decl.StringMixin) {
      names.add(Scope.Pending.ANY);
    }
  }
}
