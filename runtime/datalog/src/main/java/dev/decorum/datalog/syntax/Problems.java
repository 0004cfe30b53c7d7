package dev.decorum.datalog.syntax;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Diagnostic.Severity;
import dev.decorum.datalog.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The errors and warnings of one load. A line of a component is blamed once, not per instance. */
public final class Problems {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_WARNINGS = 200;

  private final Sources sources;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Set<String> blamed = new HashSet<>();

  public Problems(Sources sources) {
    this.sources = sources;
  }

  public void add(Mistake mistake) {
    error(mistake.location, mistake.problem, mistake.remedy);
  }

  public void error(Location at, String message, String remedy) {
    if (blamed.add("error " + at)) {
      errors.add(sources.diagnostic(Severity.ERROR, at, message, remedy));
    }
    if (errors.size() == MAX_ERRORS) {
      stopOnErrors();
    }
  }

  public void warn(Location at, String message, String remedy) {
    if (warnings.size() < MAX_WARNINGS && blamed.add("warning " + at)) {
      warnings.add(sources.diagnostic(Severity.WARNING, at, message, remedy));
    }
  }

  /** Ends the load if there are errors, since the next stage would only report their echoes. */
  public void stopOnErrors() {
    if (!errors.isEmpty()) {
      throw failure();
    }
  }

  public DatalogException failure() {
    return new DatalogException(errors, sources.files());
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }
}
