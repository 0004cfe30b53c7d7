package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.Declaration.Generics;
import dev.decorum.swift.syntax.Declaration.Requirement;
import dev.decorum.swift.syntax.SwiftParser.*;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds types and generic clauses from the parse tree. */
final class TypeReader {
  private final Chains chains;

  TypeReader(Chains chains) {
    this.chains = chains;
  }

  @Nullable TypeSyntax optional(@Nullable TypeContext type) {
    return type == null ? null : type(type);
  }

  TypeSyntax type(TypeContext context) {
    boolean variadic = context.stop.getText().equals("...");
    if (context.getChildCount() == 1 && !variadic) {
      return postfixType(context.postfixType(0));
    }
    chains.enter(context);
    List<TypeSyntax> parts = new ArrayList<>();
    for (PostfixTypeContext part : context.postfixType()) {
      parts.add(postfixType(part));
    }
    TypeSyntax type = parts.size() == 1 ? parts.get(0) : new TypeSyntax.Composition(parts);
    if (context.ARROW() != null) {
      List<TypeSyntax> parameters = type instanceof TypeSyntax.Tuple list ? list.elements() : parts;
      type = new TypeSyntax.Function(parameters, thrown(context.effects()), type(context.type()));
    }
    for (ParseTree child : context.children) {
      if (child instanceof AttributeContext attribute) {
        type = new TypeSyntax.Marked(attribute.start.getText(), type);
      } else if (child instanceof TerminalNode word
          && word.getSymbol().getType() == SwiftLexer.SPECIFIER) {
        type = new TypeSyntax.Marked(word.getText(), type);
      }
    }
    // The dots of a variadic parameter apply to all that stands before them.
    if (variadic) {
      type = new TypeSyntax.Marked("...", type);
    }
    chains.leave(context);
    return type;
  }

  @Nullable TypeSyntax thrown(EffectsContext effects) {
    return optional(effects.type(0));
  }

  List<TypeSyntax> arguments(@Nullable GenericArgumentsContext context) {
    return context == null ? List.of() : types(context.type());
  }

  List<TypeSyntax> inherited(@Nullable InheritanceContext context) {
    return context == null ? List.of() : types(context.type());
  }

  Generics generics(@Nullable GenericParametersContext list, @Nullable WhereClauseContext where) {
    if (list == null && where == null) {
      return Generics.NONE;
    }
    List<Name> names = new ArrayList<>();
    List<Requirement> requirements = new ArrayList<>();
    if (list != null) {
      for (GenericParameterContext parameter : list.genericParameter()) {
        Name name = Name.of(parameter.IDENTIFIER());
        names.add(name);
        if (parameter.type() != null) {
          TypeSyntax subject = new TypeSyntax.Named(null, name, List.of());
          requirements.add(new Requirement(subject, false, type(parameter.type())));
        }
      }
    }
    if (where != null) {
      for (RequirementContext each : where.requirement()) {
        requirements.add(
            new Requirement(type(each.type(0)), each.COLON() == null, type(each.type(1))));
      }
    }
    return new Generics(names, requirements);
  }

  /** Returns the label of an element or an argument, which may start with one. */
  static String label(ParserRuleContext element) {
    return element.start.getType() == SwiftLexer.LABEL ? Name.of(element.start).text() : "_";
  }

  private List<TypeSyntax> types(List<TypeContext> contexts) {
    List<TypeSyntax> types = new ArrayList<>(contexts.size());
    for (TypeContext context : contexts) {
      types.add(type(context));
    }
    return types;
  }

  private TypeSyntax postfixType(PostfixTypeContext context) {
    chains.enter(context);
    TypeSyntax type = primaryType(context);
    for (TypeSuffixContext suffix : context.typeSuffix()) {
      String sign = suffix.start.getText();
      if (suffix.typeName() != null) {
        type = named(type, suffix.typeName());
      } else if (sign.equals("?")) {
        type = new TypeSyntax.Sugared("Optional", List.of(type));
      } else if (sign.equals("!")) {
        type = new TypeSyntax.Marked(sign, type);
      } else if (!sign.equals("...")) {
        throw new SyntaxError(suffix.start, "unexpected '" + sign + "' after a type");
      }
    }
    chains.leave(context);
    return context.PREFIX_OPERATOR() == null ? type : new TypeSyntax.Marked("~", type);
  }

  private TypeSyntax primaryType(PostfixTypeContext context) {
    if (context.typeName() != null) {
      return named(null, context.typeName());
    }
    CollectionTypeContext collection = context.collectionType();
    if (collection != null) {
      String name = collection.IDENTIFIER() != null ? "InlineArray" : "Array";
      return new TypeSyntax.Sugared(
          collection.COLON() != null ? "Dictionary" : name, types(collection.type()));
    }
    if (context.tupleType() == null) {
      return new TypeSyntax.Named(null, Name.of(context.INTEGER()), List.of());
    }
    List<String> labels = new ArrayList<>();
    List<TypeSyntax> elements = new ArrayList<>();
    for (TupleTypeElementContext element : context.tupleType().tupleTypeElement()) {
      labels.add(label(element));
      elements.add(type(element.type()));
    }
    return new TypeSyntax.Tuple(labels, elements);
  }

  private TypeSyntax named(@Nullable TypeSyntax base, TypeNameContext name) {
    return new TypeSyntax.Named(base, Name.of(name.start), arguments(name.genericArguments()));
  }
}
