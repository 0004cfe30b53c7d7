package dev.decorum.facts;

/**
 * The facts of one unit, in the form that front ends write and the cache and bundles keep.
 *
 * <p>Facts come in <em>fragments</em>. A fragment with a digest means the same in every unit, so it
 * is loaded once however many units hold it: that is how an inline function in a header costs
 * memory only once. Unless its width is given, a number is an unsigned LEB128.
 *
 * <pre>
 * unit     = "DCUF" version localEntityCount stringCount string* fragmentCount fragment*
 * string   = byteCount utf8
 * fragment = digest(8 bytes, little-endian; 0 if not to be shared) byteCount siteCount tuple*
 * tuple    = relationString arity value*
 * value    = (payload * 8 + {@link Tag tag}), then 8 more bytes for a GLOBAL_ENTITY
 * </pre>
 *
 * <p>{@link FactWriter} and the clang plugin write it; {@link FactStore} reads it.
 */
public final class UnitFacts {
  static final int MAGIC = 'D' | 'C' << 8 | 'U' << 16 | 'F' << 24;
  static final int VERSION = 1;

  /** How a value's payload becomes a number in the whole program. Stored by position. */
  enum Tag {
    /** A signed number, zigzag-encoded. */
    NUMBER,
    /** The index of a string. */
    SYMBOL,
    /** The index of a string that is an absolute path, and moves with the checkout. */
    PATH,
    /** The index of a site in its fragment. */
    SITE,
    /** An entity that is the same in every unit that gives the same 64-bit key. */
    GLOBAL_ENTITY,
    /** The index of an entity that no other unit can name. */
    LOCAL_ENTITY,
    /** The fragment that holds the tuple. */
    FRAGMENT,
    /** The unit that holds the tuple. */
    UNIT
  }

  private final byte[] bytes;

  /** Wraps {@code bytes} without copying or checking them. */
  public UnitFacts(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the encoded facts, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }
}
