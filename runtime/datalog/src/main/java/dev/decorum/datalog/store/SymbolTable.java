package dev.decorum.datalog.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.util.Encodings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers symbols. Those that the caller supplied stay in its list, and the rest are kept as UTF-8,
 * which is also what Soufflé's string functors count in. Reading is safe while nothing is added.
 */
public final class SymbolTable {
  private static final int MAX_PAGE_BYTES = 1 << 22;

  private final List<String> supplied;
  private final int suppliedCount;
  private final List<byte[]> pages = new ArrayList<>(List.of(new byte[1 << 12]));
  private int pageUsed;

  /** The page, start and length of each symbol that was not supplied. */
  private int[] places = new int[3 * 64];

  private int size;

  /** A symbol's hash above its number plus one. Empty until a symbol is first looked up. */
  private long[] slots = {};

  public SymbolTable(List<String> supplied) {
    this.supplied = supplied;
    suppliedCount = supplied.size();
    size = suppliedCount;
  }

  /**
   * Returns what {@link String#hashCode} gives for the text, which a supplied string has cached.
   */
  public static int hash(byte[] bytes, int from, int to) {
    int hash = 0;
    int at = from;
    int any = 0;
    for (; at + 4 <= to; at += 4) {
      any |= bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3];
      hash =
          hash * 923_521
              + (bytes[at] * 29_791 + bytes[at + 1] * 961 + bytes[at + 2] * 31 + bytes[at + 3]);
    }
    for (; at < to; at++) {
      any |= bytes[at];
      hash = hash * 31 + bytes[at];
    }
    return any >= 0 ? hash : new String(bytes, from, to - from, UTF_8).hashCode();
  }

  public int intern(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return intern(bytes, 0, bytes.length, text.hashCode(), false);
  }

  public int intern(byte[] bytes, int from, int to) {
    return intern(bytes, from, to, hash(bytes, from, to), false);
  }

  /** Numbers a symbol from a file, which is taken as Latin-1 if it is not UTF-8. */
  public int internRead(byte[] bytes, int from, int to, int hash) {
    return intern(bytes, from, to, hash, true);
  }

  private int intern(byte[] bytes, int from, int to, int hash, boolean decode) {
    if (size >= slots.length / 8 * 5) {
      grow();
    }
    int mask = slots.length - 1;
    int at = home(hash) & mask;
    for (long slot = slots[at]; slot != 0; slot = slots[at]) {
      if ((int) (slot >>> 32) == hash && spells((int) slot - 1, bytes, from, to)) {
        return (int) slot - 1;
      }
      at = (at + 1) & mask;
    }
    if (decode && !isAscii(bytes, from, to)) {
      return intern(Encodings.decode(bytes, from, to));
    }
    store(bytes, from, to - from);
    slots[at] = (long) hash << 32 | ++size;
    return size - 1;
  }

  /** Brings a hash's slot into the cache. The caller keeps the result only so that it is read. */
  public int touch(int hash) {
    return slots.length == 0 ? 0 : (int) slots[home(hash) & (slots.length - 1)];
  }

  public String text(int number) {
    return number >= 0 && number < suppliedCount
        ? supplied.get(number)
        : new String(bytes(number), UTF_8);
  }

  public byte[] bytes(int number) {
    if (number < 0 || number >= size) {
      throw new DatalogException(
          "the number " + number + " is used as a symbol, but no symbol has it",
          "make a symbol of a number with to_string, not with as");
    }
    if (number < suppliedCount) {
      return supplied.get(number).getBytes(UTF_8);
    }
    int place = 3 * (number - suppliedCount);
    int start = places[place + 1];
    return Arrays.copyOfRange(pages.get(places[place]), start, start + places[place + 2]);
  }

  public int compare(int left, int right) {
    return left == right ? 0 : Arrays.compareUnsigned(bytes(left), bytes(right));
  }

  /** Gives up the table's memory for good. */
  public void release() {
    pages.clear();
    places = new int[0];
    slots = new long[0];
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    int any = 0;
    for (int at = from; at < to; at++) {
      any |= bytes[at];
    }
    return any >= 0;
  }

  private static int home(int hash) {
    return Keys.mix(Keys.mix(hash, 0), 0);
  }

  private boolean spells(int number, byte[] bytes, int from, int to) {
    if (number < suppliedCount) {
      byte[] own = bytes(number);
      return Arrays.equals(own, 0, own.length, bytes, from, to);
    }
    int place = 3 * (number - suppliedCount);
    int start = places[place + 1];
    return Arrays.equals(
        pages.get(places[place]), start, start + places[place + 2], bytes, from, to);
  }

  private void store(byte[] bytes, int from, int length) {
    byte[] page = pages.get(pages.size() - 1);
    if (length > page.length - pageUsed) {
      page = new byte[Math.max(length, (int) Math.min(MAX_PAGE_BYTES, 2L * page.length))];
      pages.add(page);
      pageUsed = 0;
    }
    System.arraycopy(bytes, from, page, pageUsed, length);
    int place = 3 * (size - suppliedCount);
    if (place + 3 > places.length) {
      places = Arrays.copyOf(places, Relation.grown(places.length));
    }
    places[place] = pages.size() - 1;
    places[place + 1] = pageUsed;
    places[place + 2] = length;
    pageUsed += length;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[Keys.capacityFor(size * 3L / 2 + 256)];
    for (long slot : old) {
      if (slot != 0) {
        enter(slot);
      }
    }
    for (int number = 0; old.length == 0 && number < suppliedCount; number++) {
      enter((long) supplied.get(number).hashCode() << 32 | (number + 1));
    }
  }

  private void enter(long slot) {
    int mask = slots.length - 1;
    int at = home((int) (slot >>> 32)) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }
}
