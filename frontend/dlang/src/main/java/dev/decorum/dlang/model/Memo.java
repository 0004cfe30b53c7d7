package dev.decorum.dlang.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A result that is computed when it is first needed. It notices when it needs itself. */
public final class Memo<T> {
  /** A cycle may be open only because of who asked first, so others get a few tries. */
  private static final int TRIES_AFTER_CYCLE = 3;

  private @Nullable T result;
  private @Nullable Unresolved failure;
  private boolean running;
  private int tries;

  public T get(String name, Supplier<T> computation) {
    if (result != null) {
      return result;
    }
    if (failure != null) {
      throw failure;
    }
    if (running) {
      throw Unresolved.cycle(name);
    }
    running = true;
    try {
      T computed = computation.get();
      result = computed;
      return computed;
    } catch (Unresolved unresolved) {
      failure = unresolved.isCycle() && ++tries < TRIES_AFTER_CYCLE ? null : unresolved;
      throw unresolved;
    } finally {
      running = false;
    }
  }

  public void set(T value) {
    result = value;
    failure = null;
  }

  public void fail(Unresolved cause) {
    result = null;
    failure = cause;
  }

  public boolean isSet() {
    return result != null;
  }

  public boolean isRunning() {
    return running;
  }
}
