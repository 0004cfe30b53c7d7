package dev.decorum.cli;

import dev.decorum.facts.Log;
import dev.decorum.report.PlainText;
import java.io.PrintStream;

/** Writes to standard error, where no name in a line can command the terminal. */
record ConsoleLog(PrintStream err, boolean verbose) implements Log {
  @Override
  public void notice(String line) {
    err.println("decorum: " + PlainText.of(line));
  }

  @Override
  public void detail(String line) {
    if (verbose) {
      notice(line);
    }
  }

  /** Spells out every invisible character but the line feeds and tabs that lay a message out. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\t') {
        shown.append(PlainText.of(text.substring(start, i))).append(text.charAt(i));
        start = i + 1;
      }
    }
    return shown.append(PlainText.of(text.substring(start))).toString();
  }
}
