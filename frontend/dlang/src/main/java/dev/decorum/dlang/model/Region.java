package dev.decorum.dlang.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a body in which things may count differently; see {@code d_region} in the schema. */
public final class Region {
  public static final String UNDECIDED = "undecided";

  public final String kind;
  public final @Nullable Region parent;

  /** What the handlers of a {@code try} catch. */
  public final List<Aggregate> caught = new ArrayList<>();

  /** The region whose exceptions lead to a handler. */
  public @Nullable Region guarded;

  /** Why it is not known whether an undecided region is compiled. */
  public @Nullable Unresolved cause;

  public Region(String kind, @Nullable Region parent) {
    this.kind = kind;
    this.parent = parent;
  }

  static boolean isUndecided(@Nullable Region region) {
    return region != null && (region.kind.equals(UNDECIDED) || isUndecided(region.parent));
  }
}
