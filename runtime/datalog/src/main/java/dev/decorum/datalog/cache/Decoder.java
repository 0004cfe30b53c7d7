package dev.decorum.datalog.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.ir.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link Encoder} wrote. It runs in a cold JVM, so it is made of plain loops. */
final class Decoder {
  private static final int[] EMPTY = {};

  private final Op[] ops = Op.values();
  private final Kind[] kinds = Kind.values();
  private final Directive.Action[] actions = Directive.Action.values();
  private final List<String> texts = new ArrayList<>();
  private final Map<String, List<String>> lineages = new HashMap<>();
  private final byte[] bytes;
  private int at;

  Decoder(byte[] bytes, int start) {
    this.bytes = bytes;
    this.at = start;
  }

  int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value - 1;
      }
    }
  }

  byte[] bytes() {
    int length = number();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  String text() {
    int known = number();
    if (known >= 0) {
      return texts.get(known);
    }
    int length = number();
    String text = new String(bytes, at, length, UTF_8);
    at += length;
    texts.add(text);
    return text;
  }

  CheckedProgram program() {
    List<ValueType> types = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      types.add(type());
    }
    List<Schema> schemas = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      schemas.add(schema());
    }
    List<Clause> clauses = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      clauses.add(clause());
    }
    List<int[]> strata = arrays();
    Map<String, String> pragmas = options();
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, location(), text(), text(), text()));
    }
    return new CheckedProgram(types, schemas, clauses, strata, pragmas, List.copyOf(warnings));
  }

  private ValueType type() {
    ValueType type = new ValueType(kinds[number()], new ArrayList<>());
    for (int i = number(); i > 0; i--) {
      ValueType.Variant variant = new ValueType.Variant(text(), new ArrayList<>());
      for (int j = number(); j > 0; j--) {
        variant.fields().add(new ValueType.Field(text(), number()));
      }
      type.variants().add(variant);
    }
    return type;
  }

  private Schema schema() {
    Attribute[] attributes = new Attribute[number()];
    for (int i = 0; i < attributes.length; i++) {
      attributes[i] = new Attribute(text(), lineage(text()), kinds[number()]);
    }
    Declaration declaration =
        new Declaration(text(), List.of(attributes), flag(), flag(), text(), location());
    List<Directive> directives = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      directives.add(new Directive(actions[number()], options(), location()));
    }
    return new Schema(declaration, array(), arrays(), flag(), flag(), number(), directives);
  }

  private List<String> lineage(String names) {
    List<String> lineage = lineages.get(names);
    if (lineage == null) {
      lineage = List.of(names.split(" ", -1));
      lineages.put(names, lineage);
    }
    return lineage;
  }

  private Clause clause() {
    return new Clause(number(), array(), literals(), number(), flag(), location());
  }

  private List<Literal> literals() {
    int count = number();
    if (count == 0) {
      return List.of();
    }
    List<Literal> literals = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      literals.add(
          new Literal(
              ops[number()], array(), number(), kinds[number()], text(), literals(), array()));
    }
    return literals;
  }

  private Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    for (int i = number(); i > 0; i--) {
      options.put(text(), text());
    }
    return options;
  }

  private Location location() {
    return new Location(text(), number(), number());
  }

  private List<int[]> arrays() {
    List<int[]> arrays = new ArrayList<>();
    for (int i = number(); i > 0; i--) {
      arrays.add(array());
    }
    return arrays;
  }

  private int[] array() {
    int length = number();
    int[] values = length == 0 ? EMPTY : new int[length];
    for (int i = 0; i < length; i++) {
      values[i] = number();
    }
    return values;
  }

  private boolean flag() {
    return number() != 0;
  }
}
