package dev.decorum.datalog.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task on a thread whose stack is deep enough for any input within the stated limits. */
public abstract class DeepStack<T> {
  /** Only the pages that are touched take memory. */
  static final long STACK_BYTES = 512L << 20;

  private @Nullable T result;
  private @Nullable Throwable failure;

  protected abstract T compute();

  /** Waits for the result. An interrupt is passed on to the task. */
  public final T call() {
    Thread thread =
        new Thread(null, null, "datalog", STACK_BYTES) {
          @Override
          public void run() {
            try {
              result = compute();
            } catch (RuntimeException | Error e) {
              failure = e;
            }
          }
        };
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow(failure);
    return Objects.requireNonNull(result);
  }

  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}
