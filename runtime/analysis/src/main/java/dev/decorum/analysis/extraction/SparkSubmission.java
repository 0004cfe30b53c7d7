package dev.decorum.analysis.extraction;

import static dev.decorum.analysis.extraction.DriverProtocol.DONE;
import static dev.decorum.analysis.extraction.DriverProtocol.FAILED;

import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the optional module {@code runtime/spark} as a Spark application. It gets a process of its
 * own, with the cluster's own Spark, so that Decorum needs none of Spark's libraries.
 */
final class SparkSubmission {
  private static final String MAIN_CLASS = "dev.decorum.spark.Driver";

  /** Spark logs this, and waits, for as long as no worker has room. */
  private static final String WAITING = "has not accepted any resources";

  /** The packages of the JDK that Spark's own launcher opens for its core. */
  private static final List<String> OPENED =
      List.of("java.lang", "java.lang.invoke", "java.nio", "java.net", "java.util", "sun.nio.ch");

  private final ExtractionSettings settings;
  private final String master;
  private final FrontEnds frontEnds;
  private final Log log;

  SparkSubmission(ExtractionSettings settings, String master, FrontEnds frontEnds, Log log) {
    this.settings = settings;
    this.master = master;
    this.frontEnds = frontEnds;
    this.log = log;
  }

  /** Turns each batch in the folder into a result, and reports its number once. */
  void run(Path folder, int batches, Workers.Task finished)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command(folder, batches)).redirectErrorStream(true);
    builder.environment().putAll(settings.environment);
    // The driver ends by itself when its standard input closes, however this process ends.
    Process driver = builder.directory(folder.toFile()).start();
    int done = 0;
    String failure = "its driver ended early";
    try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(DONE)) {
          finished.run(Integer.parseInt(line.substring(DONE.length())));
          done++;
        } else if (line.startsWith(FAILED)) {
          failure = line.substring(FAILED.length());
        } else if (line.contains(WAITING)) {
          log.notice("waiting for a worker of " + master + " with a free core and enough memory");
        } else {
          log.detail("spark: " + line);
        }
      }
    } finally {
      driver.getOutputStream().close();
      driver.waitFor();
    }
    if (done < batches) {
      throw new InputException(
          "extraction on %s failed: %s; --verbose shows Spark's log".formatted(master, failure));
    }
  }

  private List<String> command(Path folder, int batches) {
    Path module = module();
    Path spark = sparkHome(module);
    String configuration =
        settings.environment.getOrDefault("SPARK_CONF_DIR", spark.resolve("conf").toString());
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    OPENED.forEach(name -> words.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    words.addAll(List.of("-cp", configuration + ":" + spark.resolve("jars") + "/*"));
    words.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
    words.addAll(List.of("--deploy-mode", "client", "--class", MAIN_CLASS, "--jars", jars()));
    words.addAll(List.of(module.toUri().toString(), folder.toString(), String.valueOf(batches)));
    return words;
  }

  private Path module() {
    for (String place : List.of("lib/spark", "runtime/spark/target")) {
      Path jar = settings.home.resolve(place).resolve("decorum-spark.jar");
      if (Files.isRegularFile(jar)) {
        return jar;
      }
    }
    throw new InputException(
        "--spark needs Decorum's optional Spark module; build it in a checkout with"
            + " `mvn -pl runtime/spark -am package -DskipTests` (see docs/scaling.md)");
  }

  /** The module's build leaves a minimal Spark beside it. */
  private Path sparkHome(Path module) {
    String variable = settings.environment.getOrDefault("SPARK_HOME", "");
    Path home = variable.isEmpty() ? module.resolveSibling("spark") : Path.of(variable);
    if (!Files.isDirectory(home.resolve("jars"))) {
      throw new InputException(
          "there is no Spark in " + home + "; set SPARK_HOME to the release that the cluster runs");
    }
    return home.toAbsolutePath();
  }

  /** Returns what a worker needs of Decorum: this package, the front ends and their libraries. */
  private String jars() {
    Stream<Path> own =
        Stream.concat(
                Stream.of(Batch.class, FrontEnd.class),
                frontEnds.all().stream().map(FrontEnd::getClass))
            .map(FrontEnds::placeOf);
    Stream<Path> libraries =
        Stream.of(System.getProperty("java.class.path").split(":", -1))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(entry -> entry.toString().endsWith(".jar"));
    return Stream.concat(own, libraries)
        .distinct()
        .map(jar -> jar.toUri().toString().replace(",", "%2C"))
        .collect(Collectors.joining(","));
  }
}
