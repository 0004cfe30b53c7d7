package dev.decorum.cli;

import dev.decorum.report.Format;

/** The forms of every answer but a report of findings. */
enum TextOrJson {
  TEXT,
  JSON;

  Format format() {
    return this == TEXT ? Format.TEXT : Format.JSON;
  }
}
