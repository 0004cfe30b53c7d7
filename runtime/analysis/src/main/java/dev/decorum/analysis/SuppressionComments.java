package dev.decorum.analysis;

import dev.decorum.analysis.extraction.SourceObserver;
import dev.decorum.facts.Digest;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.SourceText;
import dev.decorum.facts.Term;
import dev.decorum.facts.UnitFacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Observes comments of the form {@code decorum-ignore RULE[, RULE]: reason}, in any language with
 * C's comments. Whether they are well formed, and what they suppress, is for the rules to say.
 *
 * <p>One instance serves one extraction, in which it reads each file once.
 */
final class SuppressionComments implements SourceObserver {
  private static final String MARKER = "decorum-ignore";
  private static final int MAX_RULES = 64;

  /** A comment at {@code line} and {@code column} that speaks of {@code coveredLine}. */
  record Comment(int line, int column, int coveredLine, List<String> rules, String reason) {}

  private final Map<Path, List<Comment>> commentsByFile = new ConcurrentHashMap<>();

  @Override
  public UnitFacts observe(List<Path> sources) {
    FactWriter facts = new FactWriter();
    for (Path file : sources) {
      List<Comment> comments = commentsByFile.computeIfAbsent(file, SuppressionComments::read);
      for (Comment comment : comments) {
        Term site = facts.site(file, comment.line, comment.column);
        for (String rule : comment.rules) {
          facts.add("suppression", site, rule, comment.coveredLine, comment.reason);
        }
      }
      if (!comments.isEmpty()) {
        facts.endFragment(digest(MARKER + file + comments));
      }
    }
    return facts.finish();
  }

  private static List<Comment> read(Path file) {
    try {
      SourceText source = SourceText.read(file);
      return source.text().contains(MARKER) ? scan(source.normalized()) : List.of();
    } catch (IOException unreadable) {
      // Its front end has reported that.
      return List.of();
    }
  }

  static List<Comment> scan(String text) {
    String[] lines = text.split("\n", -1);
    int[] nextCodeLine = nextCodeLines(lines);
    List<Comment> comments = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i];
      int marker = markerIn(line);
      if (marker < 0) {
        continue;
      }
      String rest = line.substring(marker + MARKER.length());
      int close = Math.max(rest.indexOf("*/"), rest.indexOf("+/"));
      String body = close < 0 ? rest : rest.substring(0, close);
      boolean alone =
          isCommentText(line.substring(0, marker).strip())
              && (close < 0 || rest.substring(close + 2).isBlank());
      int colon = body.indexOf(':');
      comments.add(
          new Comment(
              i + 1,
              line.codePointCount(0, marker) + 1,
              alone ? nextCodeLine[i] : i + 1,
              rulesIn(colon < 0 ? body : body.substring(0, colon)),
              colon < 0 ? "" : body.substring(colon + 1).strip()));
    }
    return comments;
  }

  /** Finds the marker where it starts a comment's text, and not in prose or in a string. */
  private static int markerIn(String line) {
    int marker = line.indexOf(MARKER);
    int end = marker + MARKER.length();
    if (marker < 0 || (end < line.length() && " \t:*+".indexOf(line.charAt(end)) < 0)) {
      return -1;
    }
    String before = line.substring(0, marker).strip();
    boolean opens = before.equals("*");
    for (String opener : List.of("//", "//!", "/*", "/**", "/*!", "/+", "/++")) {
      opens |= before.endsWith(opener);
    }
    return opens && !endsInString(before) ? marker : -1;
  }

  private static boolean endsInString(String code) {
    boolean inString = false;
    int i = 0;
    while (i < code.length() && (inString || !code.startsWith("//", i))) {
      if (!inString && code.startsWith("'\"'", i)) {
        i += 2;
      } else if (code.charAt(i) == '\\') {
        i++;
      } else if (code.charAt(i) == '"') {
        inString = !inString;
      }
      i++;
    }
    return inString;
  }

  /** Whether this start of a line holds no code before the comment that it ends in. */
  private static boolean isCommentText(String start) {
    return start.startsWith("//") || start.chars().allMatch(c -> "/*+!".indexOf(c) >= 0);
  }

  private static List<String> rulesIn(String list) {
    List<String> rules = new ArrayList<>();
    for (String rule : list.split(",", MAX_RULES)) {
      rules.add(rule.strip());
    }
    return rules;
  }

  /** For each line, the number of the first later one that holds code. */
  private static int[] nextCodeLines(String[] lines) {
    int[] next = new int[lines.length];
    int pending = 0;
    String closer = "";
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i];
      int at = 0;
      while (at < line.length() && !(closer.isEmpty() && line.startsWith("//", at))) {
        if (!closer.isEmpty()) {
          int close = line.indexOf(closer, at);
          at = close < 0 ? line.length() : close + 2;
          closer = close < 0 ? closer : "";
        } else if (line.startsWith("/*", at) || line.startsWith("/+", at)) {
          closer = line.charAt(at + 1) + "/";
          at += 2;
        } else if (Character.isWhitespace(line.charAt(at))) {
          at++;
        } else {
          for (; pending < i; pending++) {
            next[pending] = i + 1;
          }
          break;
        }
      }
    }
    for (; pending < lines.length; pending++) {
      next[pending] = lines.length + 1;
    }
    return next;
  }

  /** Never 0, so that a header's comments are loaded once however many units see them. */
  private static long digest(String content) {
    return new Digest().add(content).value() | 1;
  }
}
