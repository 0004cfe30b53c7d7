package dev.decorum.analysis.extraction;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/** Runs numbered tasks on several threads. The first failure stops them all. */
final class Workers {
  /** What a supplier of task numbers returns when none is left. */
  static final int NONE = -1;

  interface Task {
    void run(int number) throws IOException, InterruptedException;
  }

  private Workers() {}

  /** Runs the tasks from 0 to {@code count - 1}. */
  static void run(int threads, int count, Task task) throws IOException, InterruptedException {
    AtomicInteger next = new AtomicInteger();
    run(
        Math.min(threads, count),
        () -> {
          int number = next.getAndIncrement();
          return number < count ? number : NONE;
        },
        task);
  }

  /** Runs the tasks that {@code next} hands out. No thread is left when this returns. */
  static void run(int threads, IntSupplier next, Task task)
      throws IOException, InterruptedException {
    if (threads <= 1) {
      drain(next, task);
      return;
    }
    BlockingQueue<FutureTask<Boolean>> ended = new LinkedBlockingQueue<>();
    List<Thread> started = new ArrayList<>();
    try {
      for (int i = 0; i < threads; i++) {
        FutureTask<Boolean> work =
            new FutureTask<>(() -> drain(next, task)) {
              @Override
              protected void done() {
                ended.add(this);
              }
            };
        started.add(new Thread(work, "extraction-" + i));
        started.get(i).start();
      }
      for (int i = 0; i < threads; i++) {
        ended.take().get();
      }
    } catch (ExecutionException e) {
      rethrow(e);
    } finally {
      started.forEach(Thread::interrupt);
      for (Thread thread : started) {
        thread.join();
      }
    }
  }

  private static boolean drain(IntSupplier next, Task task)
      throws IOException, InterruptedException {
    for (int number = next.getAsInt(); number != NONE; number = next.getAsInt()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      task.run(number);
    }
    return true;
  }

  private static void rethrow(ExecutionException failure) throws IOException, InterruptedException {
    Throwable cause = failure.getCause();
    if (cause instanceof IOException e) {
      throw e;
    }
    if (cause instanceof InterruptedException e) {
      throw e;
    }
    if (cause instanceof Error e) {
      throw e;
    }
    throw cause instanceof RuntimeException e ? e : new IllegalStateException(failure);
  }
}
