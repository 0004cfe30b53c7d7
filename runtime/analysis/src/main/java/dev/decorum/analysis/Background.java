package dev.decorum.analysis;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work on a thread of its own, which fails as if it had run on the thread that awaits it. */
final class Background<T> {
  private static final long STACK_BYTES = 64L << 20;

  private final FutureTask<T> task;

  private Background(Callable<T> work) {
    task = new FutureTask<>(work);
  }

  static <T> Background<T> start(Callable<T> work) {
    Background<T> background = new Background<>(work);
    Thread thread = new Thread(null, background.task, "decorum-background", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return background;
  }

  T await() throws IOException, InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException wrapper) {
      Throwable failure = wrapper.getCause();
      if (failure instanceof IOException checked) {
        throw checked;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(wrapper);
    }
  }
}
