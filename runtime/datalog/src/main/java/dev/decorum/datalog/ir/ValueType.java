package dev.decorum.datalog.ir;

import dev.decorum.datalog.Kind;
import java.util.List;

/**
 * What reading and printing a value need to know of its type.
 *
 * <p>A record is a reference into the table of its width, and 0 is {@code nil}. A value of an
 * algebraic type is a record of the branch's number and its fields, padded with zeros to the widest
 * branch; where no branch has fields, it is the branch's number itself.
 *
 * @param variants a record's only layout, or the branches of an algebraic type
 */
public record ValueType(Kind kind, List<Variant> variants) {
  /** The first types of every program. */
  public static final List<Kind> PRIMITIVES =
      List.of(Kind.NUMBER, Kind.UNSIGNED, Kind.FLOAT, Kind.SYMBOL);

  /** A named list of fields. */
  public record Variant(String name, List<Field> fields) {}

  /** A field, whose type is an index into {@link CheckedProgram#types}. */
  public record Field(String name, int type) {}

  /** Returns the width of the table that holds the values; 0 for an enumeration. */
  public int width() {
    int widest = 0;
    for (Variant variant : variants) {
      widest = Math.max(widest, variant.fields().size());
    }
    return kind == Kind.ADT && widest > 0 ? widest + 1 : widest;
  }
}
