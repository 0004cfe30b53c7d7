package dev.decorum.analysis.extraction;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;

/** What a block holds; see {@link Encoder}. */
enum BlockKind {
  PART("DCPT"),
  CACHE_ENTRY("DCCE"),
  ANSWER("DCAN"),
  BUNDLE_INDEX("DCBI"),
  BATCH("DCBA"),
  BATCH_RESULT("DCBR");

  final int mark;

  BlockKind(String letters) {
    mark = ByteBuffer.wrap(letters.getBytes(US_ASCII)).getInt();
  }
}
