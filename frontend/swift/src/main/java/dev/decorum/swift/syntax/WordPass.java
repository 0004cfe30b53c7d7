package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Tells where a reserved word is only a name or a label, and where a plain word is a keyword. */
final class WordPass {
  private static final int LONGEST_MODIFIER_LIST = 16;

  private static final Set<String> MODIFIERS =
      Set.of(
          "public",
          "open",
          "package",
          "internal",
          "fileprivate",
          "private",
          "static",
          "class",
          "final",
          "override",
          "required",
          "convenience",
          "dynamic",
          "optional",
          "lazy",
          "weak",
          "unowned",
          "indirect",
          "mutating",
          "nonmutating",
          "borrowing",
          "consuming",
          "__consuming",
          "prefix",
          "infix",
          "postfix",
          "nonisolated",
          "isolated",
          "distributed",
          "async",
          "_const",
          "_local");

  /** Words that stand before a type. */
  private static final Set<String> TYPE_SPECIFIERS =
      Set.of(
          "inout",
          "any",
          "some",
          "each",
          "borrowing",
          "consuming",
          "sending",
          "isolated",
          "__owned",
          "__shared",
          "_const",
          "nonisolated");

  /** Words that stand before a name in an expression. */
  private static final Set<String> VALUE_SPECIFIERS =
      Set.of("consume", "copy", "discard", "unsafe", "_move", "_borrow");

  /** A parenthesis after one of these attributes starts a function type, even without a space. */
  private static final Set<String> BARE_ATTRIBUTES =
      Set.of("@escaping", "@autoclosure", "@Sendable", "@MainActor", "@noescape", "@concurrent");

  /** A parenthesis after one of these attributes holds its arguments, even after a space. */
  private static final Set<String> ATTRIBUTES_WITH_ARGUMENTS =
      Set.of("@available", "@inline", "@convention", "@objc", "@_spi", "@_semantics", "@_effects");

  /** What these take are not expressions. */
  private static final Set<String> QUERIES =
      Set.of("#available", "#unavailable", "#selector", "#keyPath", "#_hasSymbol");

  private final Tokens tokens;

  /** For each open bracket, whether labels may stand in it. */
  private final Deque<Boolean> labelled = new ArrayDeque<>();

  private WordPass(Tokens tokens) {
    this.tokens = tokens;
    labelled.push(false);
  }

  static void run(Tokens tokens) {
    WordPass pass = new WordPass(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      pass.read(i);
    }
  }

  private void read(int i) {
    Lexeme token = tokens.at(i);
    switch (token.getType()) {
      case OPEN_PAREN -> {
        labelled.push(true);
        markCompoundName(i);
      }
      case INTERPOLATION -> labelled.push(true);
      case OPEN_BRACKET -> labelled.push(opensSubscript(i));
      case OPEN_BRACE, OPEN_ANGLE -> labelled.push(false);
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, CLOSE_ANGLE -> labelled.pop();
      case ATTRIBUTE -> markAttribute(i);
      case POUND_WORD -> {
        if (QUERIES.contains(token.getText()) && tokens.type(i + 1) == OPEN_PAREN) {
          markDetails(i + 1, tokens.after(i + 1));
        } else if (followsModifier(i)) {
          token.setType(MODIFIED_MACRO);
        }
      }
      default -> {
        if (token.isWord()) {
          token.setType(kindOfWord(i));
        }
      }
    }
  }

  private boolean followsModifier(int i) {
    int head = i - 1;
    while (tokens.type(head) == DETAIL) {
      head--;
    }
    return tokens.type(head) == ATTRIBUTE || tokens.type(head) == MODIFIER;
  }

  private boolean opensSubscript(int open) {
    boolean afterKeyword =
        tokens.type(open - 1) == POSTFIX_OPERATOR
            && (tokens.type(open - 2) == AS || tokens.type(open - 2) == TRY);
    return tokens.at(open - 1).endsOperand() && !tokens.at(open).startsLine && !afterKeyword;
  }

  /** Marks the labels in a name such as {@code move(from:to:)}. */
  private void markCompoundName(int open) {
    int close = tokens.after(open) - 1;
    int i = open + 1;
    while (tokens.at(i).isWord() && tokens.type(i + 1) == COLON) {
      i += 2;
    }
    boolean declared =
        tokens.type(open - 2) == FUNC
            || tokens.type(open - 1) == INIT
            || tokens.type(open - 1) == SUBSCRIPT;
    if (i == close && i > open + 1 && !declared) {
      tokens.at(open).setType(OPEN_LABELS);
      for (int label = open + 1; label < close; label += 2) {
        tokens.at(label).setType(LABEL);
      }
    }
  }

  private void markAttribute(int i) {
    Lexeme attribute = tokens.at(i);
    if (attribute.is("@unknown")) {
      attribute.setType(UNKNOWN_CASE);
      return;
    }
    int end = i + 1;
    while (tokens.at(end).touches && (tokens.type(end) == DOT || tokens.type(end) == OPEN_ANGLE)) {
      end = tokens.type(end) == DOT && tokens.at(end + 1).isWord() ? end + 2 : tokens.after(end);
    }
    if (tokens.type(end) == OPEN_PAREN
        && (tokens.at(end).touches
            ? !BARE_ATTRIBUTES.contains(attribute.getText())
            : ATTRIBUTES_WITH_ARGUMENTS.contains(attribute.getText()))) {
      end = tokens.after(end);
    }
    markDetails(i + 1, end);
  }

  private void markDetails(int from, int to) {
    for (int i = from; i < to; i++) {
      tokens.at(i).setType(DETAIL);
      tokens.at(i).span = 0;
    }
  }

  private int kindOfWord(int i) {
    Lexeme word = tokens.at(i);
    int before = tokens.type(i - 1);
    if (before == DOT) {
      return IDENTIFIER;
    }
    if (labelled.element() && isLabel(i)) {
      return LABEL;
    }
    if (word.is(REPEAT)) {
      return tokens.type(i + 1) == OPEN_BRACE ? REPEAT : SPECIFIER;
    }
    if (word.is(CLASS) && (before == COLON || before == COMMA) && !tokens.at(i + 1).isWord()) {
      return IDENTIFIER;
    }
    if ((word.isReserved() && !word.is(CLASS))
        || before == FUNC
        || before == LET
        || before == VAR) {
      return word.getType();
    }
    String text = word.getText();
    if (MODIFIERS.contains(text)) {
      int end = afterModifier(i);
      boolean modifies = startsStatement(i) && before != IMPORT && modifiesDeclaration(i);
      if (modifies || (end > i + 1 && (word.is("unowned") || word.is("nonisolated")))) {
        markDetails(i + 1, end);
      }
      if (modifies) {
        return MODIFIER;
      }
    }
    return kindOfContextualWord(i, text);
  }

  private int kindOfContextualWord(int i, String text) {
    Lexeme before = tokens.at(i - 1);
    Lexeme next = tokens.at(i + 1);
    boolean spaced = !next.startsLine && !next.touches;
    boolean beforeName = spaced && next.is(IDENTIFIER);
    boolean beforeBracket = next.is(OPEN_PAREN) || next.is(OPEN_BRACKET) || next.is(OPEN_BRACE);
    boolean beforeValue = next.startsOperand() || beforeBracket || (next.is(DOT) && !next.touches);
    boolean keyword;
    int kind = SPECIFIER;
    switch (text) {
      case "actor", "macro" -> {
        kind = text.equals("actor") ? ACTOR : MACRO;
        keyword = beforeName && startsStatement(i);
      }
      case "async", "reasync" -> {
        kind = ASYNC;
        keyword = (before.is(CLOSE_PAREN) || before.is("get")) && !(next.touches && beforeBracket);
        keyword =
            keyword || next.is(THROWS) || next.is(ARROW) || (next.is(IN) && before.is(IDENTIFIER));
      }
      case "yield" -> {
        kind = YIELD;
        keyword = spaced && beforeValue && startsStatement(i);
      }
      case "await" -> {
        boolean beforeKeyword = next.is(CASE) || next.is(VAR) || next.is(IF) || next.is(SWITCH);
        boolean declared = before.is(CASE) && !spaced;
        keyword = !declared && (beforeValue || (spaced && beforeKeyword));
      }
      case "inout" -> keyword = true;
      default -> {
        if (TYPE_SPECIFIERS.contains(text)) {
          boolean beforeType = next.is(ATTRIBUTE) || next.is(PREFIX_OPERATOR) || next.is(REPEAT);
          boolean beforeGroup = beforeBracket && !next.is(OPEN_BRACE) && !before.is(CASE);
          keyword = beforeName || next.is(DETAIL) || (spaced && (beforeType || beforeGroup));
        } else {
          keyword = beforeName && VALUE_SPECIFIERS.contains(text);
        }
      }
    }
    return keyword ? kind : tokens.type(i);
  }

  /** Finds both words of {@code (for key: Int)}, and the first of {@code (for: key)}. */
  private boolean isLabel(int i) {
    return switch (tokens.type(i - 1)) {
      case OPEN_PAREN, OPEN_BRACKET, INTERPOLATION, COMMA, ATTRIBUTE, DETAIL ->
          tokens.type(i + 1) == COLON || (tokens.at(i + 1).isWord() && tokens.type(i + 2) == COLON);
      case LABEL -> true;
      default -> false;
    };
  }

  private boolean startsStatement(int i) {
    return switch (tokens.type(i - 1)) {
      case OPEN_BRACE, SEMICOLON, COLON, IN, ATTRIBUTE, DETAIL, MODIFIER -> true;
      case EQUAL, INFIX_OPERATOR, COMMA, QUESTION -> false;
      default -> tokens.at(i).startsLine;
    };
  }

  private boolean modifiesDeclaration(int modifier) {
    int i = modifier;
    for (int count = 0; count < LONGEST_MODIFIER_LIST; count++) {
      Lexeme word = tokens.at(i);
      i = afterModifier(i);
      Lexeme next = tokens.at(i);
      switch (next.getType()) {
        case FUNC, VAR, LET, INIT, DEINIT, SUBSCRIPT, TYPEALIAS, ASSOCIATEDTYPE, ATTRIBUTE -> {
          return !word.is("async") || !next.startsLine;
        }
        case STRUCT, CLASS, ENUM, PROTOCOL, EXTENSION, IMPORT, OPERATOR -> {
          return !word.is("async");
        }
        case CASE, POUND_WORD -> {
          return word.is("indirect") || !next.startsLine;
        }
        default -> {
          if (next.is("actor") || next.is("macro")) {
            return !word.is(CLASS) && tokens.type(i + 1) == IDENTIFIER;
          }
          if (!MODIFIERS.contains(next.getText()) || (word.is("async") && next.startsLine)) {
            return false;
          }
        }
      }
    }
    return false;
  }

  /** Skips a modifier and the one word that it may have in parentheses. */
  private int afterModifier(int i) {
    Lexeme word = tokens.at(i + 2);
    boolean detailed =
        tokens.type(i + 1) == OPEN_PAREN
            && tokens.type(i + 3) == CLOSE_PAREN
            && (word.is("set") || word.is("safe") || word.is("unsafe") || word.is("nonsending"));
    return detailed ? i + 4 : i + 1;
  }
}
