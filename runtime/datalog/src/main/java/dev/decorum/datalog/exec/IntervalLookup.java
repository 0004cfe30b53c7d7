package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Operation.Interval;
import dev.decorum.datalog.plan.Operation.Limit;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.store.RowOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Searches sorted rows for those with each binding's key, and with a column between limits. */
final class IntervalLookup extends Join {
  private final Interval interval;
  private final int extreme;
  private final int[] sortColumns;
  private @Nullable RowOrder order;

  IntervalLookup(Operation operation, Relation relation, int variableCount, Step next) {
    super(operation, relation, variableCount, next);
    interval = Objects.requireNonNull(operation.interval());
    extreme = operation.extreme();
    sortColumns = Arrays.copyOf(keyColumns, keyColumns.length + 1);
    sortColumns[keyColumns.length] = interval.column();
  }

  @Override
  void fetchTables() {
    order = relation.tables.order(sortColumns, interval.kind());
  }

  @Override
  int match(Batch input) {
    RowOrder sorted = Objects.requireNonNull(order);
    Limit lower = interval.lower();
    Limit upper = interval.upper();
    int count = 0;
    for (int i = 0; i < input.size; i++) {
      long least =
          lower == null ? Long.MIN_VALUE : rank(input, lower, i) + (lower.strict() ? 1 : 0);
      long above =
          upper == null ? Long.MAX_VALUE : rank(input, upper, i) + (upper.strict() ? 0 : 1);
      int start = sorted.lowerBound(keys.columns, i, least);
      int end = sorted.lowerBound(keys.columns, i, above);
      end = extreme < 0 ? Math.min(end, start + 1) : end;
      for (int at = extreme > 0 ? Math.max(start, end - 1) : start; at < end; at++) {
        if (count == parents.length) {
          count = makeRoom(input);
          if (count < 0) {
            return count;
          }
        }
        parents[count] = i;
        matches[count] = sorted.rows()[at];
        count += matches[count] < to ? 1 : 0;
      }
    }
    return count;
  }

  private long rank(Batch input, Limit limit, int i) {
    return RowOrder.rank(input.columns[limit.variable()][i], interval.kind());
  }
}
