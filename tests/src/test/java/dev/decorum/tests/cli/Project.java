package dev.decorum.tests.cli;

import dev.decorum.tests.Decorum;
import java.nio.file.Path;

/** A program of two C files, with one violation whose cause lies in the other file. */
final class Project {
  static final String MIXER =
      """
      #include "bus.h"
      void render(void) __attribute__((nonblocking)) {
        scale(2);
        grow();
      }
      """;
  static final String BUS =
      """
      #include "bus.h"
      void *malloc(__SIZE_TYPE__);
      int rand(void);
      int scale(int x) { return 2 * x; }
      void grow(void) { malloc(8); }
      int noise(void) { return rand(); }
      """;
  static final String NO_RAND =
      """
      finding("no-rand", "warning", site, cat(name, " calls rand")) :-
          calls(caller, callee, site), function(callee, "rand"), function(caller, name).
      """;
  static final String VIOLATION = "src/mixer.c:4 effect-violation";

  private Project() {}

  static Decorum in(Path folder) {
    return Decorum.in(folder)
        .write(".git/HEAD", "")
        .write("src/bus.h", "int scale(int x);\nvoid grow(void);\n")
        .write("src/bus.c", BUS)
        .write("src/mixer.c", MIXER);
  }
}
