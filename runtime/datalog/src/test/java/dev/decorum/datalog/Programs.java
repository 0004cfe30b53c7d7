package dev.decorum.datalog;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Short ways for tests to run programs. */
final class Programs {
  private Programs() {}

  static Program load(String text) {
    return Program.loader().text("test.dl", text).load();
  }

  /** Returns the rows of the relation {@code out}. */
  static List<String> out(String text) {
    return rows(load(text).newRun().want(List.of("out")).solve().tuples("out"));
  }

  /** Returns each row as its values with spaces between them, in the engine's order. */
  static List<String> rows(Tuples tuples) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < tuples.size(); row++) {
      StringJoiner values = new StringJoiner(" ");
      for (int column = 0; column < tuples.declaration().arity(); column++) {
        values.add(tuples.text(row, column));
      }
      rows.add(values.toString());
    }
    return rows;
  }

  /** Returns the message with which loading or running the program fails. */
  static String refusal(String text) {
    DatalogException failure =
        catchThrowableOfType(DatalogException.class, () -> load(text).newRun().solve());
    return failure == null ? "accepted" : failure.getMessage();
  }
}
