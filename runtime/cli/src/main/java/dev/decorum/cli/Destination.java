package dev.decorum.cli;

import dev.decorum.analysis.Plan;
import dev.decorum.facts.InputException;
import dev.decorum.facts.OutputFile;
import dev.decorum.report.Presentation;
import dev.decorum.report.Sources;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -o}. */
final class Destination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file (default: standard output).")
  private @Nullable Path named;

  boolean isFile() {
    return file().isPresent();
  }

  void requireWritable() {
    file().ifPresent(Destination::refuseSource);
    file().ifPresent(OutputFile::requireWritable);
  }

  /** In {@code check -o *.c}, the first source would take the place of the forgotten name. */
  private static void refuseSource(Path file) {
    if (Files.isRegularFile(file) && Plan.isSource(file)) {
      throw new InputException(
          "-o would overwrite the source file " + file + "; name another file");
    }
  }

  Presentation presentation(Context context) {
    return new Presentation(
        new Sources(context.directory()),
        file().isEmpty() && context.colour(),
        Version.current(),
        new ConsoleLog(context.err(), false));
  }

  void write(Context context, OutputFile.Content<Writer> content) throws IOException {
    writeBytes(context, OutputFile.inUtf8(content));
  }

  void writeBytes(Context context, OutputFile.Content<OutputStream> content) throws IOException {
    Optional<Path> file = file();
    if (file.isEmpty()) {
      content.writeTo(context.out());
    } else {
      OutputFile.writeBytes(file.get(), content);
    }
  }

  private Optional<Path> file() {
    return named == null || named.endsWith("-") ? Optional.empty() : Optional.of(named);
  }
}
