package dev.decorum.datalog.exec;

import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.io.Values;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.store.Equivalence;
import dev.decorum.datalog.store.RecordTable;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.store.SymbolTable;
import dev.decorum.datalog.syntax.Sources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that one run of a program reads and writes. */
final class Database {
  final CheckedProgram program;
  final Sources sources;
  final SymbolTable symbols;
  final RecordTable records = new RecordTable();
  final Values values;

  /** What rules read. For an {@link Equivalence}, that is its elements with their classes. */
  final Relation[] relations;

  final @Nullable Equivalence[] equivalences;
  final @Nullable RoundLog[] logs;
  final Map<Location, Diagnostic> warnings = new LinkedHashMap<>();

  /** The round of the current fixpoint; 0 before it starts. */
  int round;

  /** The next value of {@code autoinc()}. */
  int counter;

  /** Without {@code classes}, an {@code eqrel} is a plain relation, which needs rules. */
  Database(CheckedProgram program, Sources sources, List<String> supplied, boolean classes) {
    this.program = program;
    this.sources = sources;
    symbols = new SymbolTable(supplied);
    values = new Values(program.types(), symbols, records);
    int count = program.relations().size();
    relations = new Relation[count];
    equivalences = new Equivalence[count];
    logs = new RoundLog[count];
    for (int i = 0; i < count; i++) {
      Schema schema = schema(i);
      relations[i] =
          new Relation(schema.arity(), schema.equivalence ? List.of() : schema.choiceDomains);
      equivalences[i] = schema.equivalence && classes ? new Equivalence(relations[i]) : null;
    }
  }

  Schema schema(int relation) {
    return program.relations().get(relation);
  }

  /** Returns where the new tuples of a relation go. */
  Relation target(int relation) {
    Equivalence equivalence = equivalences[relation];
    return equivalence == null ? relations[relation] : equivalence.pending;
  }

  /** Returns the distinct tuples of a complete relation. */
  Relation tuples(int relation) {
    Equivalence equivalence = equivalences[relation];
    relations[relation].removeRepeats();
    return equivalence == null ? relations[relation] : equivalence.pairs();
  }

  long count(int relation) {
    Equivalence equivalence = equivalences[relation];
    relations[relation].removeRepeats();
    return equivalence == null
        ? relations[relation].size() - relations[relation].deadCount()
        : equivalence.pairCount();
  }

  int valueOf(Literal constant) {
    return constant.kind == Kind.SYMBOL ? symbols.intern(constant.text) : constant.operand;
  }
}
