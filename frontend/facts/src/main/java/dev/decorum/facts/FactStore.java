package dev.decorum.facts;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a whole program, as tables of numbers. Numbering follows the order of loading, so
 * units must be loaded in a fixed order. Not safe for use by several threads.
 *
 * <p>Units, fragments, sites and entities are each numbered from 1.
 */
public final class FactStore {
  private static final int EMPTY_SET = 0;

  private final Symbols symbols = new Symbols();
  private final Map<String, Table> tables = new TreeMap<>();
  private final LongIntHashMap entitiesByKey = new LongIntHashMap();
  private final LongIntHashMap fragmentsByDigest = new LongIntHashMap();
  private final IntArrayList holdersOfFragment = IntArrayList.from(EMPTY_SET);

  /** Maps a set of units to the same set with the unit that is being loaded. */
  private final IntIntHashMap widenedSets = new IntIntHashMap();

  /** Maps the digest that a fragment came with to that of its content in this store. */
  private final @Nullable LongLongHashMap ownDigests;

  private int units;
  private int unitSets;
  private int sites;
  private int entities;

  public FactStore() {
    this(false);
  }

  /**
   * Starts an empty store.
   *
   * @param mixesCheckouts whether units come from several copies of the sources. A fragment's
   *     digest covers its paths, so each is then digested again, as it is after relocation.
   */
  public FactStore(boolean mixesCheckouts) {
    ownDigests = mixesCheckouts ? new LongLongHashMap() : null;
  }

  /**
   * Adds one unit.
   *
   * @param parts its facts; local entities of one part are unknown to the others
   * @param relocate maps each path in the facts to where that file is now
   * @return the unit's number
   * @throws InputException if a part is damaged or from another version
   */
  public int load(
      String name, String language, List<UnitFacts> parts, UnaryOperator<String> relocate) {
    int unit = ++units;
    widenedSets.clear();
    add("unit", unit, name, language);
    for (UnitFacts part : parts) {
      new UnitDecoder(this, unit, name, part, relocate).decode();
    }
    return unit;
  }

  /** Adds a tuple of strings and integers. */
  public void add(String relation, Object... values) {
    int[] row = new int[values.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = values[i] instanceof String symbol ? symbols.intern(symbol) : (Integer) values[i];
    }
    table(relation, row.length).add(row);
  }

  public Symbols symbols() {
    return symbols;
  }

  /** Returns the relations that have tuples, by name. Call it after the last unit is loaded. */
  public Map<String, Table> tables() {
    if (!tables.containsKey("held_by")) {
      Table heldBy = table("held_by", 2);
      for (int fragment = 1; fragment < holdersOfFragment.size(); fragment++) {
        heldBy.add(fragment, holdersOfFragment.get(fragment));
      }
    }
    return Collections.unmodifiableMap(tables);
  }

  /** Returns the positions of all sites. Call it after the last unit is loaded. */
  public SourceMap sourceMap() {
    return new SourceMap(table("site", 4), sites, symbols);
  }

  Table table(String relation, int arity) {
    return tables.computeIfAbsent(relation, unused -> new Table(arity));
  }

  boolean mixesCheckouts() {
    return ownDigests != null;
  }

  /** Returns the digest by which this store knows a fragment that came with {@code digest}. */
  long identify(long digest, LongSupplier content) {
    if (ownDigests == null || digest == 0) {
      return digest;
    }
    if (!ownDigests.containsKey(digest)) {
      ownDigests.put(digest, content.getAsLong());
    }
    return ownDigests.get(digest);
  }

  /** Records that the current unit holds a fragment. Returns its number if it is new, else 0. */
  int claimFragment(long digest) {
    int known = digest == 0 ? 0 : fragmentsByDigest.get(digest);
    if (known != 0) {
      holdersOfFragment.set(known, withCurrentUnit(holdersOfFragment.get(known)));
      return 0;
    }
    fragmentsByDigest.put(digest, holdersOfFragment.size());
    holdersOfFragment.add(withCurrentUnit(EMPTY_SET));
    return holdersOfFragment.size() - 1;
  }

  /** Reserves {@code count} sites, and returns the first. */
  int reserveSites(int count) {
    sites += count;
    return sites - count + 1;
  }

  int newEntity() {
    return ++entities;
  }

  int entity(long key) {
    int slot = entitiesByKey.indexOf(key);
    if (entitiesByKey.indexExists(slot)) {
      return entitiesByKey.indexGet(slot);
    }
    entitiesByKey.indexInsert(slot, key, newEntity());
    return entities;
  }

  private int withCurrentUnit(int set) {
    int widened = widenedSets.get(set);
    if (widened == 0) {
      widened = ++unitSets;
      widenedSets.put(set, widened);
      widenedSets.put(widened, widened);
      table("unit_set", 3).add(widened, units, set);
    }
    return widened;
  }
}
