package dev.decorum.datalog.store;

import java.util.Arrays;

/**
 * A range, or a short list of values, for each column of a key. Where keys fill a fair share of
 * their box, as symbols and numbered entities tend to, a key's place in it addresses a table with
 * no hashing or comparing.
 */
final class Box {
  final int[] low;
  final int[] extent;

  /** For each column its values, or none if it has a range. */
  final int[][] lists;

  final int volume;

  Box(int[] low, int[] extent, int[][] lists, int volume) {
    this.low = low;
    this.extent = extent;
    this.lists = lists;
    this.volume = volume;
  }

  /** Sets each key's code to its place, or to -1. Returns whether all are inside. */
  boolean locate(Keys keys, int count) {
    keys.reserve(count);
    int[] places = keys.codes;
    Arrays.fill(places, 0, count, 0);
    int anyOutside = 0;
    for (int c = 0; c < low.length; c++) {
      int[] column = keys.columns[c];
      if (lists[c].length > 0) {
        Arrays.fill(keys.found, 0, count, -1);
        for (int position = 0; position < lists[c].length; position++) {
          mark(column, lists[c][position], position, keys.found, count);
        }
        column = keys.found;
      }
      anyOutside |= refine(places, column, low[c], extent[c], count);
    }
    return anyOutside == 0;
  }

  private static void mark(int[] column, int value, int position, int[] positions, int count) {
    for (int i = 0; i < count; i++) {
      int difference = column[i] ^ value;
      positions[i] += (position + 1) & ~((difference | -difference) >> 31);
    }
  }

  private static int refine(int[] places, int[] column, int from, int width, int count) {
    int anyOutside = 0;
    for (int i = 0; i < count; i++) {
      int offset = column[i] - from;
      int outside = (offset | (width - 1 - offset) | places[i]) >> 31;
      places[i] = (places[i] * width + offset) | outside;
      anyOutside |= outside;
    }
    return anyOutside;
  }
}
