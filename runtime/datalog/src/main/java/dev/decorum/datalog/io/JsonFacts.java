package dev.decorum.datalog.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.store.RecordTable;
import dev.decorum.datalog.store.Relation;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads facts from a JSON array of tuples. A tuple or a record is a list, or an object by name. */
final class JsonFacts {
  private final JsonParser parser;
  private final Values values;

  private JsonFacts(JsonParser parser, Values values) {
    this.parser = parser;
    this.values = values;
  }

  static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static void read(String name, InputStream in, Schema schema, Values values, Relation target)
      throws IOException {
    List<ValueType.Field> columns = new ArrayList<>();
    for (int i = 0; i < schema.arity(); i++) {
      columns.add(
          new ValueType.Field(schema.declaration.attributes().get(i).name(), schema.types[i]));
    }
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(ValueParser.MAX_DEPTH).build();
    JsonParser parser =
        JsonFactory.builder().streamReadConstraints(limits).build().createParser(in);
    try {
      JsonFacts reader = new JsonFacts(parser, values);
      reader.require(parser.nextToken() == JsonToken.START_ARRAY, "a list of tuples");
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        target.loadCopy(reader.fields(columns), 1);
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      throw new DatalogException(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              new Location(name, at.getLineNr(), at.getColumnNr()),
              "",
              "cannot read a fact of '" + schema.name() + "': " + e.getOriginalMessage(),
              "write a JSON list of tuples, each a list or an object of its values"));
    }
  }

  private int[] fields(List<ValueType.Field> fields) throws IOException {
    boolean named = parser.hasToken(JsonToken.START_OBJECT);
    require(named || parser.hasToken(JsonToken.START_ARRAY), "a list or an object");
    int[] cells = new int[fields.size()];
    BitSet given = new BitSet();
    while (!parser.nextToken().isStructEnd()) {
      int field = named ? 0 : given.cardinality();
      while (named
          && field < cells.length
          && !fields.get(field).name().equals(parser.currentName())) {
        field++;
      }
      require(field < cells.length, named ? "a declared name" : "only " + cells.length + " values");
      if (named) {
        parser.nextToken();
      }
      cells[field] = value(fields.get(field).type());
      given.set(field);
    }
    require(given.cardinality() == cells.length, cells.length + " values");
    return cells;
  }

  private int value(int typeIndex) throws IOException {
    ValueType type = values.types.get(typeIndex);
    if (type.kind() == Kind.RECORD) {
      return parser.hasToken(JsonToken.VALUE_NULL)
          ? RecordTable.NIL
          : values.records.pack(fields(type.variants().get(0).fields()));
    }
    boolean text = type.kind() == Kind.SYMBOL || type.kind() == Kind.ADT;
    String wanted = text ? "a string" : Numbers.describe(type.kind());
    require(
        text ? parser.hasToken(JsonToken.VALUE_STRING) : parser.currentToken().isNumeric(), wanted);
    try {
      return switch (type.kind()) {
        case SYMBOL -> values.symbols.intern(parser.getText());
        case ADT -> ValueParser.parse(values, typeIndex, parser.getText());
        default -> Numbers.parseWhole(type.kind(), parser.getText());
      };
    } catch (NumberFormatException e) {
      throw new JsonParseException(parser, "expected " + wanted, e);
    } catch (MalformedFact e) {
      throw new JsonParseException(parser, e.problem, e);
    }
  }

  private void require(boolean condition, String what) throws JsonParseException {
    if (!condition) {
      throw new JsonParseException(parser, "expected " + what, parser.currentTokenLocation());
    }
  }
}
