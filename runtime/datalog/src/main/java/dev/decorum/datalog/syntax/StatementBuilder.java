package dev.decorum.datalog.syntax;

import static dev.decorum.datalog.syntax.FormulaBuilder.at;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.syntax.Statement.Field;
import dev.decorum.datalog.syntax.Statement.Name;
import dev.decorum.datalog.syntax.Statement.Reference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of statements into {@link Statement}s. */
final class StatementBuilder {
  private static final Set<String> REPRESENTATIONS =
      Set.of("btree", "btree_delete", "brie", "eqrel");
  private static final Set<String> DIRECTIVE_QUALIFIERS = Set.of("input", "output", "printsize");
  private static final int MAX_PLAN_DIGITS = 6;

  private final List<Statement> statements = new ArrayList<>();

  private StatementBuilder() {}

  static List<Statement> build(List<DatalogParser.StatementContext> trees) {
    StatementBuilder builder = new StatementBuilder();
    for (DatalogParser.StatementContext tree : trees) {
      builder.add(tree);
    }
    return builder.statements;
  }

  private void add(DatalogParser.StatementContext tree) {
    if (tree instanceof DatalogParser.RelationContext relation) {
      addRelations(relation);
    } else if (tree instanceof DatalogParser.DeltaRelationContext delta) {
      addRelation(
          tree, delta.NAME(0), List.of(), delta.qualifier(), List.of(), name(delta.NAME(1)));
    } else if (tree instanceof DatalogParser.DirectiveContext directive) {
      addDirectives(directive);
    } else {
      statements.add(single(tree));
    }
  }

  private static Statement single(DatalogParser.StatementContext tree) {
    Location at = at(tree);
    if (tree instanceof DatalogParser.ClauseContext clause) {
      return rule(clause);
    } else if (tree instanceof DatalogParser.TypeDeclarationContext type) {
      return type(name(type.NAME()), type.definition());
    } else if (tree instanceof DatalogParser.LegacyTypeContext type) {
      String base = type.kind.getType() == DatalogParser.NUMBER_TYPE ? "number" : "symbol";
      return new Statement.Subtype(type.NAME().getText(), new Name(base, at), at);
    } else if (tree instanceof DatalogParser.ComponentContext component) {
      List<Reference> references = new ArrayList<>();
      for (DatalogParser.ReferenceContext reference : component.reference()) {
        references.add(reference(reference));
      }
      Reference head = references.remove(0);
      return new Statement.Component(head, references, build(component.statement()), head.at());
    } else if (tree instanceof DatalogParser.InstanceContext instance) {
      Name name = name(instance.NAME());
      return new Statement.Instance(name.text(), reference(instance.reference()), name.at());
    } else if (tree instanceof DatalogParser.OverrideContext override) {
      return new Statement.Overriding(override.NAME().getText(), name(override.NAME()).at());
    } else if (tree instanceof DatalogParser.FunctorContext functor) {
      List<Name> types = new ArrayList<>(List.of(name(functor.name())));
      for (DatalogParser.ParameterContext parameter : functor.parameter()) {
        types.add(name(parameter.name()));
      }
      return new Statement.NativeDeclaration(types, at);
    } else if (tree instanceof DatalogParser.LatticeContext lattice) {
      return new Statement.NativeDeclaration(List.of(name(lattice.NAME(0))), at);
    }
    List<TerminalNode> strings = ((DatalogParser.PragmaContext) tree).STRING();
    String value = strings.size() > 1 ? ((Lexeme) strings.get(1).getSymbol()).unquoted() : "";
    return new Statement.Pragma(((Lexeme) strings.get(0).getSymbol()).unquoted(), value, at);
  }

  private static Statement rule(DatalogParser.ClauseContext tree) {
    List<Formula.Atom> heads = new ArrayList<>();
    for (DatalogParser.AtomContext atom : tree.atom()) {
      heads.add(FormulaBuilder.atom(atom));
    }
    Formula.Atom dominant = tree.subsumed == null ? null : heads.remove(1);
    Formula body =
        tree.disjunction() == null ? Formula.TRUE : FormulaBuilder.disjunction(tree.disjunction());
    List<Statement.Order> plan = new ArrayList<>();
    if (tree.plan() != null) {
      for (DatalogParser.OrderContext order : tree.plan().order()) {
        List<Integer> numbers = new ArrayList<>();
        for (TerminalNode number : order.INTEGER()) {
          String text = number.getText();
          boolean plain = text.length() <= MAX_PLAN_DIGITS && !text.matches("0[xb].*");
          numbers.add(plain ? Integer.parseInt(text) : Integer.MAX_VALUE);
        }
        plan.add(
            new Statement.Order(numbers.get(0), numbers.subList(1, numbers.size()), at(order)));
      }
    }
    return new Statement.Rule(heads, dominant, body, plan, at(tree));
  }

  private static Statement type(Name name, DatalogParser.@Nullable DefinitionContext tree) {
    if (tree instanceof DatalogParser.SubtypeContext subtype) {
      return new Statement.Subtype(name.text(), name(subtype.name()), name.at());
    } else if (tree instanceof DatalogParser.RecordTypeContext record) {
      return new Statement.RecordType(name.text(), fields(record.fields()), name.at());
    } else if (tree instanceof DatalogParser.UnionTypeContext union) {
      List<Name> members = new ArrayList<>();
      for (DatalogParser.NameContext member : union.name()) {
        members.add(name(member));
      }
      return new Statement.Union(name.text(), members, name.at());
    } else if (tree instanceof DatalogParser.AlgebraicTypeContext algebraic) {
      List<Statement.Variant> branches = new ArrayList<>();
      for (DatalogParser.BranchContext branch : algebraic.branch()) {
        branches.add(
            new Statement.Variant(branch.NAME().getText(), fields(branch.fields()), at(branch)));
      }
      return new Statement.AlgebraicType(name.text(), branches, name.at());
    }
    return new Statement.Subtype(name.text(), new Name("symbol", name.at()), name.at());
  }

  private void addRelations(DatalogParser.RelationContext tree) {
    List<List<Name>> domains = new ArrayList<>();
    if (tree.choice() != null) {
      for (DatalogParser.DomainContext domain : tree.choice().domain()) {
        List<Name> keys = new ArrayList<>();
        for (TerminalNode key :
            domain.names() == null ? List.of(domain.NAME()) : domain.names().NAME()) {
          keys.add(name(key));
        }
        domains.add(keys);
      }
    }
    for (TerminalNode name : tree.NAME()) {
      addRelation(tree, name, fields(tree.fields()), tree.qualifier(), domains, null);
    }
  }

  private void addRelation(
      DatalogParser.StatementContext tree,
      TerminalNode token,
      List<Field> fields,
      List<DatalogParser.QualifierContext> qualifierTrees,
      List<List<Name>> domains,
      @Nullable Name deltaOf) {
    Name name = name(token);
    Set<String> qualifiers = new HashSet<>();
    boolean represented = false;
    for (DatalogParser.QualifierContext qualifier : qualifierTrees) {
      String text = qualifier.getText();
      if (!qualifiers.add(text) || (represented && REPRESENTATIONS.contains(text))) {
        throw new Mistake(
            at(qualifier),
            "'" + text + "' repeats or contradicts a qualifier",
            "remove one of them");
      }
      represented |= REPRESENTATIONS.contains(text);
      if (DIRECTIVE_QUALIFIERS.contains(text)) {
        addDirective(new Name(name.text(), at(qualifier)), text, Map.of());
      }
    }
    String doc = withoutMarks(((Lexeme) tree.getStart()).doc);
    statements.add(
        new Statement.Relation(name.text(), fields, qualifiers, domains, deltaOf, doc, name.at()));
  }

  private void addDirectives(DatalogParser.DirectiveContext tree) {
    Map<String, String> options = new LinkedHashMap<>();
    for (DatalogParser.OptionContext option : tree.option()) {
      Lexeme value = (Lexeme) option.value;
      options.put(
          option.key.getText(), value.is(DatalogLexer.STRING) ? value.unquoted() : value.getText());
    }
    for (DatalogParser.NameContext relation : tree.name()) {
      addDirective(name(relation), tree.kind.getText().substring(1), options);
    }
  }

  private void addDirective(Name relation, String word, Map<String, String> options) {
    Directive.Action action = Directive.Action.valueOf(word.toUpperCase(Locale.ROOT));
    Directive directive = new Directive(action, options, relation.at());
    statements.add(new Statement.InputOutput(relation.text(), directive, relation.at()));
  }

  private static List<Field> fields(DatalogParser.@Nullable FieldsContext tree) {
    List<Field> fields = new ArrayList<>();
    if (tree == null) {
      return fields;
    }
    for (DatalogParser.FieldContext field : tree.field()) {
      if (field.isLattice != null) {
        throw new Mistake(
            at(field),
            "lattice attributes are not supported, as they need native functors",
            "keep the best tuple with a subsumption rule");
      }
      fields.add(new Field(field.NAME().getText(), name(field.name()), at(field)));
    }
    return fields;
  }

  private static Reference reference(DatalogParser.ReferenceContext tree) {
    List<String> arguments = new ArrayList<>();
    if (tree.names() != null) {
      for (TerminalNode argument : tree.names().NAME()) {
        arguments.add(argument.getText());
      }
    }
    return new Reference(tree.NAME().getText(), arguments, at(tree));
  }

  private static Name name(DatalogParser.NameContext tree) {
    return new Name(tree.getText(), at(tree));
  }

  private static Name name(TerminalNode token) {
    return new Name(token.getText(), at(token.getSymbol()));
  }

  private static String withoutMarks(String comment) {
    boolean block = comment.startsWith("/**");
    String inner = block ? comment.substring(3, comment.lastIndexOf("*/")) : comment;
    String mark = block ? "*" : "///";
    StringBuilder text = new StringBuilder();
    for (String line : inner.split("\n", -1)) {
      String content = line.strip();
      content = content.startsWith(mark) ? content.substring(mark.length()) : content;
      text.append(content.startsWith(" ") ? content.substring(1) : content).append('\n');
    }
    return text.toString().strip();
  }
}
