package dev.decorum.facts;

/** One value in a fact, valid only with the {@link FactWriter} that made it. */
public final class Term {
  final long encoded;
  final long key;

  Term(long encoded, long key) {
    this.encoded = encoded;
    this.key = key;
  }
}
