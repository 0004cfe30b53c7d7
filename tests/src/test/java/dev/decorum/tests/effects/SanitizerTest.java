package dev.decorum.tests.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Soundness test: whatever the real-time sanitizer catches, {@code --precise} has reported. */
class SanitizerTest {
  private static final int PROGRAMS = Integer.getInteger("decorum.programs", 12);
  private static final Pattern FRAME = Pattern.compile("#\\d+ .*program\\.cpp:(\\d+)");

  @TempDir Path folder;

  @Test
  void everyViolationAtRunTimeWasReported() {
    int caughtInAll = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String source = new CppProgram(seed, CppProgram.Purpose.RUN).asOneUnit() + driver();
      Decorum decorum = Decorum.in(folder).write("program.cpp", source);
      Set<String> caught = caughtAtRunTime(source.lines().toList());

      List<String> reported =
          decorum
              .run("check", "--precise", "--format=json", "--no-cache", ".", "--", "-std=c++20")
              .findings();
      assertThat(reported).as("seed %d", seed).containsAll(caught);
      caughtInAll += caught.size();
    }
    assertThat(caughtInAll).isGreaterThan(PROGRAMS);
  }

  private static String driver() {
    StringBuilder main = new StringBuilder("int main() {");
    for (int i = 0; i < CppProgram.FUNCTIONS; i++) {
      main.append(" fuel = 30; f").append(i).append("();");
    }
    return main
        + " }\nextern \"C\" const char *__rtsan_default_options() {"
        + " return \"halt_on_error=false:fast_unwind_on_fatal=true\"; }\n";
  }

  /** Returns a finding for the innermost nonblocking function of each stack that is reported. */
  private Set<String> caughtAtRunTime(List<String> lines) {
    Terminal.in(folder)
        .output("clang++-22", "-std=c++20", "-w", "-g", "-fsanitize=realtime", "program.cpp");
    Set<String> caught = new TreeSet<>();
    for (String report :
        Terminal.in(folder).errors(folder + "/a.out").split("ERROR: RealtimeSanitizer", -1)) {
      for (Matcher frame = FRAME.matcher(report); frame.find(); ) {
        int line = Integer.parseInt(frame.group(1));
        if (line > 0 && lines.get(line - 1).contains(CppProgram.NONBLOCKING)) {
          caught.add("program.cpp:" + line + " effect-violation");
          break;
        }
      }
    }
    return caught;
  }
}
