package dev.decorum.datalog.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Macros as in C: with or without parameters, with {@code #}, {@code ##} and {@code ...}. */
final class Macros {
  private static final int MAX_NESTING = 256;
  private static final int MAX_TOKEN_LENGTH = 1 << 16;
  private static final String REST = "__VA_ARGS__";

  private record Macro(@Nullable List<String> parameters, List<Lexeme> body) {}

  private final Map<String, Macro> macros = new HashMap<>();
  private long produced;
  private int nesting;

  boolean isDefined(String name) {
    return macros.containsKey(name);
  }

  void undefine(String name) {
    macros.remove(name);
  }

  /** Defines a macro from the rest of a {@code #define} line, which starts with its name. */
  void define(List<Lexeme> line) {
    Lexeme name = line.get(0);
    if (line.size() == 1 || !line.get(1).is(DatalogLexer.OPEN) || line.get(1).spaced) {
      macros.put(name.getText(), new Macro(null, line.subList(1, line.size())));
      return;
    }
    List<String> parameters = new ArrayList<>();
    int at = 2;
    for (; at < line.size() && !line.get(at).is(DatalogLexer.CLOSE); at++) {
      Lexeme token = line.get(at);
      if (token.isWord()) {
        parameters.add(token.getText());
      } else if (token.is(DatalogLexer.DOT)) {
        if (!parameters.contains(REST)) {
          parameters.add(REST);
        }
      } else if (!token.is(DatalogLexer.COMMA)) {
        throw new Mistake(token.location, "this is not a macro parameter", "write a name");
      }
    }
    if (at == line.size()) {
      throw new Mistake(name.location, "the macro's parameters never end", "add ')'");
    }
    macros.put(name.getText(), new Macro(parameters, line.subList(at + 1, line.size())));
  }

  List<Lexeme> expand(List<Lexeme> tokens) {
    List<Lexeme> result = new ArrayList<>(tokens.size());
    Deque<Lexeme> input = new ArrayDeque<>(tokens);
    while (!input.isEmpty()) {
      Lexeme token = input.removeFirst();
      String text = token.getText();
      Macro macro = token.isWord() && !token.producers.contains(text) ? macros.get(text) : null;
      boolean called = !input.isEmpty() && input.getFirst().is(DatalogLexer.OPEN);
      if (macro != null && (macro.parameters() == null || called)) {
        List<Lexeme> expansion = substitute(token, macro, arguments(token, macro, input));
        for (int i = expansion.size() - 1; i >= 0; i--) {
          input.addFirst(expansion.get(i));
        }
      } else if (text.equals("__FILE__")) {
        result.add(token.replacedBy(DatalogLexer.STRING, Lexeme.quote(token.location.file())));
      } else if (text.equals("__LINE__")) {
        result.add(token.replacedBy(DatalogLexer.INTEGER, Integer.toString(token.location.line())));
      } else {
        result.add(token);
      }
    }
    return result;
  }

  private Map<String, List<Lexeme>> arguments(Lexeme use, Macro macro, Deque<Lexeme> input) {
    List<String> parameters = macro.parameters();
    if (parameters == null) {
      return Map.of();
    }
    List<List<Lexeme>> values = new ArrayList<>();
    values.add(new ArrayList<>());
    input.removeFirst();
    int depth = 0;
    while (true) {
      Lexeme token = input.pollFirst();
      if (token == null) {
        throw new Mistake(use.location, "the macro's arguments never end", "add ')'");
      }
      spend(use, 1);
      depth += token.is(DatalogLexer.OPEN) ? 1 : token.is(DatalogLexer.CLOSE) ? -1 : 0;
      if (depth < 0) {
        break;
      }
      boolean inRest = values.size() == parameters.indexOf(REST) + 1;
      if (depth == 0 && token.is(DatalogLexer.COMMA) && !inRest) {
        values.add(new ArrayList<>());
      } else {
        values.get(values.size() - 1).add(token);
      }
    }
    if (parameters.isEmpty() && values.size() == 1 && values.get(0).isEmpty()) {
      values.clear();
    } else if (values.size() == parameters.indexOf(REST)) {
      values.add(List.of());
    }
    if (values.size() != parameters.size()) {
      throw new Mistake(
          use.location,
          "macro '" + use.getText() + "' is given " + values.size() + " arguments",
          "it takes " + parameters.size());
    }
    Map<String, List<Lexeme>> arguments = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      arguments.put(parameters.get(i), values.get(i));
    }
    return arguments;
  }

  private List<Lexeme> substitute(Lexeme use, Macro macro, Map<String, List<Lexeme>> arguments) {
    if (++nesting > MAX_NESTING || use.producers.size() > MAX_NESTING) {
      throw new Mistake(
          use.location, "macros are nested more than " + MAX_NESTING + " deep", "nest them less");
    }
    List<Lexeme> body = macro.body();
    List<Lexeme> result = new ArrayList<>();
    boolean joinable = false;
    for (int i = 0; i < body.size(); i++) {
      Lexeme token = body.get(i);
      if (token.is(DatalogLexer.PASTE)) {
        continue;
      }
      boolean pasted = i > 0 && body.get(i - 1).is(DatalogLexer.PASTE);
      Lexeme next = i + 1 < body.size() ? body.get(i + 1) : token;
      List<Lexeme> quoted = token.is(DatalogLexer.HASH) ? arguments.get(next.getText()) : null;
      List<Lexeme> piece;
      if (quoted != null) {
        piece = rescan(use, Lexeme.quote(Scanner.spell(quoted)));
        i++;
      } else {
        piece = valueOf(use, token, arguments, pasted || next.is(DatalogLexer.PASTE));
      }
      if (pasted && joinable && !piece.isEmpty()) {
        String left = result.remove(result.size() - 1).getText();
        result.addAll(rescan(use, left + Scanner.spell(piece)));
      } else {
        result.addAll(piece);
      }
      joinable = !piece.isEmpty() || (pasted && joinable);
      spend(use, piece.size() + 1);
    }
    nesting--;
    return placeAt(use, result);
  }

  private List<Lexeme> valueOf(
      Lexeme use, Lexeme token, Map<String, List<Lexeme>> arguments, boolean verbatim) {
    List<Lexeme> argument = arguments.get(token.getText());
    if (argument != null) {
      return verbatim ? argument : expand(argument);
    }
    // To a C preprocessor, the variable ?x is a question mark and then the parameter x.
    List<Lexeme> name =
        token.getText().startsWith("?") ? arguments.get(token.getText().substring(1)) : null;
    return name == null ? List.of(token) : rescan(use, "?" + Scanner.spell(expand(name)));
  }

  private List<Lexeme> rescan(Lexeme use, String text) {
    if (text.length() > MAX_TOKEN_LENGTH) {
      throw new Mistake(
          use.location,
          "a macro makes a token of more than " + MAX_TOKEN_LENGTH + " characters",
          "make it shorter");
    }
    spend(use, text.length());
    List<Lexeme> tokens = Scanner.scan(use.location.file(), text);
    return tokens.subList(0, tokens.size() - 1);
  }

  private List<Lexeme> placeAt(Lexeme use, List<Lexeme> tokens) {
    spend(use, use.producers.size());
    Set<String> producers = new HashSet<>(use.producers);
    producers.add(use.getText());
    List<Lexeme> placed = new ArrayList<>(tokens.size());
    for (Lexeme token : tokens) {
      Set<String> all = producers;
      if (token.producers.contains(token.getText())) {
        all = new HashSet<>(producers);
        all.add(token.getText());
      }
      boolean first = placed.isEmpty();
      placed.add(
          new Lexeme(
              token.getType(),
              token.getText(),
              use.location,
              first ? use.spaced : token.spaced,
              first && !use.doc.isEmpty() ? use.doc : token.doc,
              all));
    }
    return placed;
  }

  private void spend(Lexeme use, int tokens) {
    produced += tokens;
    if (produced > Scanner.MAX_TOKENS) {
      throw Scanner.tooManyTokens(use.location);
    }
  }
}
