package dev.decorum.dlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, or the variable of a {@code foreach}, an {@code if} or a {@code catch}.
 *
 * @param variadic whether {@code ...} follows; with no type and no name, it stands alone
 */
public record Parameter(
    int at,
    List<Attribute> attributes,
    @Nullable Expr type,
    String name,
    @Nullable Expr fallback,
    boolean variadic) {

  public boolean is(String storageClass) {
    return Attribute.has(attributes, storageClass);
  }
}
