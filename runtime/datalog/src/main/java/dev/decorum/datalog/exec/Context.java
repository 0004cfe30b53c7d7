package dev.decorum.datalog.exec;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic.Severity;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.store.Relation;

/** What the steps of one rule read, and where they place the blame. */
final class Context {
  final Database database;
  final Relation[] relations;
  private final Location rule;

  Context(Database database, Relation[] relations, Location rule) {
    this.database = database;
    this.relations = relations;
    this.rule = rule;
  }

  DatalogException error(String message, String remedy) {
    return new DatalogException(database.sources.diagnostic(Severity.ERROR, rule, message, remedy));
  }

  /** Warns once for each rule. */
  void warn(String message, String remedy) {
    synchronized (database.warnings) {
      if (!database.warnings.containsKey(rule)) {
        database.warnings.put(
            rule, database.sources.diagnostic(Severity.WARNING, rule, message, remedy));
      }
    }
  }
}
