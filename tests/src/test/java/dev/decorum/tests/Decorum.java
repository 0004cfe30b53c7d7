package dev.decorum.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.decorum.cli.Context;
import dev.decorum.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the command line in the test's own process: {@code Decorum.in(folder).run("check")}. */
public record Decorum(Path directory, Map<String, String> environment) {
  /** The repository's root. */
  public static final Path HOME =
      Path.of(System.getProperty("decorum.home")).toAbsolutePath().normalize();

  public static Decorum in(Path directory) {
    return new Decorum(directory, System.getenv());
  }

  /** Whether {@code --engine souffle} can work here. */
  public static boolean hasSouffle() {
    return !System.getenv().getOrDefault("SOUFFLE", "").isEmpty()
        || Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "souffle")));
  }

  public Decorum with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Decorum(directory, changed);
  }

  /** Writes a file under the working directory. */
  public Decorum write(String name, String content) {
    try {
      Path file = directory.resolve(name);
      Files.createDirectories(file.getParent());
      Files.writeString(file, content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a shell script that can be run. */
  public Decorum writeScript(String name, String commands) {
    write(name, "#!/bin/sh\n" + commands + "\n");
    assertThat(directory.resolve(name).toFile().setExecutable(true)).isTrue();
    return this;
  }

  public Outcome run(String... arguments) {
    return run(List.of(arguments));
  }

  public Outcome run(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Context context =
        new Context(
            HOME,
            directory,
            environment,
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false,
            false);
    int status = Main.run(arguments, context);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** What a run left behind. */
  public record Outcome(int status, String out, String err) {
    public JsonNode json() {
      try {
        if (!out.isBlank()) {
          return new ObjectMapper().readTree(out);
        }
      } catch (JsonProcessingException e) {
        throw new AssertionError("malformed JSON in " + this, e);
      }
      throw new AssertionError("no JSON in " + this);
    }

    /** Returns "file:line rule" for each finding in a JSON report. */
    public List<String> findings() {
      List<String> findings = new ArrayList<>();
      for (JsonNode f : json().path("findings")) {
        findings.add(f.get("file").asText() + ":" + f.get("line") + " " + f.get("rule").asText());
      }
      return findings;
    }
  }
}
