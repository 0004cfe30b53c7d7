package dev.decorum.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams a JSON report, and keeps only what a comparison needs. Unknown fields are skipped. */
final class BaselineReader {
  static final long LARGEST_FILE = 4L << 30;
  static final int DEEPEST_NESTING = 64;
  static final int LONGEST_TEXT = 1 << 24;

  private static final String WAY_OUT =
      "; write a new baseline with 'decorum check --format json -o FILE'";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxDocumentLength(LARGEST_FILE)
                  .maxNestingDepth(DEEPEST_NESTING)
                  .maxStringLength(LONGEST_TEXT)
                  .build())
          .build();

  private final Path file;
  private final JsonParser json;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Recorded> recorded = new ArrayList<>();

  private BaselineReader(Path file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static Baseline read(Path file) {
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser json = JSON.createParser(bytes)) {
      return new BaselineReader(file, json).readOrRefuse();
    } catch (IOException failure) {
      throw new InputException(
          "cannot read the baseline " + file + ": " + InputException.reasonOf(failure) + WAY_OUT,
          failure);
    }
  }

  private Baseline readOrRefuse() throws IOException {
    try {
      readReport();
    } catch (StreamConstraintsException tooLarge) {
      throw refusal(
          "the baseline passes a limit (4 GiB, 64 levels of nesting, 16 Mi characters in a text)");
    } catch (JsonEOFException truncated) {
      throw refusal("the baseline ends too early");
    } catch (JsonProcessingException malformed) {
      String reason =
          malformed.getOriginalMessage()
              .split(" \\(for |: was |: expected |: enable |: maybe ", 2)[0];
      throw refusal("the baseline is not valid JSON (" + reason + ")");
    }
    return new Baseline(marks, recorded);
  }

  private void readReport() throws IOException {
    expect(json.nextToken(), JsonToken.START_OBJECT, "a JSON report, which starts with '{'");
    Set<String> fields = new HashSet<>();
    for (String field = nextField(); field != null; field = nextField()) {
      fields.add(field);
      switch (field) {
        case "schema" -> readSchema();
        case "findings" -> readMarks();
        case "baseline" -> readComparison();
        case "recorded" -> readRecorded();
        default -> json.skipChildren();
      }
    }
    for (String required : List.of("schema", "findings")) {
      if (!fields.contains(required)) {
        throw refusal("the baseline has no \"" + required + "\", so it is no report of 'check'");
      }
    }
    if (json.nextToken() != null) {
      throw refusal("the baseline goes on after the end of the report");
    }
  }

  private void readSchema() throws IOException {
    expect(json.currentToken(), JsonToken.VALUE_NUMBER_INT, "a whole number for \"schema\"");
    if (json.getDoubleValue() > JsonReport.SCHEMA) {
      throw new InputException(
          "%s: the baseline has schema %s, from a newer Decorum; this one reads schema %d. Upgrade, or%s"
              .formatted(place(), json.getText(), JsonReport.SCHEMA, WAY_OUT.substring(1)));
    }
    if (json.getDoubleValue() < 1) {
      throw refusal("no report has schema " + json.getText());
    }
  }

  private void readComparison() throws IOException {
    expect(json.currentToken(), JsonToken.START_OBJECT, "an object for \"baseline\"");
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "known", "unverified" -> readMarks();
        default -> json.skipChildren();
      }
    }
  }

  private void readMarks() throws IOException {
    expect(json.currentToken(), JsonToken.START_ARRAY, "a list of findings");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Map<String, String> texts = readTexts(Set.of("fingerprint", "file", "context"));
      marks.add(
          new Mark(
              required(texts, "fingerprint"),
              texts.getOrDefault("file", ""),
              texts.getOrDefault("context", "")));
    }
  }

  private void readRecorded() throws IOException {
    expect(json.currentToken(), JsonToken.START_ARRAY, "a list for \"recorded\"");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Map<String, String> texts = readTexts(Set.of("kind", "subject", "value"));
      recorded.add(
          new Recorded(
              required(texts, "kind"), required(texts, "subject"), required(texts, "value")));
    }
  }

  private Map<String, String> readTexts(Set<String> wanted) throws IOException {
    expect(json.currentToken(), JsonToken.START_OBJECT, "an object");
    Map<String, String> texts = new HashMap<>();
    for (String field = nextField(); field != null; field = nextField()) {
      if (wanted.contains(field)) {
        expect(json.currentToken(), JsonToken.VALUE_STRING, "a text for \"" + field + "\"");
        texts.put(field, json.getText());
      } else {
        json.skipChildren();
      }
    }
    return texts;
  }

  /** Moves to the value of the next field, and returns its name; null at the object's end. */
  private @Nullable String nextField() throws IOException {
    if (json.nextToken() != JsonToken.FIELD_NAME) {
      return null;
    }
    String name = json.currentName();
    json.nextToken();
    return name;
  }

  private String required(Map<String, String> texts, String field) {
    String text = texts.get(field);
    if (text == null) {
      throw refusal("this entry of the baseline has no \"" + field + "\"");
    }
    return text;
  }

  private void expect(@Nullable JsonToken found, JsonToken wanted, String description) {
    if (found != wanted) {
      throw refusal("the baseline should have " + description + " here");
    }
  }

  private InputException refusal(String fault) {
    return new InputException(place() + ": " + PlainText.of(fault) + WAY_OUT);
  }

  private String place() {
    JsonLocation at = json.currentLocation();
    return file + ":" + at.getLineNr() + ":" + Math.max(1, at.getColumnNr() - 1);
  }
}
