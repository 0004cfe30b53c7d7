package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.AggregateContext;
import dev.decorum.dlang.syntax.DParser.AliasAssignmentContext;
import dev.decorum.dlang.syntax.DParser.AliasBindingContext;
import dev.decorum.dlang.syntax.DParser.AliasTargetContext;
import dev.decorum.dlang.syntax.DParser.AliasThisContext;
import dev.decorum.dlang.syntax.DParser.AliasesContext;
import dev.decorum.dlang.syntax.DParser.AttributeContext;
import dev.decorum.dlang.syntax.DParser.AttributedContext;
import dev.decorum.dlang.syntax.DParser.BindingContext;
import dev.decorum.dlang.syntax.DParser.ConditionContext;
import dev.decorum.dlang.syntax.DParser.ConditionalMembersContext;
import dev.decorum.dlang.syntax.DParser.ConstructorContext;
import dev.decorum.dlang.syntax.DParser.DeclarationContext;
import dev.decorum.dlang.syntax.DParser.DeclaratorsContext;
import dev.decorum.dlang.syntax.DParser.DestructorContext;
import dev.decorum.dlang.syntax.DParser.EnumMemberContext;
import dev.decorum.dlang.syntax.DParser.EnumerationContext;
import dev.decorum.dlang.syntax.DParser.FunctionAttributeContext;
import dev.decorum.dlang.syntax.DParser.ImportedModuleContext;
import dev.decorum.dlang.syntax.DParser.ImportsContext;
import dev.decorum.dlang.syntax.DParser.InitializerContext;
import dev.decorum.dlang.syntax.DParser.InvariantContext;
import dev.decorum.dlang.syntax.DParser.MemberBlockContext;
import dev.decorum.dlang.syntax.DParser.MembersContext;
import dev.decorum.dlang.syntax.DParser.OldAliasesContext;
import dev.decorum.dlang.syntax.DParser.ParametersContext;
import dev.decorum.dlang.syntax.DParser.PostblitContext;
import dev.decorum.dlang.syntax.DParser.RequiredLabelContext;
import dev.decorum.dlang.syntax.DParser.StaticAssertContext;
import dev.decorum.dlang.syntax.DParser.StaticForeachMembersContext;
import dev.decorum.dlang.syntax.DParser.StringMixinContext;
import dev.decorum.dlang.syntax.DParser.TemplateContext;
import dev.decorum.dlang.syntax.DParser.TemplateMixinContext;
import dev.decorum.dlang.syntax.DParser.TypeContext;
import dev.decorum.dlang.syntax.DParser.TypedContext;
import dev.decorum.dlang.syntax.DParser.UnittestContext;
import dev.decorum.dlang.syntax.DParser.VariableContext;
import dev.decorum.dlang.syntax.DParser.VersionSettingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads declarations. One that declares several names becomes several. */
final class DeclarationReader {
  private final Readers in;

  DeclarationReader(Readers in) {
    this.in = in;
  }

  List<Decl> all(List<DeclarationContext> contexts) {
    List<Decl> declarations = new ArrayList<>();
    for (DeclarationContext context : contexts) {
      declarations.addAll(read(context));
    }
    return declarations;
  }

  List<Decl> read(DeclarationContext context) {
    if (context instanceof TypedContext typed) {
      return declarators(typed.start, in.types.type(typed.type()), typed.declarators());
    }
    if (context instanceof ImportsContext imports) {
      return imports(imports);
    }
    if (context instanceof AliasesContext aliases) {
      return aliases.aliasBinding().stream().map(binding -> alias(aliases, binding)).toList();
    }
    if (context instanceof OldAliasesContext old) {
      Expr target = aliased(old.attribute(), old.type(), old.parameters(), old.functionAttribute());
      List<Decl> aliases = new ArrayList<>();
      for (TerminalNode name : old.IDENTIFIER()) {
        aliases.add(
            new Decl.Alias(in.at(name), in.at(old), in.end(old), Readers.text(name), target));
      }
      return aliases;
    }
    Decl single = named(context);
    single = single != null ? single : special(context);
    single = single != null ? single : structural(context);
    return single == null ? List.of() : List.of(single);
  }

  Condition condition(ConditionContext context) {
    return new Condition(
        in.at(context),
        Readers.text(context.start),
        context.name == null ? "" : Readers.text(context.name),
        context.assignment() == null ? null : in.expressions.assignment(context.assignment()));
  }

  private @Nullable Decl structural(DeclarationContext context) {
    int at = in.at(context);
    if (context instanceof AttributedContext c) {
      return attributed(c);
    }
    if (context instanceof RequiredLabelContext c) {
      Expr label = in.types.instance(null, c.instance());
      Attribute required = new Attribute(at, in.end(c.instance()), "", true, List.of(label));
      in.attributes.add(required);
      return new Decl.Attributed(
          at,
          List.of(required),
          Decl.Reach.LABEL,
          in.at(c.COLON()),
          isAlone(c),
          all(c.declaration()));
    }
    if (context instanceof ConditionalMembersContext c) {
      return new Decl.Conditional(
          at, condition(c.condition()), members(c.members(0)), members(c.members(1)));
    }
    if (context instanceof StaticForeachMembersContext c) {
      return new Decl.StaticForeach(at, in.statements.head(c.foreachHead()), members(c.members()));
    }
    if (context instanceof StaticAssertContext c && c.arguments().argument(0) != null) {
      return new Decl.StaticAssert(at, in.end(c), in.types.arguments(c.arguments()).get(0));
    }
    if (context instanceof VersionSettingContext c && c.VERSION() != null) {
      return new Decl.VersionSetting(at, Readers.text(c.getChild(2)));
    }
    if (context instanceof TemplateMixinContext c) {
      return new Decl.TemplateMixin(at, in.types.type(c.type()), Readers.text(c.IDENTIFIER()));
    }
    if (context instanceof StringMixinContext c) {
      return new Decl.StringMixin(at, in.types.arguments(c.arguments()));
    }
    return null;
  }

  private @Nullable Decl named(DeclarationContext context) {
    if (context instanceof AggregateContext c) {
      String name = Readers.text(c.IDENTIFIER());
      Decl aggregate =
          new Decl.Aggregate(
              name.isEmpty() ? in.at(c) : in.at(c.IDENTIFIER()),
              Readers.text(c.kind),
              name,
              c.bases() == null
                  ? List.of()
                  : c.bases().type().stream().map(in.types::type).toList(),
              c.memberBlock() == null ? List.of() : all(c.memberBlock().declaration()),
              c.memberBlock() == null);
      return in.functions.templated(aggregate, name, c.templateParameters(), c.constraint(0));
    }
    if (context instanceof EnumerationContext c) {
      return new Decl.Enumeration(
          in.at(c),
          Readers.text(c.IDENTIFIER()),
          in.types.optional(c.type()),
          c.enumMember().stream().map(this::enumMember).toList());
    }
    if (context instanceof TemplateContext c) {
      return new Decl.Template(
          in.at(c.IDENTIFIER()),
          Readers.text(c.IDENTIFIER()),
          in.functions.templateParameters(c.templateParameters().templateParameter()),
          c.constraint() == null ? null : in.expressions.expression(c.constraint().expression()),
          all(c.memberBlock().declaration()),
          false);
    }
    if (context instanceof AliasThisContext c) {
      return new Decl.AliasThis(in.at(c), Readers.text(c.IDENTIFIER()));
    }
    if (context instanceof AliasAssignmentContext c) {
      return new Decl.AliasAssignment(
          in.at(c), Readers.text(c.IDENTIFIER()), aliased(c.aliasTarget()));
    }
    return null;
  }

  private @Nullable Decl special(DeclarationContext context) {
    Token start = context.start;
    if (context instanceof ConstructorContext c) {
      String name = Decl.Function.CONSTRUCTOR;
      return in.functions.function(
          start, start, name, null, c.templateParameters(), c.parameters(), c.functionTail());
    }
    if (context instanceof DestructorContext c) {
      return in.functions.function(
          start, start, Decl.Function.DESTRUCTOR, null, null, null, c.functionTail());
    }
    if (context instanceof PostblitContext c) {
      return in.functions.function(
          start, start, Decl.Function.POSTBLIT, null, null, null, c.functionTail());
    }
    if (context instanceof UnittestContext c) {
      return in.functions.special(c, in.functions.lazyBlock(c.lazyBlock()));
    }
    if (context instanceof InvariantContext c) {
      Stmt body =
          c.block() != null
              ? in.statements.block(c.block())
              : FunctionReader.asserting(in.at(c), in.types.arguments(c.arguments()));
      return in.functions.special(c, () -> body);
    }
    return null;
  }

  private Decl attributed(AttributedContext context) {
    List<Attribute> attributes = in.types.attributes(context.attribute());
    int at = in.at(context);
    DeclaratorsContext untyped = context.declarators();
    if (untyped != null) {
      List<Decl> members = declarators(untyped.start, null, untyped);
      return new Decl.Attributed(at, attributes, Decl.Reach.DECLARATION, at, false, members);
    }
    MembersContext members = context.members();
    Decl.Reach reach =
        switch (members.start.getType()) {
          case DLexer.COLON -> Decl.Reach.LABEL;
          case DLexer.OPEN_BRACE -> Decl.Reach.BLOCK;
          default -> Decl.Reach.DECLARATION;
        };
    return new Decl.Attributed(
        at, attributes, reach, in.at(members), isAlone(context), members(members));
  }

  private static boolean isAlone(DeclarationContext context) {
    return context.parent instanceof MembersContext members && members.COLON() == null;
  }

  private List<Decl> members(@Nullable MembersContext context) {
    if (context == null) {
      return List.of();
    }
    MemberBlockContext block = context.memberBlock();
    return all(block != null ? block.declaration() : context.declaration());
  }

  private List<Decl> declarators(Token start, @Nullable Expr type, DeclaratorsContext c) {
    if (c.functionTail() != null) {
      String name = Readers.text(c.start);
      return List.of(
          in.functions.function(
              start,
              c.start,
              name,
              type,
              c.templateParameters(),
              c.parameters(),
              c.functionTail()));
    }
    List<Decl> variables = new ArrayList<>();
    for (VariableContext variable : c.variable()) {
      String name = Readers.text(variable.start);
      InitializerContext value = variable.initializer();
      Decl declared =
          new Decl.Variable(
              in.at(variable),
              name,
              type,
              value == null ? null : in.expressions.initializer(value));
      variables.add(in.functions.templated(declared, name, variable.templateParameters(), null));
    }
    return variables;
  }

  private Decl.Variable enumMember(EnumMemberContext member) {
    return new Decl.Variable(
        in.at(member),
        Readers.text(member.memberName() != null ? member.memberName() : member.IDENTIFIER()),
        in.types.optional(member.type()),
        member.assignment() == null ? null : in.expressions.assignment(member.assignment()));
  }

  private List<Decl> imports(ImportsContext context) {
    List<Decl.Binding> bindings = new ArrayList<>();
    for (BindingContext b : context.binding()) {
      bindings.add(
          new Decl.Binding(in.at(b), in.end(b), Readers.text(b.start), Readers.text(b.stop)));
    }
    List<Decl> imports = new ArrayList<>();
    List<ImportedModuleContext> modules = context.importedModule();
    for (ImportedModuleContext module : modules) {
      imports.add(
          new Decl.Import(
              in.at(module.dottedName()),
              Readers.text(module.dottedName()),
              Readers.text(module.IDENTIFIER()),
              imports.size() == modules.size() - 1 ? bindings : List.of()));
    }
    return imports;
  }

  private Decl alias(AliasesContext whole, AliasBindingContext binding) {
    String name = Readers.text(binding.start);
    Decl alias =
        new Decl.Alias(
            in.at(binding), in.at(whole), in.end(whole), name, aliased(binding.aliasTarget()));
    return in.functions.templated(alias, name, binding.templateParameters(), null);
  }

  private Expr aliased(AliasTargetContext c) {
    return c.lambda() != null
        ? in.functions.lambda(c.lambda())
        : aliased(c.attribute(), c.type(), c.parameters(), c.functionAttribute());
  }

  /** Attributes before the type go to the function type, or qualify any other. */
  private Expr aliased(
      List<AttributeContext> before,
      TypeContext written,
      @Nullable ParametersContext parameters,
      List<FunctionAttributeContext> after) {
    List<Attribute> attributes = in.types.attributes(before);
    Expr type = in.types.type(written);
    if (parameters != null) {
      attributes.addAll(in.types.attributes(after));
      return new Expr.CallableType(
          type.at(), "", type, in.functions.parameters(parameters), attributes);
    }
    if (type instanceof Expr.CallableType callable) {
      attributes.addAll(callable.attributes());
      return new Expr.CallableType(
          type.at(), callable.keyword(), callable.result(), callable.parameters(), attributes);
    }
    for (Attribute attribute : attributes) {
      if (Set.of("const", "immutable", "shared", "inout").contains(attribute.word())) {
        type = new Expr.QualifiedType(attribute.at(), attribute.word(), type);
      }
    }
    return type;
  }
}
