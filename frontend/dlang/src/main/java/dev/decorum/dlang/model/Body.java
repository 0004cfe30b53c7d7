package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What was seen while walking one function, or one expression that never runs. */
public final class Body {
  public final @Nullable Function function;
  public final List<Event> events = new ArrayList<>();
  public @Nullable Region region;

  /** Whether a compiler would accept what was walked. */
  public Truth compiles = Truth.YES;

  /** Whether a {@code static assert} that fails may be active. */
  public boolean mayBeRefused;

  /** Whether a member is used without the object that it needs, as only {@code typeof} allows. */
  public boolean lacksObject;

  /** The common type of the {@code return} statements so far. */
  public @Nullable Type returned;

  public @Nullable Unresolved returnFailure;
  public boolean returnsLvalues = true;

  /** What each {@code return} names: a local variable, or else its own position. */
  public final Set<Object> results = new HashSet<>();

  /** The copies of returned locals, which are not made if all returns name the same one. */
  public final List<Event> resultCopies = new ArrayList<>(0);

  /** Whether a {@code return} that may not be compiled gave {@link #returned}. */
  public boolean returnedUndecided;

  /** Whether a constructor calls another with {@code this(...)} or {@code super(...)}. */
  public boolean constructsBase;

  /** The jumps that were seen, and that no loop or {@code switch} has taken as its own yet. */
  public final List<Stmt.Jump> jumps = new ArrayList<>(0);

  /** The structs whose fields are being compared, since they may hold arrays of themselves. */
  public final List<Aggregate> comparing = new ArrayList<>(0);

  public Body(@Nullable Function function) {
    this.function = function;
  }

  public Event add(int at, Event.Action action) {
    Event event = new Event(at, region, action);
    events.add(event);
    return event;
  }

  public Event construct(int at, String name) {
    return add(at, new Event.Construct(name));
  }

  /** Records that something could not be resolved. */
  public void doubt(int at, Unresolved cause) {
    add(at, new Event.Doubt(cause));
    judge(cause.isError() ? Truth.NO : Truth.UNKNOWN);
  }

  /** Records whether a part compiles. */
  public void judge(Truth part) {
    compiles = compiles.and(part == Truth.NO && isUndecided() ? Truth.UNKNOWN : part);
  }

  /** Whether what was walked outside any function reads something that only running code has. */
  public boolean needsRunningCode() {
    return lacksObject
        || events.stream()
            .anyMatch(
                event ->
                    event.action instanceof Event.Capture
                        || (event.action instanceof Event.Access access
                            && !access.variable().isConstant()));
  }

  public boolean isUndecided() {
    return Region.isUndecided(region);
  }

  /** Forgets all but the first {@code count} events, because their code is never evaluated. */
  public void forgetAfter(int count) {
    events.subList(count, events.size()).clear();
  }

  /** Walks a part inside a new region. */
  public <T> T within(@Nullable Region inner, Supplier<T> part) {
    Region outer = region;
    region = inner;
    try {
      return part.get();
    } finally {
      region = outer;
    }
  }

  public Region undecided(Unresolved cause) {
    Region inner = new Region(Region.UNDECIDED, region);
    inner.cause = cause;
    return inner;
  }
}
