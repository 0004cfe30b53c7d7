package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.ArgumentsContext;
import dev.decorum.dlang.syntax.DParser.AssignmentContext;
import dev.decorum.dlang.syntax.DParser.BinaryOperatorContext;
import dev.decorum.dlang.syntax.DParser.ConditionalContext;
import dev.decorum.dlang.syntax.DParser.CreationContext;
import dev.decorum.dlang.syntax.DParser.EntryContext;
import dev.decorum.dlang.syntax.DParser.ExpressionContext;
import dev.decorum.dlang.syntax.DParser.IndexContext;
import dev.decorum.dlang.syntax.DParser.InitializerContext;
import dev.decorum.dlang.syntax.DParser.InstanceContext;
import dev.decorum.dlang.syntax.DParser.LambdaContext;
import dev.decorum.dlang.syntax.DParser.LiteralContext;
import dev.decorum.dlang.syntax.DParser.PostfixContext;
import dev.decorum.dlang.syntax.DParser.PrimaryContext;
import dev.decorum.dlang.syntax.DParser.QualifierContext;
import dev.decorum.dlang.syntax.DParser.TypeHeadContext;
import dev.decorum.dlang.syntax.DParser.TypePatternContext;
import dev.decorum.dlang.syntax.DParser.UnaryContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Reads expressions, and groups binary operators by their precedence. */
final class ExpressionReader {
  private final Readers in;

  ExpressionReader(Readers in) {
    this.in = in;
  }

  @Nullable Expr optional(@Nullable ExpressionContext context) {
    return context == null ? null : expression(context);
  }

  Expr expression(ExpressionContext context) {
    requireShort(context);
    List<AssignmentContext> parts = context.assignment();
    Expr result = assignment(parts.get(0));
    for (AssignmentContext part : parts.subList(1, parts.size())) {
      result = new Expr.Binary(in.at(part), ",", result, assignment(part));
    }
    return result;
  }

  Expr assignment(AssignmentContext context) {
    Expr left = conditional(context.conditional());
    Token operator = context.operator;
    return operator == null
        ? left
        : new Expr.Binary(
            in.at(operator), Readers.text(operator), left, assignment(context.assignment()));
  }

  Expr conditional(ConditionalContext context) {
    if (context.getChildCount() == 1) {
      return unary(context.unary(0));
    }
    requireShort(context);
    Expr test =
        binary(new ArrayDeque<>(context.unary()), new ArrayDeque<>(context.binaryOperator()), 0);
    return context.expression() == null
        ? test
        : new Expr.Conditional(
            test.at(), test, expression(context.expression()), conditional(context.conditional()));
  }

  Expr initializer(InitializerContext context) {
    return context.assignment() != null
        ? assignment(context.assignment())
        : new Expr.StructInitializer(in.at(context), entries(context.entry()));
  }

  Expr literal(LiteralContext context) {
    int at = in.at(context);
    requireShort(context);
    Expr result = new Expr.Literal(at, context.start.getText());
    for (int i = 1; i < context.getChildCount(); i++) {
      result =
          new Expr.Binary(at, "~", result, new Expr.Literal(at, context.getChild(i).getText()));
    }
    return result;
  }

  private Expr binary(
      Deque<UnaryContext> operands, Deque<BinaryOperatorContext> operators, int floor) {
    Expr left = unary(operands.remove());
    while (!operators.isEmpty()) {
      String operator = Readers.text(operators.element());
      int precedence = precedenceOf(operator);
      if (precedence <= floor) {
        break;
      }
      int at = in.at(operators.remove());
      left = new Expr.Binary(at, operator, left, binary(operands, operators, precedence));
    }
    return left;
  }

  private static int precedenceOf(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "<<", ">>", ">>>" -> 7;
      case "+", "-", "~" -> 8;
      case "*", "/", "%" -> 9;
      default -> 6;
    };
  }

  private Expr unary(UnaryContext context) {
    int at = in.at(context);
    if (context.operator != null) {
      return new Expr.Unary(at, Readers.text(context.operator), unary(context.unary()));
    }
    if (!(context.getChild(0) instanceof PrimaryContext primary)) {
      return context.THROW() != null
          ? new Expr.Unary(at, "throw", assignment(context.assignment()))
          : new Expr.Cast(
              at,
              in.types.optional(context.type()),
              context.qualifier().stream().map(Readers::text).toList(),
              unary(context.unary()));
    }
    requireShort(context);
    Expr result = primary(primary);
    for (ParseTree child : context.children) {
      if (child instanceof PostfixContext postfix) {
        result = postfix(result, postfix);
      } else if (child instanceof UnaryContext exponent) {
        result = new Expr.Binary(at, "^^", result, unary(exponent));
      }
    }
    return result;
  }

  private Expr postfix(Expr target, PostfixContext context) {
    ParseTree last = context.getChild(context.getChildCount() - 1);
    if (last instanceof InstanceContext member) {
      return in.types.instance(target, member);
    }
    if (last instanceof ArgumentsContext arguments) {
      return new Expr.Call(target.at(), target, in.types.arguments(arguments));
    }
    if (last instanceof IndexContext index) {
      return in.types.index(target, index);
    }
    if (last instanceof CreationContext creation) {
      return new Expr.Binary(target.at(), ",", target, creation(creation));
    }
    return new Expr.Unary(in.at(context), "post" + last.getText(), target);
  }

  private Expr primary(PrimaryContext context) {
    int at = in.at(context);
    ParseTree first = context.getChild(0);
    if (first instanceof TypeHeadContext head) {
      return in.types.head(head);
    }
    if (first instanceof LiteralContext literal) {
      return literal(literal);
    }
    if (first instanceof LambdaContext lambda) {
      return in.functions.lambda(lambda);
    }
    if (first instanceof CreationContext creation) {
      return creation(creation);
    }
    if (first instanceof QualifierContext) {
      requireShort(context);
      Expr type = in.types.head(context.typeHead());
      for (QualifierContext qualifier : context.qualifier()) {
        type = in.types.qualified(qualifier, type);
      }
      return type;
    }
    return switch (context.start.getType()) {
      case DLexer.DOLLAR -> new Expr.Name(at, "$");
      case DLexer.OPEN ->
          context.type() != null ? in.types.type(context.type()) : expression(context.expression());
      case DLexer.OPEN_BRACKET -> new Expr.ArrayLiteral(at, entries(context.entry()));
      case DLexer.IS -> is(context);
      default ->
          new Expr.Intrinsic(
              at, Readers.text(context.start), in.types.arguments(context.arguments()));
    };
  }

  private Expr is(PrimaryContext context) {
    TypePatternContext pattern = context.typePattern();
    Expr wanted = null;
    if (pattern != null) {
      wanted =
          pattern.type() != null
              ? in.types.type(pattern.type())
              : new Expr.Keyword(in.at(pattern), Readers.text(pattern));
    }
    return new Expr.Is(
        in.at(context),
        in.types.type(context.type()),
        Readers.text(context.IDENTIFIER()),
        context.EQUAL() != null,
        wanted,
        in.functions.templateParameters(context.templateParameter()));
  }

  private Expr creation(CreationContext context) {
    int at = in.at(context);
    List<Expr> types = context.type().stream().map(in.types::type).toList();
    Expr type;
    if (context.CLASS() == null) {
      type = types.get(0);
    } else {
      List<Decl> members = in.declarations.all(context.memberBlock().declaration());
      type =
          new Expr.AnonymousClass(
              at, new Decl.Aggregate(at, "class", "anonymous class", types, members, false));
    }
    return new Expr.New(at, type, in.types.arguments(context.arguments()));
  }

  private List<Expr.Entry> entries(List<EntryContext> contexts) {
    List<Expr.Entry> entries = new ArrayList<>(contexts.size());
    for (EntryContext entry : contexts) {
      Expr first = initializer(entry.initializer(0));
      entries.add(
          entry.getChildCount() == 1
              ? new Expr.Entry(null, first)
              : new Expr.Entry(first, initializer(entry.initializer(1))));
    }
    return entries;
  }

  /** A flat list in the parse tree becomes a deep syntax tree. */
  private static void requireShort(ParserRuleContext context) {
    if (context.getChildCount() > (context instanceof UnaryContext ? 1 : 2) * Limits.CHAIN) {
      throw Limits.chainTooLong(context.start);
    }
  }
}
