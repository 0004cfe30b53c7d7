package dev.decorum.facts;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers strings from 0, in the order of their first use. */
public final class Symbols {
  private final ObjectIntHashMap<String> numbers = new ObjectIntHashMap<>();
  private final List<String> strings = new ArrayList<>();

  public int intern(String string) {
    int slot = numbers.indexOf(string);
    if (numbers.indexExists(slot)) {
      return numbers.indexGet(slot);
    }
    numbers.indexInsert(slot, string, strings.size());
    strings.add(string);
    return strings.size() - 1;
  }

  /** Returns a live view of the strings, each at its number. */
  public List<String> strings() {
    return Collections.unmodifiableList(strings);
  }
}
