package dev.decorum.analysis;

import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Program;
import dev.decorum.facts.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The short forms that a goal may take on the command line. */
public final class Goals {
  private Goals() {}

  /**
   * Makes a goal of one atom show all its columns: a bare relation gets its variables, and each
   * {@code _} becomes a variable with its column's name.
   */
  public static String spelledOut(String goal, Program rules) {
    String text = goal.strip().replaceFirst("\\.$", "");
    int open = text.indexOf('(');
    String name = (open < 0 ? text : text.substring(0, open)).strip();
    Declaration relation = rules.relation(name).orElse(null);
    if (relation == null && open < 0 && name.matches("[\\w.]*")) {
      List<String> known = rules.relations().stream().map(Declaration::name).toList();
      throw new InputException(
          "no relation is named '"
              + name
              + "'"
              + Spelling.advice(name, known, "'decorum rules --relations' lists them"));
    }
    if (relation == null) {
      return goal;
    }
    List<String> arguments =
        open < 0
            ? relation.attributes().stream().map(column -> "_").toList()
            : argumentsOf(text, open);
    if (arguments.size() != relation.arity()) {
      return goal;
    }
    List<String> taken = new ArrayList<>(Arrays.asList(text.substring(open + 1).split("\\W+", -1)));
    StringJoiner atom = new StringJoiner(", ", name + "(", ")");
    for (int i = 0; i < arguments.size(); i++) {
      String variable = relation.attributes().get(i).name();
      while (open >= 0 && taken.contains(variable)) {
        variable += "_";
      }
      taken.add(variable);
      atom.add(arguments.get(i).equals("_") ? variable : arguments.get(i));
    }
    return atom.toString();
  }

  /** Returns nothing unless the parenthesis at {@code open} closes at the very end. */
  private static List<String> argumentsOf(String atom, int open) {
    List<String> arguments = new ArrayList<>();
    int start = open + 1;
    int depth = 0;
    boolean inString = false;
    boolean escaped = false;
    for (int i = start; i < atom.length(); i++) {
      char c = atom.charAt(i);
      if (inString) {
        inString = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (depth == 0 && (c == ',' || c == ')')) {
        arguments.add(atom.substring(start, i).strip());
        start = i + 1;
        if (c == ')') {
          return start == atom.length() ? arguments : List.of();
        }
      } else {
        inString = c == '"';
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return List.of();
  }
}
