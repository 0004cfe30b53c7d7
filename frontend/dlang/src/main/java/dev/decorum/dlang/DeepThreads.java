package dev.decorum.dlang;

import dev.decorum.dlang.syntax.Limits;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Threads whose stack suffices for the deepest code that the limits allow. */
final class DeepThreads {
  private DeepThreads() {}

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "d-front-end", Limits.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  static <T> T await(Future<T> work) throws InterruptedException {
    try {
      return work.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(
          "cannot analyze D: " + failure.getCause(), failure.getCause());
    }
  }
}
