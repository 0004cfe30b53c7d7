package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Expression.Argument;
import dev.decorum.swift.syntax.Expression.Link;
import dev.decorum.swift.syntax.Expression.LiteralKind;
import dev.decorum.swift.syntax.Expression.Reference;
import dev.decorum.swift.syntax.SwiftParser.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds expressions and patterns from the parse tree. */
final class ExpressionReader {
  private static final Pattern ANONYMOUS_PARAMETER = Pattern.compile("\\$[0-9]{1,2}");

  private final StatementReader statements;
  private final TypeReader types;
  private final Chains chains;

  /** How many of {@code $0}, {@code $1}... the innermost closure needs so far. */
  private int anonymousParameters;

  ExpressionReader(StatementReader statements, TypeReader types, Chains chains) {
    this.statements = statements;
    this.types = types;
    this.chains = chains;
  }

  @Nullable Expression optional(@Nullable ExpressionContext context) {
    return context == null ? null : expression(context);
  }

  Expression expression(ExpressionContext context) {
    if (context.getChildCount() == 1) {
      return operand(context.operand());
    }
    chains.enter(context);
    Expression first = operand(context.operand());
    List<Link> links = new ArrayList<>();
    for (LinkContext link : context.link()) {
      links.add(link(link));
    }
    chains.leave(context);
    return new Expression.Sequence(first, links);
  }

  Expression pattern(PatternContext context) {
    if (context.type() != null) {
      return new Expression.TypeValue(types.type(context.type()));
    }
    Expression pattern = expression(context.expression());
    return context.getChildCount() == 1
        ? pattern
        : new Expression.Marked(context.start.getText(), pattern);
  }

  Expression binder(BinderContext context) {
    if (context.IDENTIFIER() != null) {
      return reference(Name.of(context.start));
    }
    List<Argument> elements = new ArrayList<>();
    for (BinderElementContext element : context.binderElement()) {
      elements.add(new Argument(TypeReader.label(element), binder(element.binder()), false));
    }
    return tuple(elements);
  }

  private Link link(LinkContext link) {
    Name operator = Name.of(link.ARROW() == null ? link.start : link.ARROW().getSymbol());
    if (link.type() == null) {
      return new Link(operator, optional(link.expression()), operand(link.operand()));
    }
    if (link.POSTFIX_OPERATOR() != null) {
      operator = operator.spelled("as" + link.POSTFIX_OPERATOR().getText());
    }
    return new Link(operator, null, new Expression.TypeValue(types.type(link.type())));
  }

  private Expression operand(OperandContext context) {
    if (context.getChildCount() == 1) {
      return primary(context.primary());
    }
    chains.enter(context);
    Expression operand = primary(context.primary());
    for (PostfixContext postfix : context.postfix()) {
      operand = postfix(operand, postfix);
    }
    List<PrefixContext> prefixes = context.prefix();
    for (int i = prefixes.size() - 1; i >= 0; i--) {
      operand = prefix(prefixes.get(i), operand);
    }
    chains.leave(context);
    return operand;
  }

  private static Expression prefix(PrefixContext prefix, Expression operand) {
    Name sign = Name.of(prefix.start);
    if (prefix.BACKSLASH() != null) {
      return new Expression.KeyPath(operand);
    }
    if (prefix.PREFIX_OPERATOR() == null) {
      return new Expression.Marked(prefix.getText(), operand);
    }
    // The sign is part of a number, so that -128 is an Int8.
    if (sign.is("-")
        && operand instanceof Expression.Literal number
        && Character.isDigit(number.token().text().charAt(0))
        && number.token().column() == sign.column() + 1) {
      return literal(number.kind(), sign.spelled("-" + number.token().text()));
    }
    return new Expression.Prefix(sign, operand);
  }

  private Expression postfix(Expression operand, PostfixContext postfix) {
    Name start = Name.of(postfix.start);
    return switch (postfix.start.getType()) {
      case SwiftLexer.DOT -> member(operand, postfix.name());
      case SwiftLexer.OPEN_PAREN ->
          new Expression.Call(operand, start, arguments(postfix.arguments()));
      case SwiftLexer.OPEN_BRACKET ->
          new Expression.Subscript(operand, start, arguments(postfix.arguments()));
      case SwiftLexer.POSTFIX_OPERATOR -> new Expression.Postfix(start, operand);
      default -> {
        String label = postfix.CLOSURE_LABEL() == null ? "_" : start.text();
        yield trail(operand, start, new Argument(label, closure(postfix.closure()), true));
      }
    };
  }

  private static Expression trail(Expression operand, Name start, Argument closure) {
    if (operand instanceof Expression.Call call) {
      call.arguments().add(closure);
      return call;
    }
    if (operand instanceof Expression.Subscript subscript) {
      subscript.arguments().add(closure);
      return subscript;
    }
    return new Expression.Call(operand, start, new ArrayList<>(List.of(closure)));
  }

  private Expression member(@Nullable Expression base, NameContext name) {
    if (name.FLOAT() == null) {
      return new Expression.Member(base, reference(name));
    }
    // The lexer took the two indices of `pair.0.1` for one number.
    Expression member = base;
    for (String index : name.getText().split("\\.", -1)) {
      member = new Expression.Member(member, reference(Name.of(name.start).spelled(index)));
    }
    return Objects.requireNonNull(member);
  }

  private Expression primary(PrimaryContext primary) {
    Name start = Name.of(primary.start);
    return switch (primary.start.getType()) {
      case SwiftLexer.IDENTIFIER -> reference(primary.name());
      case SwiftLexer.DOT -> member(null, primary.name());
      case SwiftLexer.POUND_WORD ->
          new Reference(start, types.arguments(primary.genericArguments()), null);
      case SwiftLexer.INTEGER -> literal(LiteralKind.INTEGER, start);
      case SwiftLexer.FLOAT -> literal(LiteralKind.FLOAT, start);
      case SwiftLexer.TRUE, SwiftLexer.FALSE -> literal(LiteralKind.BOOLEAN, start);
      case SwiftLexer.NIL -> literal(LiteralKind.NIL, start);
      case SwiftLexer.REGEX -> literal(LiteralKind.REGEX, start);
      case SwiftLexer.STRING_OPEN -> string(start, primary.string());
      case SwiftLexer.OPEN_PAREN -> tuple(arguments(primary.arguments()));
      case SwiftLexer.OPEN_BRACKET -> collection(start, primary);
      case SwiftLexer.IF -> statements.ifExpression(primary.ifExpression());
      case SwiftLexer.SWITCH -> statements.switchExpression(primary.switchExpression());
      default -> closure(primary.closure());
    };
  }

  private Reference reference(NameContext name) {
    String text = name.start.getText();
    if (text.startsWith("$") && ANONYMOUS_PARAMETER.matcher(text).matches()) {
      anonymousParameters = Math.max(anonymousParameters, Integer.parseInt(text.substring(1)) + 1);
    }
    if (name.getChildCount() == 1) {
      return reference(Name.of(name.start));
    }
    List<String> labels = new ArrayList<>();
    for (TerminalNode label : name.LABEL()) {
      labels.add(Name.of(label).text());
    }
    return new Reference(
        Name.of(name.start),
        types.arguments(name.genericArguments()),
        labels.isEmpty() ? null : labels);
  }

  private static Reference reference(Name name) {
    return new Reference(name, List.of(), null);
  }

  private static Expression literal(LiteralKind kind, Name token) {
    return new Expression.Literal(kind, token, List.of());
  }

  private static Expression tuple(List<Argument> elements) {
    boolean parenthesized = elements.size() == 1 && elements.get(0).label().equals("_");
    return parenthesized ? elements.get(0).value() : new Expression.Tuple(elements);
  }

  private Expression string(Name start, StringContext string) {
    List<Expression> parts = new ArrayList<>();
    for (ArgumentsContext interpolation : string.arguments()) {
      parts.add(tuple(arguments(interpolation)));
    }
    return new Expression.Literal(LiteralKind.STRING, start, parts);
  }

  private Expression collection(Name start, PrimaryContext primary) {
    List<ElementContext> elements = primary.element();
    List<Expression> parts = new ArrayList<>();
    for (ElementContext element : elements) {
      for (PatternContext part : element.pattern()) {
        parts.add(pattern(part));
      }
    }
    boolean keyed = primary.COLON() != null || parts.size() > elements.size();
    return new Expression.Literal(keyed ? LiteralKind.DICTIONARY : LiteralKind.ARRAY, start, parts);
  }

  private List<Argument> arguments(ArgumentsContext context) {
    List<Argument> arguments = new ArrayList<>();
    for (ArgumentContext argument : context.argument()) {
      arguments.add(new Argument(TypeReader.label(argument), pattern(argument.pattern()), false));
    }
    return arguments;
  }

  private Expression closure(ClosureContext closure) {
    Name open = Name.of(closure.start);
    int outer = anonymousParameters;
    anonymousParameters = 0;
    List<Statement> body = statements.statements(closure.statements());
    int used = anonymousParameters;
    anonymousParameters = outer;
    ClosureSignatureContext signature = closure.closureSignature();
    if (signature == null) {
      return new Expression.Closure(open, List.of(), null, used, null, body);
    }
    List<Binding> captures = new ArrayList<>();
    for (CaptureContext capture : signature.capture()) {
      Expression name = reference(lastWord(capture, SwiftLexer.IDENTIFIER));
      Expression value = capture.expression() == null ? name : expression(capture.expression());
      if (capture.start.getText().equals("weak")) {
        value = new Expression.Marked("weak", value);
      }
      captures.add(new Binding(name, null, value, List.of()));
    }
    List<Parameter> parameters = new ArrayList<>();
    for (TerminalNode name : signature.IDENTIFIER()) {
      parameters.add(new Parameter("_", Name.of(name), null, null));
    }
    for (ClosureParameterContext parameter : signature.closureParameter()) {
      TypeSyntax type = types.optional(parameter.type());
      Name name = lastWord(parameter, type == null ? SwiftLexer.IDENTIFIER : SwiftLexer.LABEL);
      parameters.add(new Parameter("_", name, type, null));
    }
    boolean anonymous = parameters.isEmpty() && signature.OPEN_PAREN() == null;
    TypeSyntax result = types.optional(signature.type());
    return anonymous
        ? new Expression.Closure(open, captures, null, used, result, body)
        : new Expression.Closure(open, captures, parameters, parameters.size(), result, body);
  }

  static Name lastWord(ParserRuleContext context, int type) {
    List<TerminalNode> words = context.getTokens(type);
    return Name.of(words.get(words.size() - 1));
  }
}
