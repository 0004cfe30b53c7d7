package dev.decorum.datalog.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.ir.ValueType;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes what {@link Decoder} reads. Numbers take as few bytes as they need, and a text is spelt
 * once.
 */
final class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> texts = new HashMap<>();

  byte[] toBytes() {
    return out.toByteArray();
  }

  /** One is added, so that -1 is short too. */
  void number(int value) {
    int rest = value + 1;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  void bytes(byte[] bytes) {
    number(bytes.length);
    out.writeBytes(bytes);
  }

  void text(String text) {
    Integer known = texts.putIfAbsent(text, texts.size());
    number(known == null ? -1 : known);
    if (known == null) {
      bytes(text.getBytes(UTF_8));
    }
  }

  void program(CheckedProgram program) {
    number(program.types().size());
    program.types().forEach(this::type);
    number(program.relations().size());
    program.relations().forEach(this::schema);
    number(program.clauses().size());
    program.clauses().forEach(this::clause);
    arrays(program.strata());
    options(program.pragmas());
    number(program.warnings().size());
    for (Diagnostic warning : program.warnings()) {
      location(Objects.requireNonNull(warning.location()));
      text(warning.sourceLine());
      text(warning.message());
      text(warning.remedy());
    }
  }

  private void type(ValueType type) {
    constant(type.kind());
    number(type.variants().size());
    for (ValueType.Variant variant : type.variants()) {
      text(variant.name());
      number(variant.fields().size());
      for (ValueType.Field field : variant.fields()) {
        text(field.name());
        number(field.type());
      }
    }
  }

  private void schema(Schema schema) {
    Declaration declaration = schema.declaration;
    number(declaration.arity());
    for (Attribute attribute : declaration.attributes()) {
      text(attribute.name());
      text(String.join(" ", attribute.types()));
      constant(attribute.kind());
    }
    text(declaration.name());
    flag(declaration.input());
    flag(declaration.output());
    text(declaration.doc());
    location(declaration.location());
    number(schema.directives.size());
    for (Directive directive : schema.directives) {
      constant(directive.action());
      options(directive.options());
      location(directive.location());
    }
    array(schema.types);
    arrays(schema.choiceDomains);
    flag(schema.equivalence);
    flag(schema.magic);
    number(schema.deltaOf);
  }

  private void clause(Clause clause) {
    number(clause.relation);
    array(clause.head);
    literals(clause.body);
    number(clause.variableCount);
    flag(clause.subsumes);
    location(clause.location);
  }

  private void literals(List<Literal> literals) {
    number(literals.size());
    for (Literal literal : literals) {
      constant(literal.op);
      array(literal.variables);
      number(literal.operand);
      constant(literal.kind);
      text(literal.text);
      literals(literal.body);
      array(literal.locals);
    }
  }

  private void options(Map<String, String> options) {
    number(options.size());
    options.forEach(
        (key, value) -> {
          text(key);
          text(value);
        });
  }

  private void location(Location location) {
    text(location.file());
    number(location.line());
    number(location.column());
  }

  private void arrays(List<int[]> arrays) {
    number(arrays.size());
    arrays.forEach(this::array);
  }

  private void array(int[] values) {
    number(values.length);
    for (int value : values) {
      number(value);
    }
  }

  private void flag(boolean value) {
    number(value ? 1 : 0);
  }

  // Only the build that wrote an entry reads it, so the order of constants cannot differ.
  @SuppressWarnings("EnumOrdinal")
  private void constant(Enum<?> value) {
    number(value.ordinal());
  }
}
