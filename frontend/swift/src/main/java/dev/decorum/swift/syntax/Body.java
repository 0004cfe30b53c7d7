package dev.decorum.swift.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;

/** The braces of a function and what stands between them. */
public final class Body {
  private static final int DIGEST_BYTES = 16;

  private final List<Statement> statements;
  private final List<Lexeme> tokens;

  Body(List<Statement> statements, List<Lexeme> tokens) {
    this.statements = statements;
    this.tokens = tokens;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** Counts the lines from the first token inside the braces to the last. */
  public int lines() {
    int last = tokens.size() - 2;
    return last < 1 ? 0 : tokens.get(last).getLine() - tokens.get(1).getLine() + 1;
  }

  /**
   * Digests the active tokens, without semicolons and the margins of multi-line strings. Reports
   * keep this value, so the same body must give it in every release.
   */
  public String digest() {
    MessageDigest digest = sha256();
    // Backwards, since a string's margin is that of its closing quotes.
    Deque<String> margins = new ArrayDeque<>();
    for (int i = tokens.size() - 2; i > 0; i--) {
      Lexeme token = tokens.get(i);
      String text = token.getText();
      switch (token.getType()) {
        case SwiftLexer.SEMICOLON -> text = "";
        case SwiftLexer.STRING_CLOSE -> margins.push(marginBefore(i));
        case SwiftLexer.STRING_OPEN -> {
          text = text.strip();
          margins.pop();
        }
        case SwiftLexer.STRING_TEXT -> text = withoutMargin(token, margins.element());
        default -> {}
      }
      if (!text.isEmpty()) {
        digest.update(text.getBytes(UTF_8));
        digest.update((byte) 0);
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }

  private String marginBefore(int close) {
    if (!tokens.get(close).getText().startsWith("\"\"\"")) {
      return "";
    }
    String text = tokens.get(close - 1).getText();
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  private static String withoutMargin(Lexeme token, String margin) {
    String text = token.getText().replace("\n" + margin, "\n");
    boolean atMargin = token.getCharPositionInLine() == 0 && text.startsWith(margin);
    return atMargin ? text.substring(margin.length()) : text;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
  }
}
