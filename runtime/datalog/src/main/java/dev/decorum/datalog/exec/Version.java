package dev.decorum.datalog.exec;

import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Plan;
import dev.decorum.datalog.plan.Planner;
import dev.decorum.datalog.plan.Query;
import dev.decorum.datalog.plan.Window;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A clause with a window for each atom, ready to run in any round. It keeps a plan for each order
 * of magnitude that the sizes of its growing relations have had.
 */
final class Version {
  private static final double MIN_SHARED_COST = 30_000;
  private static final double MIN_UNCHECKED_RESULTS = 4096;
  private static final int MIN_SHARED_ROWS = 32;

  /** Results wait in memory for their turn, so one row of the scan must not give too many. */
  private static final double MAX_SHARED_COST_PER_ROW = 1 << 20;

  private final Query query;
  private final Context context;
  private final Relation target;
  private final Workers workers;
  private final Profiler.@Nullable Entry profile;
  private final List<Relation> growing = new ArrayList<>();
  private final List<Window> growingWindows = new ArrayList<>();
  private final Map<Long, Prepared> plans = new HashMap<>();
  private @Nullable Prepared last;

  Version(
      Query query,
      Context context,
      Relation target,
      Workers workers,
      Profiler.@Nullable Entry profile) {
    this.query = query;
    this.context = context;
    this.target = target;
    this.workers = workers;
    this.profile = profile;
    for (int i = 0; i < query.literals().size(); i++) {
      Literal literal = query.literals().get(i);
      if (literal.op == Op.ATOM && !context.relations[literal.operand].isComplete()) {
        // Deltas come first, as they are what is most often empty.
        int at = query.window(i) == Window.DELTA ? 0 : growing.size();
        growing.add(at, context.relations[literal.operand]);
        growingWindows.add(at, query.window(i));
      }
    }
  }

  /** Runs a clause that reads only complete relations. */
  void runOnce(boolean mayRepeat) {
    long start = System.nanoTime();
    int before = target.size();
    // What thinning drops depends on the threads, so it must not show in the rows.
    Plan plan = Planner.plan(query.thinned(!target.toleratesRepeats()), context.relations);
    if (mayRepeat && plan.results >= Math.max(MIN_UNCHECKED_RESULTS, before) && !plan.thins()) {
      target.tolerateRepeats();
    }
    new Prepared(0, plan).run();
    if (profile != null) {
      profile.add(System.nanoTime() - start, target.size() - before);
    }
  }

  /** Runs a recursive clause for one round. */
  void run() {
    long magnitudes = 0;
    for (int i = 0; i < growing.size(); i++) {
      int size = growingWindows.get(i).size(growing.get(i));
      if (size == 0) {
        return;
      }
      magnitudes = magnitudes * 17 + Integer.numberOfLeadingZeros(size | 15) / 2;
    }
    long start = profile == null ? 0 : System.nanoTime();
    int before = target.size();
    Prepared prepared =
        last != null && last.magnitudes == magnitudes ? last : plans.get(magnitudes);
    if (prepared == null) {
      prepared = new Prepared(magnitudes, Planner.plan(query, context.relations));
      plans.put(magnitudes, prepared);
    }
    last = prepared;
    prepared.run();
    if (profile != null) {
      profile.add(System.nanoTime() - start, target.size() - before);
    }
  }

  /** A plan with its pipelines. It is itself the last step of the one for a single thread. */
  private final class Prepared implements Step {
    final long magnitudes;
    private final Plan plan;
    private final Keys tuples = new Keys(query.outputs().length);
    private final boolean worthSharing;
    private @Nullable Pipeline alone;
    private @Nullable SharedRun shared;

    Prepared(long magnitudes, Plan plan) {
      this.magnitudes = magnitudes;
      this.plan = plan;
      worthSharing = isWorthSharing();
    }

    private boolean isWorthSharing() {
      if (workers.count() == 1
          || plan.cost < MIN_SHARED_COST
          || target.arity == 0
          || plan.driver() < 0) {
        return false;
      }
      Operation driver = plan.operations.get(plan.driver());
      int rows = driver.window.size(context.relations[driver.literal.operand]);
      return rows >= MIN_SHARED_ROWS && plan.cost / rows <= MAX_SHARED_COST_PER_ROW;
    }

    void run() {
      if (worthSharing) {
        if (shared == null) {
          shared = new SharedRun(plan, query.outputs(), context, target, workers);
        }
        shared.run();
      } else {
        if (alone == null) {
          alone = new Pipeline(plan, context, this);
        }
        alone.begin();
        alone.run();
      }
    }

    @Override
    public void begin() {}

    @Override
    public boolean push(Batch batch) {
      tuples.select(batch.columns, query.outputs());
      target.addAll(tuples.columns, batch.size);
      return target.arity > 0;
    }
  }
}
