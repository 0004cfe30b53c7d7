package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.ArgumentContext;
import dev.decorum.dlang.syntax.DParser.ArgumentsContext;
import dev.decorum.dlang.syntax.DParser.AtAttributeContext;
import dev.decorum.dlang.syntax.DParser.IndexContext;
import dev.decorum.dlang.syntax.DParser.InstanceContext;
import dev.decorum.dlang.syntax.DParser.QualifierContext;
import dev.decorum.dlang.syntax.DParser.SingleArgumentContext;
import dev.decorum.dlang.syntax.DParser.SubscriptContext;
import dev.decorum.dlang.syntax.DParser.TypeContext;
import dev.decorum.dlang.syntax.DParser.TypeHeadContext;
import dev.decorum.dlang.syntax.DParser.TypeSuffixContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads types, names with template arguments, and attributes. */
final class TypeReader {
  private static final Set<String> BARE = Set.of("pure", "nothrow", "final");

  private final Readers in;

  TypeReader(Readers in) {
    this.in = in;
  }

  @Nullable Expr optional(@Nullable TypeContext type) {
    return type == null ? null : type(type);
  }

  Expr type(TypeContext context) {
    if (context.qualifier() != null) {
      return qualified(context.qualifier(), type(context.type()));
    }
    Expr type = head(context.typeHead());
    List<TypeSuffixContext> suffixes = context.typeSuffix();
    if (suffixes.size() > Limits.CHAIN) {
      throw Limits.chainTooLong(context.start);
    }
    for (TypeSuffixContext suffix : suffixes) {
      if (suffix.index() != null) {
        type = index(type, suffix.index());
      } else if (suffix.instance() != null) {
        type = instance(type, suffix.instance());
      } else if (suffix.kind != null) {
        type =
            new Expr.CallableType(
                in.at(suffix),
                Readers.text(suffix.kind),
                type,
                in.functions.parameters(suffix.parameters()),
                attributes(suffix.functionAttribute()));
      } else {
        type = new Expr.PointerType(in.at(suffix), type);
      }
    }
    return type;
  }

  Expr qualified(QualifierContext qualifier, Expr type) {
    return new Expr.QualifiedType(in.at(qualifier), Readers.text(qualifier), type);
  }

  Expr head(TypeHeadContext head) {
    int at = in.at(head);
    if (head.word != null) {
      return word(head.word);
    }
    if (head.instance() != null) {
      return instance(head.DOT() == null ? null : new Expr.Name(at, ""), head.instance());
    }
    if (head.qualifier() != null) {
      return qualified(head.qualifier(), type(head.type()));
    }
    return head.intrinsic == null
        ? new Expr.Keyword(at, "return")
        : new Expr.Intrinsic(at, Readers.text(head.intrinsic), arguments(head.arguments()));
  }

  Expr instance(@Nullable Expr target, InstanceContext context) {
    int at = in.at(context);
    String name = Readers.text(context.start);
    Expr named = target == null ? new Expr.Name(at, name) : new Expr.Member(at, target, name);
    if (context.getChildCount() == 1) {
      return named;
    }
    SingleArgumentContext single = context.singleArgument();
    if (single == null) {
      return new Expr.Instantiate(at, named, arguments(context.arguments()));
    }
    Expr argument =
        single.literal() != null ? in.expressions.literal(single.literal()) : word(single.start);
    return new Expr.Instantiate(at, named, List.of(argument));
  }

  Expr index(Expr target, IndexContext index) {
    List<Expr> subscripts = new ArrayList<>();
    for (SubscriptContext subscript : index.subscript()) {
      Expr first = argument(subscript.argument());
      subscripts.add(
          subscript.assignment() == null
              ? first
              : new Expr.Binary(
                  first.at(), "..", first, in.expressions.assignment(subscript.assignment())));
    }
    return new Expr.Index(in.at(index), target, subscripts);
  }

  List<Expr> arguments(@Nullable ArgumentsContext arguments) {
    return arguments == null
        ? List.of()
        : arguments.argument().stream().map(this::argument).toList();
  }

  /** Reads attributes of any of the grammar's kinds. */
  List<Attribute> attributes(List<? extends ParserRuleContext> contexts) {
    List<Attribute> attributes = new ArrayList<>(contexts.size());
    for (ParserRuleContext context : contexts) {
      Attribute attribute =
          context.getChild(0) instanceof AtAttributeContext marked
              ? marked(marked)
              : new Attribute(in.at(context), in.end(context), wordOf(context), false, List.of());
      attributes.add(attribute);
      if (attribute.marked() || BARE.contains(attribute.word())) {
        in.attributes.add(attribute);
      }
    }
    return attributes;
  }

  /** A linkage is a word of its own, such as "extern(C++)". */
  private String wordOf(ParserRuleContext attribute) {
    int first = attribute.start.getTokenIndex();
    if (attribute.start.getType() != DLexer.EXTERN || attribute.stop.getTokenIndex() <= first + 2) {
      return Readers.text(attribute.start);
    }
    Tokens tokens = in.parser.tokens();
    return "extern("
        + tokens.list().get(first + 2).getText()
        + (tokens.type(first + 3) == DLexer.INCREMENT ? "++)" : ")");
  }

  private Attribute marked(AtAttributeContext context) {
    Expr value = null;
    for (InstanceContext part : context.instance()) {
      value = instance(value, part);
    }
    int at = in.at(context);
    if (value instanceof Expr.Name name && Attribute.BUILT_IN.contains(name.name())) {
      return new Attribute(at, in.end(context), name.name(), true, List.of());
    }
    List<Expr> values = arguments(context.arguments());
    if (value != null) {
      values = List.of(context.arguments() == null ? value : new Expr.Call(at, value, values));
    }
    return new Attribute(at, in.end(context), "", true, values);
  }

  private Expr argument(ArgumentContext argument) {
    if (argument.argument() != null) {
      return new Expr.Intrinsic(in.at(argument), ":", List.of(argument(argument.argument())));
    }
    return argument.getChild(0) instanceof TypeContext type
        ? type(type)
        : in.expressions.assignment(argument.assignment());
  }

  private Expr word(Token word) {
    return word.getType() == DLexer.BASIC_TYPE || word.getType() == DLexer.VOID
        ? new Expr.Keyword(in.at(word), Readers.text(word))
        : new Expr.Name(in.at(word), Readers.text(word));
  }
}
