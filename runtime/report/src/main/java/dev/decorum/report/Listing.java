package dev.decorum.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.decorum.facts.InputException;
import dev.decorum.report.TextPrinter.Style;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The answers of {@code decorum attributes} and {@code decorum why}. */
public final class Listing {
  private final SortedSet<ListedFunction> functions = new TreeSet<>(ListedFunction.ORDER);
  private final boolean explained;

  private Listing(Collection<ListedFunction> functions, boolean explained) {
    this.functions.addAll(functions);
    this.explained = explained;
  }

  /** Lists complete functions on a line each. Identical entries count as one. */
  public static Listing attributes(Collection<ListedFunction> functions) {
    return new Listing(functions, false);
  }

  /** Lists complete functions with the steps that lead to each attribute. */
  public static Listing why(Collection<ListedFunction> functions) {
    return new Listing(functions, true);
  }

  public int size() {
    return functions.size();
  }

  /**
   * Writes the listing, and leaves {@code out} open.
   *
   * @throws InputException for a format that only findings have
   */
  public void write(Format format, Presentation presentation, Writer out) throws IOException {
    switch (format) {
      case TEXT -> writeText(new TextPrinter(presentation, out));
      case JSON -> writeJson(presentation.sources(), out);
      case SARIF, HTML ->
          throw new InputException("only 'check' has this format; use --format text or json");
    }
    out.flush();
  }

  private void writeText(TextPrinter out) throws IOException {
    boolean first = true;
    for (ListedFunction function : functions) {
      if (explained && !first) {
        out.endLine();
      }
      first = false;
      out.place(function.position()).print(Style.BOLD, function.name());
      if (explained) {
        writeReasons(function, out);
      } else {
        for (String key : function.keys()) {
          out.print("  " + verdict(function, key, "="));
        }
        out.endLine();
      }
    }
  }

  private static void writeReasons(ListedFunction function, TextPrinter out) throws IOException {
    out.endLine();
    out.snippet(function.position());
    for (String key : function.keys()) {
      out.endLine();
      out.print(Style.MAGENTA, verdict(function, key, ": ")).endLine();
      Trail trail = function.trail(key);
      out.trail(trail);
      if (trail.chain() != null && !trail.chain().hint().isEmpty()) {
        out.print("  ").print(Style.GREEN, "hint:").print(" " + trail.chain().hint()).endLine();
      }
    }
  }

  private static String verdict(ListedFunction function, String key, String separator) {
    String value = function.attributes().get(key);
    String origin = function.origins().get(key);
    return key
        + (value == null ? "" : separator + value)
        + (origin == null ? "" : " (" + origin + ")");
  }

  private void writeJson(Sources sources, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.readable(out)) {
      json.writeStartObject();
      json.writeNumberField("schema", JsonReport.SCHEMA);
      json.writeArrayFieldStart("functions");
      for (ListedFunction function : functions) {
        json.writeStartObject();
        json.writeStringField("name", function.name());
        JsonOutput.writePosition(json, function.position(), sources);
        writeTexts(json, "attributes", function.attributes());
        writeTexts(json, "origins", function.origins());
        if (explained) {
          writeReasons(function, json, sources);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void writeReasons(ListedFunction function, JsonGenerator json, Sources sources)
      throws IOException {
    json.writeArrayFieldStart("why");
    for (String key : function.keys()) {
      json.writeStartObject();
      json.writeStringField("attribute", key);
      JsonOutput.writeNotes(json, function.trail(key), sources);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeTexts(JsonGenerator json, String field, Map<String, String> texts)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, String> text : texts.entrySet()) {
      json.writeStringField(text.getKey(), text.getValue());
    }
    json.writeEndObject();
  }
}
