package dev.decorum.clang;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decorum's clang plugin, which is built once for each clang and each state of its source. */
public final class Plugin {
  private static final String SOURCE_FOLDER = "frontend/clang/plugin";
  private static final Duration BUILD_TIME_LIMIT = Duration.ofMinutes(20);
  private static final int SHOWN_ERROR_LINES = 12;

  /** A file lock keeps other processes out, but not other threads. */
  private static final Object BUILDING = new Object();

  private final Clang clang;
  private final Workplace workplace;
  private final List<Path> sources;
  private final String sourceDigest;
  private final String fileName;
  private @Nullable Path library;
  private @Nullable InputException failure;

  public Plugin(Clang clang, Workplace workplace) {
    this.clang = clang;
    this.workplace = workplace;
    Path folder = workplace.home().resolve(SOURCE_FOLDER);
    Digest digest = new Digest();
    try (Stream<Path> files = Files.walk(folder)) {
      sources =
          files
              .filter(file -> List.of("cpp", "h").contains(FileNames.extensionOf(file)))
              .sorted()
              .toList();
      for (Path source : sources) {
        digest.add(folder.relativize(source).toString()).addContent(source);
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot read the clang plugin's source in " + folder + "; install Decorum again", e);
    }
    sourceDigest = digest.hex();
    fileName = "clang-" + clang.version() + "-" + digest.add(clang.identity()).hex() + ".so";
  }

  /** Names the built plugin, and with that its source and its clang. */
  String fileName() {
    return fileName;
  }

  String sourceDigest() {
    return sourceDigest;
  }

  /**
   * Returns the built plugin, and builds it if need be.
   *
   * @throws InputException if it does not build
   */
  public synchronized Path library() throws InterruptedException {
    if (failure != null) {
      throw failure;
    }
    try {
      if (library == null) {
        Path kept = workplace.tools().resolve(fileName);
        library = Files.isRegularFile(kept) ? kept : buildIn(writableFolder());
      }
      return library;
    } catch (IOException e) {
      failure = new InputException("cannot build the clang plugin: " + e.getMessage(), e);
      throw failure;
    } catch (InputException e) {
      failure = e;
      throw e;
    }
  }

  private Path writableFolder() {
    Path tools = workplace.tools();
    if ((tools.toFile().mkdirs() || Files.isDirectory(tools)) && Files.isWritable(tools)) {
      return tools;
    }
    workplace
        .log()
        .notice(
            "cannot write to %s, so the clang plugin is built for this run only; set XDG_CACHE_HOME to keep it"
                .formatted(tools));
    return workplace.scratch();
  }

  private Path buildIn(Path folder) throws IOException, InterruptedException {
    Path target = folder.resolve(fileName);
    synchronized (BUILDING) {
      try (FileChannel lock = FileChannel.open(folder.resolve(fileName + ".lock"), CREATE, WRITE)) {
        lock.lock();
        if (!Files.isRegularFile(target)) {
          workplace.log().notice("building the plugin for clang " + clang.version() + " (once)");
          Path unfinished = folder.resolve(fileName + ".new");
          compile(unfinished);
          Files.move(unfinished, target, ATOMIC_MOVE);
        }
      }
    }
    return target;
  }

  /** All files are compiled as one, because reading clang's headers is most of the work. */
  private void compile(Path output) throws IOException, InterruptedException {
    Path root = workplace.home().resolve(SOURCE_FOLDER);
    Path unity = Files.createTempFile(workplace.scratch(), "plugin", ".cpp");
    Files.write(
        unity,
        sources.stream()
            .filter(source -> FileNames.extensionOf(source).equals("cpp"))
            .map(source -> "#include \"" + root.relativize(source) + '"')
            .toList());
    Child child = new Child(workplace.scratch(), BUILD_TIME_LIMIT, Long.MAX_VALUE);
    List<String> command =
        new ArrayList<>(List.of(clang.executable().toString(), "--driver-mode=g++"));
    command.addAll(flagsOfLlvm(child));
    command.addAll(List.of("-std=c++17", "-O1", "-DNDEBUG", "-w", "-fPIC", "-shared"));
    command.addAll(List.of("-fvisibility-inlines-hidden", "-iquote" + root));
    command.addAll(List.of(unity.toString(), "-o", output.toString()));
    Child.Outcome outcome = child.run(command, workplace.scratch(), '\n', line -> true);
    if (!outcome.succeeded()) {
      throw new InputException(
          "the plugin does not build with %s; it needs clang %d with its headers, g++ and a linker:\n%s"
              .formatted(
                  clang.executable(),
                  Clang.RELEASE,
                  outcome
                      .errors()
                      .lines()
                      .limit(SHOWN_ERROR_LINES)
                      .collect(Collectors.joining("\n"))));
    }
  }

  private List<String> flagsOfLlvm(Child child) throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>(List.of("-I" + clang.prefix().resolve("include")));
    Path config = clang.prefix().resolve("bin/llvm-config");
    if (Files.isExecutable(config)) {
      child.run(
          List.of(config.toString(), "--cxxflags"),
          workplace.scratch(),
          '\n',
          line -> {
            ShellWords.split(line).stream()
                .filter(flag -> flag.startsWith("-") && !flag.startsWith("-I"))
                .forEach(flags::add);
            return true;
          });
    }
    return flags;
  }
}
