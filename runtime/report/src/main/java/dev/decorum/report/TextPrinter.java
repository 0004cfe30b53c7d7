package dev.decorum.report;

import dev.decorum.facts.Position;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** Prints located lines and snippets for a terminal. All text passes through {@link PlainText}. */
final class TextPrinter {
  enum Style {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    RED("1;31"),
    GREEN("1;32"),
    MAGENTA("1;35"),
    CYAN("1;36");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private static final int LINE_NUMBER_WIDTH = 5;

  private final Presentation presentation;
  private final Writer out;

  TextPrinter(Presentation presentation, Writer out) {
    this.presentation = presentation;
    this.out = out;
  }

  TextPrinter print(String text) throws IOException {
    return print(Style.PLAIN, text);
  }

  TextPrinter print(Style style, String text) throws IOException {
    boolean painted = presentation.colour() && style != Style.PLAIN;
    String plain = PlainText.of(text);
    out.write(painted ? "\u001B[" + style.code + "m" + plain + "\u001B[0m" : plain);
    return this;
  }

  TextPrinter place(Position position) throws IOException {
    return print(Style.BOLD, presentation.sources().shown(position) + ":").print(" ");
  }

  void endLine() throws IOException {
    out.write('\n');
  }

  void snippet(Position position) throws IOException {
    Optional<String> line = presentation.sources().line(position.file(), position.line());
    if (line.isEmpty()) {
      return;
    }
    Snippet snippet = Snippet.of(line.get(), position.column());
    String number = padded(Integer.toString(position.line()), LINE_NUMBER_WIDTH);
    print(Style.FAINT, number + " |").print(" " + snippet.text()).endLine();
    print(Style.FAINT, " ".repeat(number.length()) + " |");
    print(" ".repeat(1 + snippet.caret())).print(Style.GREEN, "^").endLine();
  }

  void trail(Trail trail) throws IOException {
    Position quoted = null;
    for (Step step : trail.steps()) {
      Note note = step.note();
      if (step.kind() == Step.Kind.GAP) {
        print(Style.FAINT, "  ... " + note.message() + " ...").endLine();
      } else {
        place(note.position()).print(Style.CYAN, "note:").print(" " + note.message()).endLine();
        if (!step.passing() && !note.position().equals(quoted)) {
          quoted = note.position();
          snippet(quoted);
        }
      }
    }
  }

  static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
