package dev.decorum.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.decorum.facts.Position;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The JSON that every format writes: safe to print on a terminal and to embed in a page. */
public final class JsonOutput {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private JsonOutput() {}

  /** Opens a generator that starts a line for each object in a list, which suits diff and grep. */
  public static JsonGenerator readable(Writer out) throws IOException {
    return JSON.createGenerator(out)
        .setCharacterEscapes(new Escapes(""))
        .setPrettyPrinter(new LinePerItem(0));
  }

  /** Opens a generator whose output cannot end the HTML element that holds it. */
  static JsonGenerator embedded(Writer out) throws IOException {
    return JSON.createGenerator(out).setCharacterEscapes(new Escapes("<>&"));
  }

  static void writePosition(JsonGenerator json, Position position, Sources sources)
      throws IOException {
    json.writeStringField("file", sources.shown(position.file()));
    json.writeNumberField("line", position.line());
    json.writeNumberField("column", position.column());
  }

  static void writeNotes(JsonGenerator json, Trail trail, Sources sources) throws IOException {
    json.writeFieldName("notes");
    writeSteps(json, trail, sources);
  }

  /** Returns the value that {@link #writeNotes} writes for an item of an outermost list. */
  static String notesOfItem(Trail trail, Sources sources) throws IOException {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = readable(out).setPrettyPrinter(new LinePerItem(1))) {
      writeSteps(json, trail, sources);
    }
    return out.toString();
  }

  private static void writeSteps(JsonGenerator json, Trail trail, Sources sources)
      throws IOException {
    json.writeStartArray();
    for (Step step : trail.steps()) {
      json.writeStartObject();
      writePosition(json, step.note().position(), sources);
      json.writeStringField("message", step.note().message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void writeUnlessEmpty(JsonGenerator json, String field, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(field, text);
    }
  }

  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    private final int[] ascii = standardAsciiEscapesForJSON();

    Escapes(String further) {
      (further + '\u007F').chars().forEach(character -> ascii[character] = ESCAPE_STANDARD);
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return PlainText.isHidden(character)
          ? new SerializedString(String.format("\\u%04X", character))
          : null;
    }
  }

  private static final class LinePerItem extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private int openLists;

    LinePerItem(int openLists) {
      this.openLists = openLists;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getParent().inArray()) {
        json.writeRaw("\n" + "  ".repeat(openLists));
      }
      json.writeRaw('{');
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(isOutermost(json) ? "}\n" : "}");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(isOutermost(json) ? ",\n " : ", ");
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
      openLists++;
      json.writeRaw('[');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      openLists--;
      json.writeRaw(']');
    }

    private static boolean isOutermost(JsonGenerator json) {
      return json.getOutputContext().getParent().inRoot();
    }
  }
}
