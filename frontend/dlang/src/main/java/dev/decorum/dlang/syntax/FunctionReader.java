package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.AssignmentContext;
import dev.decorum.dlang.syntax.DParser.ConstraintContext;
import dev.decorum.dlang.syntax.DParser.ContractContext;
import dev.decorum.dlang.syntax.DParser.FunctionAttributeContext;
import dev.decorum.dlang.syntax.DParser.FunctionBodyContext;
import dev.decorum.dlang.syntax.DParser.FunctionTailContext;
import dev.decorum.dlang.syntax.DParser.LambdaContext;
import dev.decorum.dlang.syntax.DParser.LazyBlockContext;
import dev.decorum.dlang.syntax.DParser.ParameterContext;
import dev.decorum.dlang.syntax.DParser.ParametersContext;
import dev.decorum.dlang.syntax.DParser.TemplateDefaultContext;
import dev.decorum.dlang.syntax.DParser.TemplateParameterContext;
import dev.decorum.dlang.syntax.DParser.TemplateParametersContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads functions, lambdas and their parameters. */
final class FunctionReader {
  private final Readers in;

  FunctionReader(Readers in) {
    this.in = in;
  }

  /** Reads a function, inside a template if it has template parameters. */
  Decl function(
      Token start,
      Token nameToken,
      String name,
      @Nullable Expr result,
      @Nullable TemplateParametersContext template,
      @Nullable ParametersContext parameters,
      FunctionTailContext tail) {
    List<FunctionAttributeContext> attributes = tail.functionAttribute();
    Token last =
        attributes.isEmpty()
            ? in.parser.tokens().list().get(tail.start.getTokenIndex() - 1)
            : attributes.get(attributes.size() - 1).stop;
    Decl function =
        new Decl.Function(
            in.at(nameToken),
            in.at(start),
            in.end(last),
            name,
            result,
            parameters(parameters),
            in.types.attributes(attributes),
            contracts(tail.contract()),
            body(tail.functionBody()));
    return templated(function, name, template, tail.constraint());
  }

  /** Makes an invariant or a unit test. */
  Decl special(ParserRuleContext context, Supplier<Stmt> body) {
    int at = in.at(context);
    String name = Readers.text(context.start);
    return new Decl.Function(at, at, at, name, null, List.of(), List.of(), List.of(), body);
  }

  Decl templated(
      Decl member,
      String name,
      @Nullable TemplateParametersContext parameters,
      @Nullable ConstraintContext constraint) {
    if (parameters == null) {
      return member;
    }
    return new Decl.Template(
        member.at(),
        name,
        templateParameters(parameters.templateParameter()),
        constraint == null ? null : in.expressions.expression(constraint.expression()),
        List.of(member),
        true);
  }

  Expr lambda(LambdaContext context) {
    int at = in.at(context);
    List<Parameter> parameters = new ArrayList<>();
    if (context.IDENTIFIER() != null) {
      parameters.add(
          new Parameter(at, List.of(), null, Readers.text(context.IDENTIFIER()), null, false));
    }
    for (Parameter p : parameters(context.parameters())) {
      // A lone name is a type to the grammar, but in a lambda it is the parameter.
      parameters.add(
          p.name().isEmpty() && p.type() instanceof Expr.Name name
              ? new Parameter(p.at(), p.attributes(), null, name.name(), p.fallback(), false)
              : p);
    }
    List<Attribute> attributes = in.types.attributes(context.functionAttribute());
    if (context.REF() != null) {
      attributes.add(new Attribute(at, at, "ref", false, List.of()));
    }
    Stmt body =
        context.block() != null
            ? in.statements.block(context.block())
            : returning(context.assignment());
    return new Expr.Lambda(
        at,
        context.kind == null ? "" : Readers.text(context.kind),
        new Decl.Function(
            at,
            at,
            context.parameters() == null ? at : in.end(context.parameters()),
            Decl.Function.LAMBDA,
            in.types.optional(context.type()),
            parameters,
            attributes,
            contracts(context.contract()),
            () -> body));
  }

  List<Parameter> parameters(@Nullable ParametersContext context) {
    List<Parameter> parameters = new ArrayList<>();
    for (ParameterContext p : context == null ? List.<ParameterContext>of() : context.parameter()) {
      parameters.add(
          new Parameter(
              p.IDENTIFIER() == null ? in.at(p) : in.at(p.IDENTIFIER()),
              in.types.attributes(p.parameterAttribute()),
              in.types.optional(p.type()),
              Readers.text(p.IDENTIFIER()),
              p.assignment() == null ? null : in.expressions.assignment(p.assignment()),
              p.ELLIPSIS() != null));
    }
    return parameters;
  }

  List<TemplateParameter> templateParameters(List<TemplateParameterContext> contexts) {
    List<TemplateParameter> parameters = new ArrayList<>();
    for (TemplateParameterContext p : contexts) {
      parameters.add(
          new TemplateParameter(
              kindOf(p),
              Readers.text(p.IDENTIFIER()),
              in.types.optional(p.type()),
              templateDefault(p.bound),
              templateDefault(p.fallback)));
    }
    return parameters;
  }

  Supplier<Stmt> lazyBlock(LazyBlockContext context) {
    if (context.block() != null || !in.defersBodies) {
      Stmt block =
          in.statements.block(
              context.block() != null ? context.block() : in.parser.blockAt(context.start));
      return () -> block;
    }
    return new SkippedBody(in, context.start);
  }

  /** Makes the statement that the short form of a contract or an invariant stands for. */
  static Stmt asserting(int at, List<Expr> arguments) {
    return new Stmt.Evaluate(new Expr.Intrinsic(at, "assert", arguments));
  }

  private static TemplateParameter.Kind kindOf(TemplateParameterContext parameter) {
    if (parameter.ELLIPSIS() != null) {
      return TemplateParameter.Kind.SEQUENCE;
    }
    return switch (parameter.start.getType()) {
      case DLexer.ALIAS -> TemplateParameter.Kind.ALIAS;
      case DLexer.THIS -> TemplateParameter.Kind.THIS;
      default ->
          parameter.type() == null ? TemplateParameter.Kind.TYPE : TemplateParameter.Kind.VALUE;
    };
  }

  private @Nullable Expr templateDefault(@Nullable TemplateDefaultContext context) {
    if (context == null) {
      return null;
    }
    return context.type() != null
        ? in.types.type(context.type())
        : in.expressions.conditional(context.conditional());
  }

  private List<Decl.Contract> contracts(List<ContractContext> contexts) {
    List<Decl.Contract> contracts = new ArrayList<>();
    for (ContractContext contract : contexts) {
      List<Expr> arguments = new ArrayList<>(in.types.arguments(contract.arguments()));
      contract.assignment().forEach(a -> arguments.add(in.expressions.assignment(a)));
      Stmt body =
          contract.block() != null
              ? in.statements.block(contract.block())
              : asserting(in.at(contract), arguments);
      contracts.add(
          new Decl.Contract(contract.OUT() != null, Readers.text(contract.IDENTIFIER()), body));
    }
    return contracts;
  }

  private @Nullable Supplier<Stmt> body(@Nullable FunctionBodyContext context) {
    if (context != null && context.assignment() != null) {
      Stmt result = returning(context.assignment());
      return () -> result;
    }
    return context == null || context.lazyBlock() == null ? null : lazyBlock(context.lazyBlock());
  }

  private Stmt returning(AssignmentContext value) {
    return new Stmt.Return(in.at(value), in.expressions.assignment(value));
  }

  private static final class SkippedBody implements Supplier<Stmt> {
    private final Readers in;
    private final Token brace;
    private @Nullable Stmt parsed;

    SkippedBody(Readers in, Token brace) {
      this.in = in;
      this.brace = brace;
    }

    @Override
    public Stmt get() {
      if (parsed == null) {
        parsed = in.statements.block(in.parser.blockAt(brace));
      }
      return parsed;
    }
  }
}
