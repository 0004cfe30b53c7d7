package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A module, label, block, aggregate or body, with the attributes that it applies. */
public final class AttributeScope {
  public final String kind;
  public final int at;
  public final @Nullable AttributeScope parent;
  public final List<Attribute> attributes;

  /** Where the names in the attributes are looked up. */
  public final Scope names;

  public AttributeScope(
      String kind,
      int at,
      @Nullable AttributeScope parent,
      List<Attribute> attributes,
      Scope names) {
    this.kind = kind;
    this.at = at;
    this.parent = parent;
    this.attributes = attributes;
    this.names = names;
  }
}
