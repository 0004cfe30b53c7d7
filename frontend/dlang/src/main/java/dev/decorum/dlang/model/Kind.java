package dev.decorum.dlang.model;

/** The shapes of types. Sizes are those of a 64-bit target. */
public enum Kind {
  BOOL(1),
  BYTE(1),
  UBYTE(1),
  CHAR(1),
  SHORT(2),
  USHORT(2),
  WCHAR(2),
  INT(4),
  UINT(4),
  DCHAR(4),
  LONG(8),
  ULONG(8),
  FLOAT(4),
  DOUBLE(8),
  REAL(16),
  IFLOAT(4),
  IDOUBLE(8),
  IREAL(16),
  CFLOAT(8),
  CDOUBLE(16),
  CREAL(32),
  CENT(16),
  UCENT(16),
  VOID(1),
  NULL(8),
  NORETURN(0),
  POINTER(8),
  SLICE(16),
  STATIC_ARRAY(0),
  MAP(8),
  VECTOR(0),
  STRUCT(0),
  CLASS(8),
  ENUM(0),
  FUNCTION(0),
  FUNCTION_POINTER(8),
  DELEGATE(16),
  /** A lambda whose parameters have no types yet. */
  LAMBDA(0),
  UNKNOWN(0);

  private final int size;

  Kind(int size) {
    this.size = size;
  }

  public int size() {
    return size;
  }

  public boolean isIntegral() {
    return compareTo(ULONG) <= 0;
  }

  public boolean isFloating() {
    return compareTo(FLOAT) >= 0 && compareTo(CREAL) <= 0;
  }

  public boolean isArithmetic() {
    return compareTo(CREAL) <= 0;
  }

  /** Whether a keyword names it. */
  public boolean isBasic() {
    return compareTo(VOID) <= 0;
  }

  public boolean isCharacter() {
    return this == CHAR || this == WCHAR || this == DCHAR;
  }

  public boolean isSigned() {
    return this == BYTE || this == SHORT || this == INT || this == LONG;
  }

  /** Returns the greatest value of an integral kind; that of {@code ulong} reads as -1. */
  public long max() {
    return this == BOOL
        ? 1
        : this == DCHAR ? 0x10FFFF : -1L >>> (64 - 8 * size + (isSigned() ? 1 : 0));
  }

  public long min() {
    return isSigned() ? ~max() : 0;
  }

  /** Returns what is left of a number that is stored in this integral kind. */
  public long truncate(long number) {
    int spare = 64 - 8 * size;
    return this == BOOL
        ? (number == 0 ? 0 : 1)
        : isSigned() ? number << spare >> spare : number << spare >>> spare;
  }
}
