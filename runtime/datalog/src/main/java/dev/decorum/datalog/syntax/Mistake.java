package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;

/** An error in a rule file, which ends the work on the statement, or on the file, that has it. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final transient Location location;
  public final String problem;
  public final String remedy;

  public Mistake(Location location, String problem, String remedy) {
    super(problem, null, false, false);
    this.location = location;
    this.problem = problem;
    this.remedy = remedy;
  }
}
