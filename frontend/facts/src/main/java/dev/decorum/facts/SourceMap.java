package dev.decorum.facts;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the position of a site. */
public final class SourceMap {
  private final Table sites;
  private final int[] rowOfSite;
  private final List<String> symbols;

  SourceMap(Table sites, int siteCount, Symbols symbols) {
    this.sites = sites;
    this.symbols = symbols.strings();
    rowOfSite = new int[siteCount + 1];
    Arrays.fill(rowOfSite, -1);
    for (int row = 0; row < sites.rows(); row++) {
      int site = sites.get(row, 0);
      int file = sites.get(row, 1);
      if (site >= 0 && site <= siteCount && file >= 0 && file < this.symbols.size()) {
        rowOfSite[site] = row;
      }
    }
  }

  /** Returns null for a number that is no site, which a user's rule can make up. */
  public @Nullable Position positionOf(int site) {
    if (site < 0 || site >= rowOfSite.length || rowOfSite[site] < 0) {
      return null;
    }
    int row = rowOfSite[site];
    return new Position(symbols.get(sites.get(row, 1)), sites.get(row, 2), sites.get(row, 3));
  }
}
