package dev.decorum.datalog.store;

import java.util.HashMap;
import java.util.Map;

/** The records of one run. A reference is a record's number in its width's table, plus one. */
public final class RecordTable {
  public static final int NIL = 0;

  private final Map<Integer, Interner> byWidth = new HashMap<>();

  public Interner ofWidth(int width) {
    Interner table = byWidth.get(width);
    if (table == null) {
      table = new Interner(width);
      byWidth.put(width, table);
    }
    return table;
  }

  /** Gives up the table's memory for good. */
  public void release() {
    byWidth.clear();
  }

  public int pack(int... fields) {
    return ofWidth(fields.length).intern(fields) + 1;
  }
}
