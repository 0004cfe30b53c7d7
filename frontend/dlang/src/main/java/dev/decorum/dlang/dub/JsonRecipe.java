package dev.decorum.dlang.dub;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;

/** Reads {@code dub.json}, in which dub allows a comma before a closing bracket. */
final class JsonRecipe {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Recipe.DEEPEST).build())
          .build();

  private JsonRecipe() {}

  static Recipe parse(String text, Path file) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException(file + ":1: a dub recipe is a JSON object");
      }
      Recipe recipe = new Recipe();
      readObject(parser, recipe);
      return recipe;
    } catch (JsonProcessingException mistake) {
      int line = mistake.getLocation() == null ? 1 : mistake.getLocation().getLineNr();
      // The rest of the library's message is about its own settings.
      String cause =
          mistake
              .getOriginalMessage()
              .replaceFirst(
                  "(?s) \\((not recognized|start marker|for \\w+ starting).*|, from `.*(?=\\))",
                  "");
      throw new InputException(file + ":" + line + ": " + cause, mistake);
    }
  }

  private static void readObject(JsonParser parser, Recipe recipe) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("dependencies")) {
        readDependencies(parser, recipe);
      } else {
        readValue(parser, key, recipe);
      }
    }
  }

  private static void readDependencies(JsonParser parser, Recipe recipe) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      Recipe dependency = recipe.addChild("dependencies");
      dependency.add("name", parser.currentName());
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        readObject(parser, dependency);
      } else {
        parser.skipChildren();
      }
    }
  }

  private static void readValue(JsonParser parser, String key, Recipe recipe) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      readObject(parser, recipe.addChild(key));
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      recipe.values.putIfAbsent(key, new ArrayList<>());
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue(parser, key, recipe);
      }
    } else {
      recipe.add(key, parser.getText());
    }
  }
}
