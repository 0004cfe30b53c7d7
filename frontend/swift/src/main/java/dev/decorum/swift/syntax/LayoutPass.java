package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tells the braces of blocks from those of closures, and puts a ';' at each line break that ends a
 * statement.
 */
final class LayoutPass {
  /** What the statement so far makes of the next opening brace. */
  private enum Header {
    NONE,
    GUARD,
    CASE,
    CONDITION,
    DECLARATION,
    STORAGE,
    REPEAT
  }

  private static final Set<String> OBSERVERS = Set.of("willSet", "didSet");

  private static final Set<String> ACCESSORS =
      Set.of("get", "set", "init", "_read", "_modify", "unsafeAddress", "unsafeMutableAddress");

  private static final Set<String> ACCESSOR_MODIFIERS =
      Set.of("mutating", "nonmutating", "borrowing", "consuming", "__consuming", "yielding");

  private final Tokens tokens;
  private final List<Lexeme> out;

  private LayoutPass(Tokens tokens) {
    this.tokens = tokens;
    out = new ArrayList<>(tokens.size() * 5 / 4);
  }

  static Tokens run(Tokens tokens) {
    LayoutPass pass = new LayoutPass(tokens);
    pass.readStatements(0, tokens.size());
    return new Tokens(pass.out);
  }

  private void readStatements(int from, int to) {
    Header header = Header.NONE;
    boolean afterBlock = false;
    boolean afterRepeat = false;
    boolean inHead = false;
    for (int i = from; i < to; i = tokens.after(i)) {
      Lexeme token = tokens.at(i);
      boolean starts = i == from || tokens.type(i - 1) == SEMICOLON || tokens.type(i - 1) == COLON;
      if (!afterBlock && tokens.type(i - 1) == CLOSE_BRACE && labelsClosure(i)) {
        token.setType(CLOSURE_LABEL);
      } else if (token.startsLine && !starts && !inHead && breaksBefore(i, header, afterBlock)) {
        out.add(token.implied(SEMICOLON, ""));
        header = Header.NONE;
        starts = true;
      }
      if (starts && labelsStatement(i)) {
        token.setType(LABEL);
      }
      inHead = token.is(ATTRIBUTE) || token.is(MODIFIER) || (inHead && token.is(DETAIL));
      afterBlock = false;
      if (token.is(OPEN_BRACE)) {
        token.setType(kindOfBrace(i, header));
        afterBlock = token.is(OPEN_BLOCK) || token.is(OPEN_ACCESSORS);
        afterRepeat = header == Header.REPEAT;
        header = afterBlock ? Header.NONE : header;
      } else if (token.is(WHILE) && afterRepeat) {
        afterRepeat = false;
      } else {
        if (token.is(ELSE) && header == Header.GUARD) {
          token.setType(GUARD_ELSE);
        }
        header = headerAfter(token, header);
      }
      readGroup(i);
    }
  }

  private static Header headerAfter(Lexeme token, Header header) {
    return switch (token.getType()) {
      case IF, WHILE, FOR, SWITCH -> Header.CONDITION;
      case GUARD -> Header.GUARD;
      case REPEAT -> Header.REPEAT;
      case CATCH, ELSE, GUARD_ELSE, DO, DEFER, FUNC, INIT, DEINIT -> Header.DECLARATION;
      case STRUCT, CLASS, ENUM, PROTOCOL, ACTOR, EXTENSION, PRECEDENCEGROUP -> Header.DECLARATION;
      case SUBSCRIPT -> Header.STORAGE;
      case VAR, LET -> header == Header.NONE ? Header.STORAGE : header;
      case EQUAL -> header == Header.STORAGE ? Header.NONE : header;
      case CASE -> header == Header.NONE || header == Header.STORAGE ? Header.CASE : header;
      case COLON -> header == Header.CASE ? Header.NONE : header;
      case SEMICOLON -> Header.NONE;
      default -> header;
    };
  }

  /** Copies one token, or a pair of brackets with all between them. */
  private void readGroup(int open) {
    Lexeme token = tokens.at(open);
    int close = open + token.span;
    out.add(token);
    if (close == open) {
      return;
    }
    switch (token.getType()) {
      case OPEN_BLOCK, OPEN_BRACE -> readStatements(open + 1, close);
      case OPEN_ACCESSORS -> readAccessors(open + 1, close);
      case OPEN_SIGNATURE -> {
        int body = signatureEnd(open) + 1;
        readList(open + 1, body);
        readStatements(body, close);
      }
      default -> readList(open + 1, close);
    }
    out.add(tokens.at(close));
  }

  private void readList(int from, int to) {
    for (int i = from; i < to; i = tokens.after(i)) {
      if (tokens.type(i) == OPEN_BRACE) {
        tokens.at(i).setType(kindOfClosure(i));
      } else if (tokens.type(i - 1) == CLOSE_BRACE && labelsClosure(i)) {
        tokens.at(i).setType(CLOSURE_LABEL);
      }
      readGroup(i);
    }
  }

  private void readAccessors(int from, int to) {
    for (int i = from; i < to; i = tokens.after(i)) {
      Lexeme token = tokens.at(i);
      if (token.is(OPEN_BRACE)) {
        token.setType(OPEN_BLOCK);
      } else if (token.is(INIT)) {
        token.setType(IDENTIFIER);
      } else if (ACCESSOR_MODIFIERS.contains(token.getText())) {
        token.setType(MODIFIER);
      }
      readGroup(i);
    }
  }

  private int kindOfBrace(int open, Header header) {
    int word = firstWord(open);
    // These accessors may follow a first value, where the brace could start a trailing closure.
    boolean initializes = header == Header.NONE && tokens.type(word) == INIT;
    if ((initializes || OBSERVERS.contains(tokens.at(word).getText())) && isAccessor(word)) {
      return OPEN_ACCESSORS;
    }
    return switch (header) {
      case NONE, GUARD, CASE -> kindOfClosure(open);
      case DECLARATION, REPEAT -> OPEN_BLOCK;
      case CONDITION -> isClosureInCondition(open) ? kindOfClosure(open) : OPEN_BLOCK;
      case STORAGE -> {
        if (!tokens.at(open - 1).endsOperand()) {
          yield kindOfClosure(open);
        }
        boolean named = ACCESSORS.contains(tokens.at(word).getText()) && isAccessor(word);
        boolean modified = ACCESSOR_MODIFIERS.contains(tokens.at(word - 1).getText());
        yield named || modified ? OPEN_ACCESSORS : OPEN_BLOCK;
      }
    };
  }

  private int kindOfClosure(int open) {
    return signatureEnd(open) < 0 ? OPEN_BRACE : OPEN_SIGNATURE;
  }

  private int firstWord(int open) {
    int i = open + 1;
    while (tokens.type(i) == ATTRIBUTE
        || tokens.type(i) == DETAIL
        || ACCESSOR_MODIFIERS.contains(tokens.at(i).getText())) {
      i++;
    }
    return i;
  }

  /** Tells an accessor from a getter's body that starts with a variable of the same name. */
  private boolean isAccessor(int word) {
    return switch (tokens.type(word + 1)) {
      case OPEN_BRACE, ASYNC, THROWS, IDENTIFIER, MODIFIER, ATTRIBUTE, SEMICOLON -> true;
      case CLOSE_BRACE -> tokens.at(word).is("get");
      case OPEN_PAREN -> tokens.at(word + 1).span == 2 && tokens.type(word + 4) == OPEN_BRACE;
      default -> false;
    };
  }

  /** In a condition, a brace is a closure's only if the condition plainly goes on after it. */
  private boolean isClosureInCondition(int open) {
    Lexeme before = tokens.at(open - 1);
    if (!before.endsOperand() && !before.is(DETAIL)) {
      return true;
    }
    if (tokens.type(open + 1) == CASE || tokens.type(open + 1) == DEFAULT) {
      return false;
    }
    Lexeme next = tokens.at(tokens.after(open));
    return switch (next.getType()) {
      case OPEN_BRACE, WHERE, COMMA -> true;
      case DOT, OPEN_PAREN, OPEN_BRACKET, INFIX_OPERATOR, POSTFIX_OPERATOR, QUESTION, AS, IS ->
          !next.startsLine;
      default -> false;
    };
  }

  /** Returns the index of the {@code in} that ends the closure's signature, or -1. */
  private int signatureEnd(int open) {
    for (int i = open + 1; ; i = tokens.after(i)) {
      switch (tokens.type(i)) {
        case IN -> {
          return i;
        }
        case IDENTIFIER, ATTRIBUTE, DETAIL, SPECIFIER, ASYNC, THROWS, ARROW, COMMA, DOT -> {}
        case OPEN_PAREN, OPEN_BRACKET, OPEN_ANGLE, POSTFIX_OPERATOR, AMPERSAND -> {}
        default -> {
          return -1;
        }
      }
    }
  }

  private boolean labelsClosure(int i) {
    return tokens.at(i).isWord()
        && tokens.type(i) != DEFAULT
        && tokens.type(i + 1) == COLON
        && tokens.type(i + 2) == OPEN_BRACE;
  }

  private boolean labelsStatement(int i) {
    return tokens.type(i) == IDENTIFIER
        && tokens.type(i + 1) == COLON
        && switch (tokens.type(i + 2)) {
          case FOR, WHILE, REPEAT, DO, IF, SWITCH -> true;
          default -> false;
        };
  }

  private boolean breaksBefore(int i, Header header, boolean afterBlock) {
    Lexeme next = tokens.at(i);
    boolean keyword = startsWithKeyword(next);
    boolean bracket = next.is(OPEN_PAREN) || next.is(OPEN_BRACKET);
    if (afterBlock) {
      return keyword || bracket || next.startsOperand() || next.is(DOT) || next.is(OPEN_BRACE);
    }
    Lexeme last = tokens.at(i - 1);
    if (last.is(RETURN)) {
      return keyword;
    }
    boolean mayEnd =
        last.endsOperand()
            || switch (last.getType()) {
              case BREAK, CONTINUE, FALLTHROUGH, THROWS, RETHROWS, ASYNC, DEINIT, DETAIL -> true;
              default -> false;
            };
    boolean inSignature = header == Header.DECLARATION && next.is(OPEN_PAREN);
    return mayEnd && (keyword || next.startsOperand() || (bracket && !inSignature));
  }

  private static boolean startsWithKeyword(Lexeme token) {
    return switch (token.getType()) {
      case ATTRIBUTE, MODIFIER, UNKNOWN_CASE, ACTOR, MACRO, YIELD -> true;
      case AS, IS, IN, ELSE, CATCH, WHERE, THROWS, RETHROWS, TRUE, FALSE, NIL, TRY -> false;
      default -> token.isReserved();
    };
  }
}
