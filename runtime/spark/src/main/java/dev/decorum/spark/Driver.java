package dev.decorum.spark;

import dev.decorum.analysis.extraction.DriverProtocol;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Runs one Spark job with a task for each batch, as {@link DriverProtocol} describes. Placing tasks
 * and repeating lost ones is left to Spark.
 */
public final class Driver {
  private Driver() {}

  /** Takes the folder of batches, and their count. */
  public static void main(String[] arguments) {
    endWithStandardInput();
    try (JavaSparkContext spark = new JavaSparkContext(configuration())) {
      run(spark, Path.of(arguments[0]), Integer.parseInt(arguments[1]));
    } catch (Exception failure) {
      // Scala throws checked exceptions without declaring them.
      System.out.println(DriverProtocol.FAILED + describe(failure));
      System.exit(1);
    }
    System.exit(0);
  }

  private static SparkConf configuration() {
    return new SparkConf()
        .setIfMissing("spark.ui.enabled", "false")
        // Parsers recurse, and Java 17 takes the encoding of file names from the locale.
        .setIfMissing("spark.executor.extraJavaOptions", "-Xss16m")
        .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
        .setAppName("Decorum")
        // Spark has its own releases of the libraries that the front ends use.
        .set("spark.executor.userClassPathFirst", "true")
        // Each result goes to disk as it arrives, so their sum needs no limit.
        .set("spark.driver.maxResultSize", "0");
  }

  private static void run(JavaSparkContext spark, Path folder, int count) throws IOException {
    List<byte[]> batches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      batches.add(Files.readAllBytes(DriverProtocol.batchFile(folder, i)));
    }
    spark
        .sc()
        .runJob(
            spark.parallelize(batches, count).rdd(),
            new ExtractionTask(),
            new AbstractFunction2<Object, byte[], BoxedUnit>() {
              @Override
              public BoxedUnit apply(Object batch, byte[] result) {
                deliver(folder, (Integer) batch, result);
                return BoxedUnit.UNIT;
              }
            },
            ClassTag$.MODULE$.<byte[]>apply(byte[].class));
  }

  /** Spark calls this once for each batch, however often its task has run. */
  private static void deliver(Path folder, int batch, byte[] result) {
    try {
      Files.write(DriverProtocol.resultFile(folder, batch), result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.println(DriverProtocol.DONE + batch);
  }

  /** So the job does not outlive Decorum, even if that is killed outright. */
  private static void endWithStandardInput() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException closed) {
                // That is an end as well.
              }
              System.exit(1);
            },
            "decorum-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Prefers what Decorum itself said on a worker to Spark's wrapping of it. */
  private static String describe(Throwable failure) {
    Throwable told = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause.getClass().getName().startsWith("dev.decorum.")) {
        told = cause;
      }
    }
    String message = told.getMessage();
    return message == null ? told.toString() : message.lines().findFirst().orElse("");
  }
}
