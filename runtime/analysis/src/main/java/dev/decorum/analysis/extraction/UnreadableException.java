package dev.decorum.analysis.extraction;

import java.io.IOException;

/** Stored bytes are not what this release writes. The message completes "the file is". */
final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1;

  UnreadableException(String state) {
    super(state);
  }

  static UnreadableException damaged() {
    return new UnreadableException("damaged");
  }
}
