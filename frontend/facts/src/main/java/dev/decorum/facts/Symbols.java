package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Numbers strings from 0, in the order of their first use. They are kept as UTF-8 in large pages,
 * since millions of small objects would keep the garbage collector busy for the whole run.
 */
public final class Symbols {
  private static final int FIRST_PAGE_BYTES = 1 << 12;
  private static final int PAGE_DOUBLINGS = 10;

  /** A string's key is its hash code above the count of earlier strings with that code. */
  private final LongIntHashMap numbers = new LongIntHashMap();

  private final List<byte[]> pages = new ArrayList<>();
  private byte[] page = {};
  private int pageUsed;

  /** The page, start and end of each string. */
  private final IntArrayList places = new IntArrayList();

  public int intern(String string) {
    byte[] bytes = string.getBytes(UTF_8);
    for (long key = (long) string.hashCode() << Integer.SIZE; ; key++) {
      int slot = numbers.indexOf(key);
      if (!numbers.indexExists(slot)) {
        numbers.indexInsert(slot, key, numbers.size());
        store(bytes);
        return numbers.size() - 1;
      }
      if (spells(numbers.indexGet(slot), bytes)) {
        return numbers.indexGet(slot);
      }
    }
  }

  /** Returns a live view of the strings, each at its number. */
  public List<String> strings() {
    return new AbstractList<>() {
      @Override
      public String get(int number) {
        int place = 3 * Objects.checkIndex(number, size());
        int start = places.get(place + 1);
        byte[] bytes = pages.get(places.get(place));
        return new String(bytes, start, places.get(place + 2) - start, UTF_8);
      }

      @Override
      public int size() {
        return numbers.size();
      }
    };
  }

  private boolean spells(int number, byte[] bytes) {
    int place = 3 * number;
    byte[] own = pages.get(places.get(place));
    return Arrays.equals(own, places.get(place + 1), places.get(place + 2), bytes, 0, bytes.length);
  }

  private void store(byte[] bytes) {
    if (bytes.length >= page.length - pageUsed) {
      int usual = FIRST_PAGE_BYTES << Math.min(PAGE_DOUBLINGS, pages.size());
      page = new byte[Math.max(bytes.length, usual)];
      pages.add(page);
      pageUsed = 0;
    }
    System.arraycopy(bytes, 0, page, pageUsed, bytes.length);
    places.add(pages.size() - 1, pageUsed, pageUsed + bytes.length);
    pageUsed += bytes.length;
  }
}
