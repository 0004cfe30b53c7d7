package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.Declaration.*;
import dev.decorum.swift.syntax.SwiftParser.*;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds declarations from the parse tree. */
final class DeclarationReader {
  private final StatementReader statements;
  private final ExpressionReader expressions;
  private final TypeReader types;

  DeclarationReader(StatementReader statements, ExpressionReader expressions, TypeReader types) {
    this.statements = statements;
    this.expressions = expressions;
    this.types = types;
  }

  /** Reads a declaration or a member: its modifiers, and then the rule of its kind. */
  Declaration declaration(ParserRuleContext whole) {
    ParserRuleContext rest = (ParserRuleContext) whole.getChild(whole.getChildCount() - 1);
    Head head = head(modifiers(whole), rest);
    if (rest instanceof FunctionContext function) {
      return function(head, function);
    }
    if (rest instanceof VariableContext variable) {
      return variables(head, variable);
    }
    if (rest instanceof SubscriptContext subscript) {
      return new Subscript(
          head,
          signature(head, subscript.signature()),
          accessors(head.name(), subscript.accessors()));
    }
    if (rest instanceof NominalContext type) {
      Generics generics = types.generics(type.genericParameters(), type.whereClause());
      return new Nominal(
          head, generics, types.inherited(type.inheritance()), members(type.members()));
    }
    if (rest instanceof ExtensionContext extension) {
      return new Extension(
          head,
          types.type(extension.type()),
          types.generics(null, extension.whereClause()),
          spell(extension.whereClause()),
          types.inherited(extension.inheritance()),
          members(extension.members()));
    }
    if (rest instanceof AliasContext alias) {
      Generics generics = types.generics(alias.genericParameters(), alias.whereClause());
      return new Alias(
          head, generics, types.inherited(alias.inheritance()), types.optional(alias.type()));
    }
    if (rest instanceof OperatorDeclarationContext operator) {
      String group = operator.COLON() == null ? null : operator.stop.getText();
      return new Operator(head, group);
    }
    return rest instanceof PrecedenceGroupContext group ? group(head, group) : new Import(head);
  }

  private static Head head(List<Modifier> modifiers, ParserRuleContext rest) {
    TerminalNode name = rest.getToken(SwiftLexer.IDENTIFIER, 0);
    Name keyword = Name.of(rest.start);
    return new Head(modifiers, keyword, name == null ? keyword : Name.of(name));
  }

  private static List<Modifier> modifiers(ParserRuleContext whole) {
    List<Modifier> modifiers = new ArrayList<>();
    for (ParseTree child : whole.children) {
      if (child instanceof AttributeContext || child instanceof ModifierContext) {
        ParserRuleContext modifier = (ParserRuleContext) child;
        Name name = Name.of(modifier.start);
        String detail =
            modifier.getChildCount() == 1 ? "" : modifier.getText().substring(name.text().length());
        modifiers.add(new Modifier(name, detail));
      }
    }
    return modifiers;
  }

  private List<Declaration> members(MembersContext context) {
    List<Declaration> members = new ArrayList<>();
    for (MemberContext member : context.member()) {
      if (member.enumCases() != null) {
        List<Modifier> modifiers = modifiers(member);
        for (EnumCaseContext each : member.enumCases().enumCase()) {
          Head head = new Head(modifiers, Name.of(member.enumCases().start), Name.of(each.start));
          members.add(new EnumCase(head, each.OPEN_PAREN() == null ? null : payload(each)));
          modifiers = List.of();
        }
      } else if (member.macroUse() == null) {
        members.add(declaration(member));
      }
    }
    return members;
  }

  private List<Parameter> payload(EnumCaseContext context) {
    List<Parameter> payload = new ArrayList<>();
    for (TupleTypeElementContext element : context.tupleTypeElement()) {
      payload.add(
          new Parameter(
              TypeReader.label(element),
              Name.of(element.start),
              types.type(element.type()),
              expressions.optional(element.expression())));
    }
    return payload;
  }

  private Function function(Head head, FunctionContext function) {
    TerminalNode failable = function.POSTFIX_OPERATOR();
    return new Function(
        head,
        function.signature() == null ? Signature.NONE : signature(head, function.signature()),
        failable != null && failable.getText().equals("?"),
        function.block() == null ? null : statements.body(function.block()));
  }

  private Signature signature(Head head, SignatureContext context) {
    boolean operator = Operators.isOperator(head.name().text());
    List<Parameter> parameters = new ArrayList<>();
    StringBuilder text = new StringBuilder(spell(context.genericParameters())).append('(');
    for (ParameterContext parameter : context.parameter()) {
      boolean unlabelled =
          operator || (head.keyword().is("subscript") && parameter.LABEL(1) == null);
      String label = unlabelled ? "_" : Name.of(parameter.LABEL(0)).text();
      text.append(parameters.isEmpty() ? "" : ", ").append(label).append(": ");
      text.append(spell(parameter.type()));
      parameters.add(
          new Parameter(
              label,
              ExpressionReader.lastWord(parameter, SwiftLexer.LABEL),
              types.type(parameter.type()),
              expressions.optional(parameter.expression())));
    }
    text.append(')').append(context.effects().ASYNC().isEmpty() ? "" : " async");
    text.append(context.type() == null ? "" : " -> " + spell(context.type()));
    text.append(context.whereClause() == null ? "" : " " + spell(context.whereClause()));
    return new Signature(
        types.generics(context.genericParameters(), context.whereClause()),
        parameters,
        types.thrown(context.effects()),
        types.optional(context.type()),
        text.toString());
  }

  private Declaration variables(Head head, VariableContext context) {
    List<BindingContext> written = context.binding();
    Binding[] bindings = new Binding[written.size()];
    // In `var a, b: Int`, the type is that of both.
    TypeSyntax shared = null;
    for (int i = bindings.length - 1; i >= 0; i--) {
      BindingContext binding = written.get(i);
      TypeSyntax type = binding.getChildCount() == 1 ? shared : types.optional(binding.type());
      shared = type;
      bindings[i] =
          new Binding(
              expressions.binder(binding.binder()),
              type,
              expressions.optional(binding.expression()),
              accessors(Name.of(binding.start), binding.accessors()));
    }
    return new Variables(head, List.of(bindings));
  }

  private List<Function> accessors(Name storage, @Nullable AccessorsContext context) {
    if (context == null) {
      return List.of();
    }
    if (context.block() != null) {
      Head head = new Head(List.of(), storage, storage.spelled("get"));
      return List.of(new Function(head, Signature.NONE, false, statements.body(context.block())));
    }
    List<Function> accessors = new ArrayList<>();
    for (AccessorContext accessor : context.accessor()) {
      Name name = Name.of(accessor.kind);
      List<Parameter> value =
          accessor.value == null
              ? List.of()
              : List.of(new Parameter("_", Name.of(accessor.value), null, null));
      accessors.add(
          new Function(
              new Head(modifiers(accessor), name, name),
              new Signature(Generics.NONE, value, null, null, ""),
              false,
              accessor.block() == null ? null : statements.body(accessor.block())));
    }
    return accessors;
  }

  private static Declaration group(Head head, PrecedenceGroupContext group) {
    return new PrecedenceGroup(
        head,
        values(group, "higherThan"),
        values(group, "lowerThan"),
        values(group, "associativity").contains("right"));
  }

  private static List<String> values(PrecedenceGroupContext group, String property) {
    List<String> values = new ArrayList<>();
    for (GroupPropertyContext written : group.groupProperty()) {
      if (written.start.getText().equals(property)) {
        for (GroupValueContext value : written.groupValue()) {
          values.add(value.stop.getText());
        }
      }
    }
    return values;
  }

  /** Writes a piece of a signature in one way, whatever its layout. Reports keep this text. */
  private static String spell(@Nullable ParseTree tree) {
    StringBuilder text = new StringBuilder();
    if (tree != null) {
      spell(tree, text);
    }
    return text.toString();
  }

  private static void spell(ParseTree tree, StringBuilder text) {
    if (tree instanceof TerminalNode token) {
      String word = token.getText();
      boolean separate =
          !text.isEmpty()
              && Character.isLetterOrDigit(text.charAt(text.length() - 1))
              && Character.isLetterOrDigit(word.charAt(0));
      text.append(separate ? " " : "").append(word);
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      spell(tree.getChild(i), text);
    }
  }
}
