package dev.decorum.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.cli.Context;
import dev.decorum.cli.Main;
import dev.decorum.tests.Decorum;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  @Timeout(120)
  void answersAgainAfterEachSave() throws InterruptedException {
    decorum.write("mine.dl", "");
    PrintStream both = new PrintStream(screen, true, UTF_8);
    Context context = new Context(Decorum.HOME, folder, System.getenv(), both, both, false, false);
    List<String> line = List.of("check", "--watch", "--no-cache", "--rules", "mine.dl");
    Thread watcher = new Thread(() -> Main.run(line, context));
    watcher.start();
    try {
      assertThat(nextAnswer()).contains("[effect-violation]").doesNotContain("no-rand");

      decorum.write("mine.dl", Project.NO_RAND.replace("calls(", "cals("));
      assertThat(nextAnswer()).contains("mine.dl:2:");

      decorum.write("mine.dl", Project.NO_RAND);
      assertThat(nextAnswer()).contains("noise calls rand");

      decorum.write("src/bus.h", "int scale(int x);\nvoid grow(void);\n#error x");
      assertThat(nextAnswer()).contains("src/bus.h:3:");

      decorum.write("src/new.c", "int rand(void);\nint roll(void) { return rand(); }\n");
      assertThat(nextAnswer()).contains("roll calls rand");
    } finally {
      watcher.interrupt();
      watcher.join();
    }
  }

  private String nextAnswer() throws InterruptedException {
    while (!screen.toString(UTF_8).contains("watching for changes")) {
      Thread.sleep(20);
    }
    String answer = screen.toString(UTF_8);
    screen.reset();
    return answer;
  }
}
