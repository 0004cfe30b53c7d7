package dev.decorum.dlang.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has function attributes: a function, or a function type as it is written. */
public sealed interface Carrier permits Function, Carrier.Written {

  /**
   * A function pointer or delegate type.
   *
   * @param words the names of the core attributes on it, in order
   * @param label for the type of a variable or an alias, the labels and blocks around it
   */
  record Written(List<String> words, @Nullable AttributeScope label) implements Carrier {}
}
