package dev.decorum.tests.effects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs a compiler or another program that a test compares with. */
final class Tool {
  private Tool() {}

  /** Returns standard output and standard error together, and fails unless the tool succeeds. */
  static String run(Path directory, String... command) throws IOException, InterruptedException {
    return run(directory, List.of(command));
  }

  static String run(Path directory, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s printed:%n%s", command, output).isZero();
    return output;
  }
}
