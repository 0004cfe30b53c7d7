package dev.decorum.datalog.util;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Threads that work on the chunks of a job at once, and commit them one at a time in their order.
 * So a job's result, and its first failure, do not depend on the number of threads.
 */
public final class Workers implements AutoCloseable {
  /** Work in chunks. Each chunk in flight has a slot, which is reused after its commit. */
  public interface Job {
    /** Puts the next chunk in {@code slot}, or returns false. Calls do not overlap. */
    boolean claim(int slot);

    /** Does the part of the work that needs no order. */
    void process(int slot, int worker);

    /** Takes in the chunk's result. Calls do not overlap, and follow the order of the claims. */
    void commit(int slot);
  }

  private static final int SLOTS_PER_THREAD = 3;

  private final int count;
  private final List<Thread> helpers = new ArrayList<>();
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final boolean[] processed;
  private final @Nullable Throwable[] failures;

  private @Nullable Job job;
  private @Nullable Throwable failure;
  private long claimed;
  private long committed;
  private int busy;
  private boolean exhausted;
  private boolean committing;
  private boolean closed;

  public Workers(int count) {
    this.count = count;
    processed = new boolean[count * SLOTS_PER_THREAD];
    failures = new Throwable[processed.length];
  }

  public int count() {
    return count;
  }

  public int slots() {
    return processed.length;
  }

  /** Runs the job to its end. The calling thread is worker 0. */
  public void run(Job newJob) {
    lock.lock();
    try {
      job = newJob;
      failure = null;
      claimed = 0;
      committed = 0;
      exhausted = false;
      changed.signalAll();
      while (!exhausted || busy > 0) {
        workOrWait(0);
      }
      job = null;
      DeepStack.rethrow(failure);
    } finally {
      lock.unlock();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void workOrWait(int worker) {
    Job current = job;
    if (current == null || exhausted || claimed - committed == slots()) {
      changed.awaitUninterruptibly();
      return;
    }
    busy++;
    try {
      int slot = (int) (claimed % slots());
      if (current.claim(slot)) {
        // A job of one chunk is not worth a thread.
        if (claimed++ > 0) {
          startHelpers();
        }
        process(current, slot, worker);
        commitReady(current);
      } else {
        exhausted = true;
      }
    } catch (RuntimeException | Error e) {
      failure = failure == null ? e : failure;
      exhausted = true;
    } finally {
      busy--;
      changed.signalAll();
    }
  }

  private void process(Job current, int slot, int worker) {
    processed[slot] = false;
    failures[slot] = null;
    lock.unlock();
    try {
      current.process(slot, worker);
    } catch (RuntimeException | Error e) {
      failures[slot] = e;
    } finally {
      lock.lock();
    }
    processed[slot] = true;
  }

  private void commitReady(Job current) {
    while (!committing
        && failure == null
        && committed < claimed
        && processed[(int) (committed % slots())]) {
      int slot = (int) (committed % slots());
      DeepStack.rethrow(failures[slot]);
      committing = true;
      lock.unlock();
      try {
        current.commit(slot);
      } finally {
        lock.lock();
        committing = false;
      }
      committed++;
      changed.signalAll();
    }
  }

  private void startHelpers() {
    while (helpers.size() < count - 1) {
      int worker = helpers.size() + 1;
      Thread helper =
          new Thread(null, null, "datalog-" + worker, DeepStack.STACK_BYTES) {
            @Override
            public void run() {
              help(worker);
            }
          };
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  private void help(int worker) {
    lock.lock();
    try {
      while (!closed) {
        workOrWait(worker);
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      closed = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
