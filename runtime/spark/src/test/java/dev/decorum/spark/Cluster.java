package dev.decorum.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.ClassVisitor;
import org.apache.xbean.asm9.ClassWriter;
import org.apache.xbean.asm9.MethodVisitor;
import org.apache.xbean.asm9.Opcodes;

/** A standalone Spark master and two workers, each a process that listens on loopback alone. */
final class Cluster {
  static final Path HOME = Path.of(System.getProperty("decorum.home")).toAbsolutePath().normalize();
  private static final Path SPARK = HOME.resolve("runtime/spark/target/spark");
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final String WEB_UI = "org/apache/spark/ui/WebUI.class";

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();
  private String url = "";

  Cluster(Path folder) {
    this.folder = folder;
  }

  void start() throws Exception {
    configure();
    launch("master", "master.Master", "--host", LOOPBACK, "--port", "0");
    Pattern started = Pattern.compile("Starting Spark master at (spark://\\S+)");
    url =
        await(
            "the master",
            () -> started.matcher(log("master")).results().map(m -> m.group(1)).findFirst());
    for (String name : List.of("first", "second")) {
      String work = folder.resolve(name).toString();
      launch(name, "worker.Worker", "--host", LOOPBACK, "-c", "1", "-m", "1g", "-d", work, url);
    }
    await(
        "both workers",
        () -> Optional.of(log("master")).filter(l -> l.split("Registering worker", -1).length > 2));
  }

  String url() {
    return url;
  }

  List<Process> daemons() {
    return daemons;
  }

  List<Process> workers() {
    return daemons.subList(1, daemons.size());
  }

  /** Returns what keeps every Spark process, a driver too, on loopback and away from DNS. */
  Map<String, String> environment() {
    return Map.of(
        "SPARK_HOME",
        SPARK.toString(),
        "SPARK_SCALA_VERSION",
        "2.13",
        "SPARK_CONF_DIR",
        folder.resolve("conf").toString(),
        "SPARK_LOCAL_DIRS",
        folder.resolve("local").toString(),
        "SPARK_LOCAL_IP",
        LOOPBACK,
        "SPARK_LOCAL_HOSTNAME",
        LOOPBACK,
        "JAVA_TOOL_OPTIONS",
        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.net.preferIPv4Stack=true"
            + " -Djdk.net.hosts.file="
            + folder.resolve("conf/hosts"));
  }

  /** Returns the logs of the executors that one worker has run. */
  String executorLogs(String worker) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder.resolve(worker))) {
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        text.append(Files.readString(log, ISO_8859_1));
      }
    }
    return text.toString();
  }

  void stop() throws InterruptedException {
    for (Process daemon : daemons) {
      kill(daemon);
    }
  }

  /** Ends a process and all that it started, as the loss of its machine would. */
  static void kill(Process process) throws InterruptedException {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }

  /** Returns the addresses that a process listens on, as the kernel writes them. */
  static List<String> addressesOf(Process process) throws IOException {
    Path own = Path.of("/proc", Long.toString(process.pid()));
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(own.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (IOException closedMeanwhile) {
          // A listening socket would have stayed open.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(own.resolve("net/tcp"), own.resolve("net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split(" +", -1);
        if (fields[3].equals("0A") && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1].substring(0, fields[1].indexOf(':')));
        }
      }
    }
    return addresses;
  }

  static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    for (Optional<T> found = look.call(); ; found = look.call()) {
      if (found.isPresent()) {
        return found.get();
      }
      assertThat(Instant.now()).as("waiting for %s", what).isBefore(end);
      Thread.sleep(50);
    }
  }

  private void configure() throws IOException {
    Path conf = Files.createDirectories(folder.resolve("conf"));
    String host = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    Files.writeString(conf.resolve("hosts"), LOOPBACK + " localhost " + host + "\n");
    Files.writeString(
        conf.resolve("spark-defaults.conf"),
        """
        spark.ui.enabled false
        spark.master.rest.enabled false
        spark.driver.host 127.0.0.1
        spark.driver.bindAddress 127.0.0.1
        spark.executor.memory 512m
        spark.cores.max 2
        spark.scheduler.minRegisteredResourcesRatio 1
        spark.scheduler.maxRegisteredResourcesWaitingTime 300s
        """);
    Path replacement = folder.resolve("classes").resolve(WEB_UI);
    Files.createDirectories(replacement.getParent());
    Files.write(replacement, webUiThatNeverBinds());
  }

  /** Spark has no setting that turns off the pages of a master or a worker. */
  private static byte[] webUiThatNeverBinds() throws IOException {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor emptier =
        new ClassVisitor(Opcodes.ASM9, out) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            MethodVisitor method = super.visitMethod(access, name, type, signature, thrown);
            if (!name.equals("bind")) {
              return method;
            }
            method.visitCode();
            method.visitInsn(Opcodes.RETURN);
            method.visitMaxs(0, 0);
            method.visitEnd();
            return null;
          }
        };
    try (InputStream original = Cluster.class.getResourceAsStream("/" + WEB_UI)) {
      new ClassReader(original).accept(emptier, 0);
    }
    return out.toByteArray();
  }

  private void launch(String name, String mainClass, String... arguments) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx512m", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
    words.addAll(List.of("-cp", folder.resolve("classes") + ":" + SPARK.resolve("jars") + "/*"));
    words.add("org.apache.spark.deploy." + mainClass);
    words.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SPARK_"));
    builder.environment().putAll(environment());
    daemons.add(builder.start());
  }

  private String log(String name) throws IOException {
    String text = Files.readString(folder.resolve(name + ".log"), ISO_8859_1);
    assertThat(daemons).as(text).allMatch(Process::isAlive);
    return text;
  }
}
