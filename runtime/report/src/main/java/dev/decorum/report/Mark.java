package dev.decorum.report;

/**
 * What a JSON report keeps of a finding, for a later run to know it by.
 *
 * @param file the path as the report shows it
 * @param context a digest of the source line; with the file, it tells look-alikes apart
 */
record Mark(String fingerprint, String file, String context) {
  static final char BEFORE_OCCURRENCE = ':';

  /** Returns the part of the fingerprint that look-alike findings share. */
  String likeness() {
    int end = fingerprint.lastIndexOf(BEFORE_OCCURRENCE);
    return end < 0 ? fingerprint : fingerprint.substring(0, end);
  }
}
