package dev.decorum.dlang.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a body does. */
public final class Event {
  /** The use of a destructor or a copy that never runs, because the value is moved. */
  public static final String MOVED = "moved";

  public final int at;
  public final @Nullable Region region;
  public final Action action;

  /** What becomes of the value that this makes, such as "iterated". Mostly empty. */
  public String use = "";

  /** Whether it lies in a default argument. */
  public boolean defaulted;

  /** Whether it lies in an argument for a {@code lazy} parameter. */
  public boolean deferred;

  Event(int at, @Nullable Region region, Action action) {
    this.at = at;
    this.region = region;
    this.action = action;
  }

  public boolean isUndecided() {
    return Region.isUndecided(region);
  }

  /** The kinds of event. */
  public sealed interface Action {}

  public record Call(Carrier callee, boolean implicit) implements Action {}

  /** A construct of the language, by the name that {@code rules/schema/d.dl} gives it. */
  public record Construct(String name) implements Action {}

  /** Uses a variable that lives outside any frame or object. */
  public record Access(Variable variable) implements Action {}

  /** Uses a variable, or the {@code this}, of the enclosing function {@code owner}. */
  public record Capture(Function owner) implements Action {}

  /** Makes a delegate of a nested function or a lambda. */
  public record Delegate(Function target) implements Action {}

  public record Throw(Aggregate thrown) implements Action {}

  public record Catch(Aggregate caught) implements Action {}

  public record Conversion(Carrier from, Carrier to) implements Action {}

  public record Asm(List<String> attributes) implements Action {}

  public record Doubt(Unresolved cause) implements Action {}
}
