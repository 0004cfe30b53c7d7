package dev.decorum.dlang.dub;

import dev.decorum.facts.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads {@code dub.sdl}: tags with strings, attributes and blocks of further tags. */
final class SdlRecipe {
  private static final Map<String, String> BLOCKS =
      Map.of(
          "configuration",
          "configurations",
          "subPackage",
          "subPackages",
          "dependency",
          "dependencies");

  private final String text;
  private final Path file;
  private int next;

  private SdlRecipe(String text, Path file) {
    this.text = text;
    this.file = file;
  }

  static Recipe parse(String text, Path file) {
    Recipe recipe = new Recipe();
    new SdlRecipe(text, file).tags(recipe, 0);
    return recipe;
  }

  private void tags(Recipe recipe, int depth) {
    if (depth > Recipe.DEEPEST) {
      throw mistake("blocks are nested more than " + Recipe.DEEPEST + " deep");
    }
    while (skipBlanks() && !accept("}")) {
      if (!accept("\n") && !accept(";")) {
        tag(recipe, depth);
      }
    }
  }

  private void tag(Recipe recipe, int depth) {
    String name = word();
    List<String> values = new ArrayList<>();
    Recipe inner = BLOCKS.containsKey(name) ? recipe.addChild(BLOCKS.get(name)) : new Recipe();
    while (skipBlanks() && "\n;}".indexOf(text.charAt(next)) < 0) {
      if (accept("{")) {
        tags(inner, depth + 1);
        break;
      }
      String word = word();
      if (accept("=")) {
        inner.add(word, word());
      } else {
        values.add(word);
      }
    }
    if (BLOCKS.containsKey(name)) {
      values.forEach(value -> inner.add("name", value));
    } else {
      String key =
          name
              + inner.all("platform").stream()
                  .map(platform -> "-" + platform)
                  .collect(Collectors.joining());
      recipe.values.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(values);
    }
  }

  private String word() {
    if (accept("`")) {
      return upTo("`", "string");
    }
    StringBuilder word = new StringBuilder();
    if (accept("\"")) {
      while (!accept("\"")) {
        accept("\\");
        if (next == text.length()) {
          throw mistake("this string never ends");
        }
        word.append(text.charAt(next++));
      }
      return word.toString();
    }
    while (next < text.length()
        && !Character.isWhitespace(text.charAt(next))
        && "{};=\"`".indexOf(text.charAt(next)) < 0) {
      word.append(text.charAt(next++));
    }
    if (word.isEmpty()) {
      throw mistake("expected a name or a string");
    }
    return word.toString();
  }

  /** Skips all but the end of a line, and returns whether any text is left. */
  private boolean skipBlanks() {
    while (next < text.length()) {
      if (accept("/*")) {
        upTo("*/", "comment");
      } else if (accept("//") || accept("#") || accept("--")) {
        int end = text.indexOf('\n', next);
        next = end < 0 ? text.length() : end;
      } else if (text.charAt(next) != '\n' && Character.isWhitespace(text.charAt(next))) {
        next++;
      } else if (accept("\\")) {
        upTo("\n", "line");
      } else {
        return true;
      }
    }
    return false;
  }

  private String upTo(String closer, String what) {
    int end = text.indexOf(closer, next);
    if (end < 0) {
      throw mistake("this " + what + " never ends");
    }
    String content = text.substring(next, end);
    next = end + closer.length();
    return content;
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, next);
    next += found ? expected.length() : 0;
    return found;
  }

  private InputException mistake(String message) {
    long line = text.chars().limit(next).filter(c -> c == '\n').count() + 1;
    return new InputException(file + ":" + line + ": " + message);
  }
}
