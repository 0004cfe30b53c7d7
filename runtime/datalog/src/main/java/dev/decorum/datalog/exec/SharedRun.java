package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Plan;
import dev.decorum.datalog.store.KeySet;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan on several threads. Each takes chunks of the first scan's rows and sets their results
 * aside, less those that it sees the head already has. The chunks are added in order, so the head
 * gets the very rows that one thread would give it.
 */
final class SharedRun implements Workers.Job {
  private static final int RESULTS_PER_CHUNK = 1 << 15;
  private static final int MIN_CHUNKS_PER_THREAD = 4;

  private final Operation driver;
  private final Relation scanned;
  private final Relation target;
  private final Workers workers;
  private final Sifter[] sifters;
  private final Pipeline[] pipelines;
  private final Scan[] scans;
  private final Chunk[] chunks;

  private volatile KeySet.@Nullable Snapshot known;
  private volatile double resultsPerRow;
  private int nextRow;
  private int endRow;
  private int maxRows;

  SharedRun(Plan plan, int[] head, Context context, Relation target, Workers workers) {
    this.target = target;
    this.workers = workers;
    driver = plan.operations.get(plan.driver());
    scanned = context.relations[driver.literal.operand];
    sifters = new Sifter[workers.count()];
    pipelines = new Pipeline[sifters.length];
    scans = new Scan[sifters.length];
    for (int i = 0; i < sifters.length; i++) {
      sifters[i] = new Sifter(head);
      pipelines[i] = new Pipeline(plan, context, sifters[i]);
      scans[i] = pipelines[i].scanAt(plan.driver());
    }
    chunks = new Chunk[workers.slots()];
    for (int i = 0; i < chunks.length; i++) {
      chunks[i] = new Chunk();
    }
    resultsPerRow = plan.cost / Math.max(1, driver.window.size(scanned));
  }

  void run() {
    noteKnown();
    for (Pipeline pipeline : pipelines) {
      pipeline.begin();
    }
    nextRow = driver.window.from(scanned);
    endRow = driver.window.to(scanned);
    maxRows =
        Math.min(RESULTS_PER_CHUNK, (endRow - nextRow) / MIN_CHUNKS_PER_THREAD / sifters.length);
    workers.run(this);
    known = null;
  }

  @Override
  public boolean claim(int slot) {
    int rows = (int) Math.max(1, Math.min(maxRows, RESULTS_PER_CHUNK / resultsPerRow));
    chunks[slot].firstRow = nextRow;
    nextRow += Math.min(rows, endRow - nextRow);
    chunks[slot].endRow = nextRow;
    return chunks[slot].firstRow < nextRow;
  }

  @Override
  public void process(int slot, int worker) {
    Chunk chunk = chunks[slot];
    chunk.size = 0;
    sifters[worker].chunk = chunk;
    scans[worker].restrict(chunk.firstRow, chunk.endRow);
    pipelines[worker].run();
  }

  @Override
  public void commit(int slot) {
    Chunk chunk = chunks[slot];
    for (int block = 0; block * (long) Keys.BATCH < chunk.size; block++) {
      target.addAll(
          chunk.blocks.get(block),
          (int) Math.min(Keys.BATCH, chunk.size - block * (long) Keys.BATCH));
    }
    noteKnown();
    double seen = (double) chunk.size / (chunk.endRow - chunk.firstRow);
    resultsPerRow = Math.max(seen, (seen + resultsPerRow) / 2);
  }

  private void noteKnown() {
    known = target.toleratesRepeats() ? null : target.guard().snapshot();
  }

  /** Some rows of the scan, and their results in blocks of columns. */
  private static final class Chunk {
    final List<int[][]> blocks = new ArrayList<>();
    int firstRow;
    int endRow;
    long size;

    void add(int[][] tuples, int count) {
      for (int done = 0; done < count; ) {
        int block = (int) (size / Keys.BATCH);
        int offset = (int) (size % Keys.BATCH);
        if (block == blocks.size()) {
          blocks.add(new int[tuples.length][Keys.BATCH]);
        }
        int length = Math.min(count - done, Keys.BATCH - offset);
        for (int c = 0; c < tuples.length; c++) {
          System.arraycopy(tuples[c], done, blocks.get(block)[c], offset, length);
        }
        done += length;
        size += length;
      }
    }
  }

  /** Ends one thread's pipeline. It stops looking for known tuples while it finds few. */
  private final class Sifter implements Step {
    private static final int RESTING_BATCHES = 15;

    private final int[] head;
    private final Keys tuples;
    private final int[][] unknown;
    private final int[] kept = new int[Keys.BATCH];
    private final Keys keys = new Keys(target.guardWidth());
    private Chunk chunk = new Chunk();
    private int resting;

    Sifter(int[] head) {
      this.head = head;
      tuples = new Keys(head.length);
      unknown = new int[head.length][Keys.BATCH];
    }

    @Override
    public void begin() {}

    @Override
    public boolean push(Batch batch) {
      tuples.select(batch.columns, head);
      KeySet.Snapshot set = known;
      if (resting > 0 || set == null) {
        resting = Math.max(0, resting - 1);
        chunk.add(tuples.columns, batch.size);
        return true;
      }
      keys.select(tuples.columns, set.columns);
      set.find(keys, batch.size);
      int count = 0;
      for (int i = 0; i < batch.size; i++) {
        kept[count] = i;
        count += keys.found[i] >>> 31;
      }
      for (int c = 0; c < head.length; c++) {
        Expansion.gather(tuples.columns[c], kept, unknown[c], count);
      }
      chunk.add(unknown, count);
      resting = count > batch.size - batch.size / 4 ? RESTING_BATCHES : 0;
      return true;
    }
  }
}
