package dev.decorum.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.decorum.analysis.Query;
import dev.decorum.analysis.Query.Answer;
import dev.decorum.analysis.Query.Cell;
import dev.decorum.analysis.Selection;
import dev.decorum.datalog.Proof;
import dev.decorum.datalog.Rule;
import dev.decorum.report.JsonOutput;
import dev.decorum.report.PlainText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The forms of the answer of {@code decorum query}. */
record QueryPrinter(Query query, List<Answer> answers, Writer out) {
  private static final int SCHEMA = 1;
  private static final int MAX_COLUMN_WIDTH = 48;
  private static final int MAX_INDENT = 60;

  void table() throws IOException {
    if (query.variables().isEmpty()) {
      out.write(answers.isEmpty() ? "no\n" : "yes\n");
      return;
    }
    List<List<String>> lines = new ArrayList<>(List.of(query.variables()));
    for (Answer answer : answers) {
      lines.add(answer.cells().stream().map(cell -> PlainText.of(cell.text())).toList());
    }
    int[] widths = new int[query.variables().size() - 1];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(line.get(i).length(), MAX_COLUMN_WIDTH));
      }
    }
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        out.write(line.get(i) + " ".repeat(2 + Math.max(0, widths[i] - line.get(i).length())));
      }
      out.write(line.get(widths.length) + "\n");
    }
  }

  void json() throws IOException {
    try (JsonGenerator json = JsonOutput.readable(out)) {
      json.writeStartObject();
      json.writeNumberField("schema", SCHEMA);
      json.writeNumberField("total", query.size());
      json.writeArrayFieldStart("answers");
      for (Answer answer : answers) {
        json.writeStartObject();
        for (int i = 0; i < answer.cells().size(); i++) {
          Cell cell = answer.cells().get(i);
          json.writeFieldName(query.variables().get(i));
          if (cell.isNumber()) {
            json.writeNumber(cell.text());
          } else {
            json.writeString(cell.text());
          }
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  void proofs(Selection selection, int depth) throws IOException {
    for (int i = 0; i < answers.size(); i++) {
      Answer answer = answers.get(i);
      StringJoiner bindings = new StringJoiner(", ").setEmptyValue("yes");
      for (int column = 0; column < answer.cells().size(); column++) {
        bindings.add(query.variables().get(column) + " = " + answer.cells().get(column).text());
      }
      out.write(i == 0 ? "" : "\n");
      line(0, bindings.toString());
      proof(query.prove(answer), selection, depth);
    }
  }

  /** A proof, or else a condition, that waits to be printed at {@code level}. */
  private record Pending(Optional<Proof> proof, String condition, int level) {}

  private void proof(Proof goal, Selection selection, int depth) throws IOException {
    Set<Proof> shown = new HashSet<>();
    Deque<Pending> stack = new ArrayDeque<>();
    pushGrounds(goal, 1, stack);
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      if (next.proof.isEmpty()) {
        line(next.level, next.condition);
        continue;
      }
      Proof proof = next.proof.get();
      Optional<Rule> rule = proof.rule();
      String source = rule.map(by -> selection.display(by.location())).orElse("fact");
      if (rule.isPresent() && next.level >= depth && !proof.premises().isEmpty()) {
        source += ", deeper than --depth";
      } else if (rule.isPresent() && shown.add(proof)) {
        pushGrounds(proof, next.level + 1, stack);
      } else if (rule.isPresent() && !proof.premises().isEmpty()) {
        source += ", as above";
      }
      line(next.level, query.describe(proof) + "  [" + source + "]");
    }
  }

  private void pushGrounds(Proof proof, int level, Deque<Pending> stack) {
    List<Pending> grounds = new ArrayList<>();
    proof.premises().forEach(premise -> grounds.add(new Pending(Optional.of(premise), "", level)));
    query
        .conditionsOf(proof)
        .forEach(text -> grounds.add(new Pending(Optional.empty(), text, level)));
    for (int i = grounds.size() - 1; i >= 0; i--) {
      stack.push(grounds.get(i));
    }
  }

  private void line(int level, String text) throws IOException {
    String indent = "  ".repeat(Math.min(level, MAX_INDENT));
    out.write(indent + (level > MAX_INDENT ? level + ": " : "") + PlainText.of(text) + "\n");
  }
}
