package dev.decorum.dlang.syntax;

import dev.decorum.dlang.syntax.DParser.PrimaryContext;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** The grammar's predicates. They step over brackets at once, so none reads far. */
abstract class Lookahead extends Parser {
  private static final int NO_TYPE = -1;

  Lookahead(TokenStream input) {
    super(input);
  }

  final Tokens tokens() {
    return ((Tokens.Buffer) _input).source;
  }

  /** Whether the bodies of functions are left to be parsed when they are needed. */
  boolean skipsBodies() {
    return false;
  }

  /** Returns the type of a token; the next one is 1. */
  final int peek(int distance) {
    return type(here() + distance - 1);
  }

  /** Returns the type of the token after the brackets that open at this distance. */
  final int afterGroup(int distance) {
    return type(tokens().after(here() + distance - 1));
  }

  final void skipToClosingBrace() {
    _input.seek(Math.max(here(), tokens().after(here() - 1) - 1));
  }

  final void skipToClosingParenthesis() {
    skipToClosingBrace();
  }

  final boolean atWord(String word) {
    return _input.LT(1).getText().equals(word) && peek(2) == DLexer.OPEN_BRACE;
  }

  final boolean atModuleHeader() {
    int i = here();
    while (type(i) == DLexer.AT || type(i) == DLexer.DEPRECATED) {
      i = type(i) == DLexer.AT ? afterAtAttribute(i) : afterArguments(i + 1);
    }
    return type(i) == DLexer.MODULE;
  }

  final boolean atRequiredLabel() {
    return peek(2) == DLexer.NOT && afterGroup(3) == DLexer.COLON;
  }

  /** Whether a word that has other uses too is an attribute here. */
  final boolean atStorageClass() {
    int next = peek(2);
    return switch (peek(1)) {
      case DLexer.STATIC ->
          next != DLexer.IF
              && next != DLexer.ASSERT
              && next != DLexer.FOREACH
              && next != DLexer.FOREACH_REVERSE;
      case DLexer.ENUM -> !opensEnum(next) && !(next == DLexer.IDENTIFIER && opensEnum(peek(3)));
      case DLexer.PURE, DLexer.NOTHROW, DLexer.FINAL ->
          next != DLexer.SEMICOLON
              && next != DLexer.COMMA
              && next != DLexer.ASSIGN
              && next != DLexer.CLOSE_BRACE;
      default -> next != DLexer.OPEN;
    };
  }

  final boolean atInferredType() {
    return peek(1) == DLexer.IDENTIFIER && (peek(2) == DLexer.ASSIGN || peek(2) == DLexer.OPEN);
  }

  final boolean atAliasBinding() {
    return peek(2) == DLexer.IDENTIFIER && type(afterArguments(here() + 2)) == DLexer.ASSIGN;
  }

  final boolean atFunction() {
    return peek(2) == DLexer.OPEN && afterGroup(2) != DLexer.ASSIGN;
  }

  final boolean atTemplateParameters() {
    return afterGroup(1) == DLexer.OPEN;
  }

  final boolean atUntypedName() {
    return switch (peek(2)) {
      case DLexer.COMMA, DLexer.CLOSE, DLexer.CLOSE_BRACE, DLexer.SEMICOLON -> true;
      case DLexer.ASSIGN, DLexer.COLON, DLexer.ELLIPSIS -> true;
      default -> false;
    };
  }

  /** Braces hold the fields of a struct unless they hold a statement. */
  final boolean atStructInitializer() {
    int end = tokens().after(here());
    for (int i = here() + 1; i < end - 1; i = tokens().after(i)) {
      switch (type(i)) {
        case DLexer.SEMICOLON,
            DLexer.IF,
            DLexer.FOR,
            DLexer.FOREACH,
            DLexer.WHILE,
            DLexer.SWITCH,
            DLexer.TRY,
            DLexer.WITH,
            DLexer.STATIC,
            DLexer.VERSION,
            DLexer.ASM,
            DLexer.DEBUG,
            DLexer.ENUM,
            DLexer.STRUCT,
            DLexer.UNION,
            DLexer.INTERFACE,
            DLexer.TEMPLATE,
            DLexer.PRAGMA,
            DLexer.SYNCHRONIZED,
            DLexer.FOREACH_REVERSE,
            DLexer.SCOPE -> {
          return false;
        }
        case DLexer.CLASS -> {
          if (type(i - 1) != DLexer.NEW) {
            return false;
          }
        }
        default -> {}
      }
    }
    return type(end) != DLexer.OPEN;
  }

  final boolean atJoinedDot() {
    return _input.LT(-1).getStopIndex() + 1 == _input.LT(1).getStartIndex();
  }

  final boolean takesArguments() {
    return !Attribute.BUILT_IN.contains(_input.LT(-1).getText());
  }

  final boolean atBareQualifiers() {
    int i = here();
    while (isQualifier(type(i))) {
      i++;
    }
    return type(i) == DLexer.CLOSE;
  }

  final boolean atWholeType() {
    int end = afterType(here());
    int next = type(end);
    return end != NO_TYPE
        && (next == DLexer.COMMA
            || next == DLexer.CLOSE
            || next == DLexer.CLOSE_BRACKET
            || next == Token.EOF)
        && (next != DLexer.COMMA || !(_ctx instanceof PrimaryContext));
  }

  final boolean atTemplateDefaultType() {
    return atWholeType() || type(afterType(here())) == DLexer.ASSIGN;
  }

  final boolean atTestVariable() {
    return switch (peek(1)) {
      case DLexer.AUTO, DLexer.SCOPE, DLexer.REF -> true;
      default -> {
        int end = afterType(here());
        yield (type(end) == DLexer.IDENTIFIER && type(end + 1) == DLexer.ASSIGN)
            || (isQualifier(peek(1)) && peek(2) != DLexer.OPEN && type(end) == DLexer.ASSIGN);
      }
    };
  }

  /** Tells a declaration from an expression, at the start of a statement. */
  final boolean atDeclaration() {
    switch (peek(1)) {
      case DLexer.TILDE, DLexer.NEW, DLexer.THIS, DLexer.SUPER -> {
        return false;
      }
      case DLexer.IMPORT -> {
        return peek(2) != DLexer.OPEN;
      }
      case DLexer.MIXIN, DLexer.CONST, DLexer.IMMUTABLE, DLexer.SHARED, DLexer.INOUT -> {
        if (peek(2) != DLexer.OPEN) {
          return true;
        }
      }
      case DLexer.IDENTIFIER,
          DLexer.DOT,
          DLexer.BASIC_TYPE,
          DLexer.VOID,
          DLexer.TYPEOF,
          DLexer.VECTOR,
          DLexer.TRAITS -> {}
      default -> {
        return !atLambda();
      }
    }
    int end = afterType(here());
    int next = type(end + 1);
    return type(end) == DLexer.IDENTIFIER
        && (type(end - 1) != DLexer.STAR
            || next == DLexer.ASSIGN
            || next == DLexer.SEMICOLON
            || next == DLexer.COMMA
            || next == DLexer.OPEN);
  }

  final boolean atLambda() {
    int i = here();
    switch (type(i)) {
      case DLexer.IDENTIFIER -> {
        return type(i + 1) == DLexer.ARROW;
      }
      case DLexer.FUNCTION, DLexer.DELEGATE, DLexer.OPEN_BRACE -> {
        return true;
      }
      default -> {
        i += type(i) == DLexer.AUTO ? 1 : 0;
        i += type(i) == DLexer.REF ? 1 : 0;
        int next = type(afterFunctionAttributes(tokens().after(i)));
        return type(i) == DLexer.OPEN && (next == DLexer.ARROW || next == DLexer.OPEN_BRACE);
      }
    }
  }

  private int afterType(int start) {
    int i = start;
    while (isQualifier(type(i)) && type(i + 1) != DLexer.OPEN) {
      i++;
    }
    i += type(i) == DLexer.DOT ? 1 : 0;
    switch (type(i)) {
      case DLexer.BASIC_TYPE, DLexer.VOID -> i++;
      case DLexer.IDENTIFIER -> i = afterInstance(i);
      case DLexer.CONST,
          DLexer.IMMUTABLE,
          DLexer.SHARED,
          DLexer.INOUT,
          DLexer.TYPEOF,
          DLexer.VECTOR,
          DLexer.TRAITS,
          DLexer.MIXIN ->
          i = afterArguments(i + 1);
      default -> {
        return NO_TYPE;
      }
    }
    while (true) {
      switch (type(i)) {
        case DLexer.STAR, DLexer.OPEN_BRACKET -> i = tokens().after(i);
        case DLexer.DOT -> {
          if (type(i + 1) != DLexer.IDENTIFIER) {
            return NO_TYPE;
          }
          i = afterInstance(i + 1);
        }
        case DLexer.FUNCTION, DLexer.DELEGATE -> i = afterFunctionAttributes(afterArguments(i + 1));
        default -> {
          return i;
        }
      }
    }
  }

  private int afterInstance(int name) {
    int argument = type(name + 2);
    return type(name + 1) == DLexer.NOT && argument != DLexer.IS && argument != DLexer.IN
        ? tokens().after(name + 2)
        : name + 1;
  }

  private int afterFunctionAttributes(int start) {
    int i = start;
    while (true) {
      switch (type(i)) {
        case DLexer.AT -> i = afterAtAttribute(i);
        case DLexer.CONST,
            DLexer.IMMUTABLE,
            DLexer.SHARED,
            DLexer.INOUT,
            DLexer.PURE,
            DLexer.NOTHROW,
            DLexer.RETURN,
            DLexer.SCOPE,
            DLexer.REF ->
            i++;
        default -> {
          return i;
        }
      }
    }
  }

  private int afterAtAttribute(int at) {
    int i = type(at + 1) == DLexer.OPEN ? at + 1 : afterInstance(at + 1);
    while (type(i) == DLexer.DOT) {
      i = afterInstance(i + 1);
    }
    return afterArguments(i);
  }

  private int afterArguments(int i) {
    return type(i) == DLexer.OPEN ? tokens().after(i) : i;
  }

  private static boolean opensEnum(int type) {
    return type == DLexer.OPEN_BRACE || type == DLexer.COLON || type == DLexer.SEMICOLON;
  }

  private static boolean isQualifier(int type) {
    return type == DLexer.CONST
        || type == DLexer.IMMUTABLE
        || type == DLexer.SHARED
        || type == DLexer.INOUT;
  }

  private int here() {
    return _input.index();
  }

  private int type(int index) {
    return tokens().type(index);
  }
}
