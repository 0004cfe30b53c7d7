package dev.decorum.datalog;

import java.nio.file.Path;
import java.util.List;

/** A program cannot be loaded or run. The message is complete, and meant for the rules' author. */
public final class DatalogException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;
  private final transient List<Path> files;

  public DatalogException(List<Diagnostic> diagnostics, List<Path> files) {
    super(render(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
    this.files = List.copyOf(files);
  }

  public DatalogException(Diagnostic diagnostic) {
    this(List.of(diagnostic), List.of());
  }

  /** A failure that belongs to no line. */
  public DatalogException(String message, String remedy) {
    this(new Diagnostic(Diagnostic.Severity.ERROR, null, "", message, remedy));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the rule files read before a load failed, so that they can be watched for a mend. */
  public List<Path> files() {
    return files;
  }

  private static String render(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(text.isEmpty() ? "" : "\n").append(diagnostic);
    }
    return text.toString();
  }
}
