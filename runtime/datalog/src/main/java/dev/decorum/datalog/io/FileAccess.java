package dev.decorum.datalog.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Sources;
import dev.decorum.datalog.util.Encodings;
import dev.decorum.datalog.util.Workers;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Carries out the directives for input and output. */
public final class FileAccess {
  private static final String RULE = "===============\n";
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path factFolder;
  private final Path outputFolder;
  private final PrintStream console;
  private final Sources sources;
  private final List<Diagnostic> warnings = new ArrayList<>();

  public FileAccess(Path factFolder, Path outputFolder, PrintStream console, Sources sources) {
    this.factFolder = factFolder;
    this.outputFolder = outputFolder;
    this.console = console;
    this.sources = sources;
  }

  /** Refuses directives that cannot be carried out, before any time is spent on the rules. */
  public void check(Schema schema) {
    for (Directive directive : schema.directives) {
      boolean input = directive.action() == Directive.Action.INPUT;
      if (!input && directive.action() != Directive.Action.OUTPUT) {
        continue;
      }
      String medium = medium(directive);
      String stream = input ? "stdin" : "stdout";
      if (!medium.equals("file") && !medium.equals(stream) && !isJson(directive)) {
        throw error(
            directive,
            "IO=" + medium + " is not supported",
            "use IO=file, IO=" + stream + ", IO=jsonfile or IO=json");
      }
      layout(directive, schema);
    }
  }

  public void read(Schema schema, Relation target, Values values, Workers workers) {
    for (Directive directive : schema.directives) {
      if (directive.action() != Directive.Action.INPUT) {
        continue;
      }
      Path file = file(directive, schema, factFolder, ".facts");
      try {
        if (isStream(directive)) {
          read("standard input", System.in, directive, schema, target, values, workers);
        } else if (Files.exists(file)) {
          try (InputStream in = new FileInputStream(file.toFile())) {
            read(file.toString(), in, directive, schema, target, values, workers);
          }
        } else if (!directive.flag("no-warn")) {
          throw error(
              directive,
              "cannot find the fact file " + file,
              "create it, even if empty, or name the folder of the facts with -F");
        }
      } catch (IOException | UncheckedIOException e) {
        throw error(directive, "cannot read " + file + ": " + cause(e), "check the file");
      }
    }
  }

  private void read(
      String name,
      InputStream raw,
      Directive directive,
      Schema schema,
      Relation target,
      Values values,
      Workers workers)
      throws IOException {
    InputStream in = asUtf8(raw, true);
    if (isJson(directive)) {
      JsonFacts.read(name, in, schema, values, target);
    } else {
      Layout layout = layout(directive, schema);
      FactReader reader = new FactReader(name, in, layout, schema, values, target, workers.slots());
      workers.run(reader);
      if (reader.warning != null) {
        warnings.add(reader.warning);
      }
    }
  }

  /** Sees through gzip, UTF-16 and UTF-32. */
  private static InputStream asUtf8(InputStream raw, boolean mayBeCompressed) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(4);
    byte[] start = in.readNBytes(4);
    in.reset();
    if (mayBeCompressed && start.length == 4 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
      return asUtf8(new GZIPInputStream(in, BUFFER_BYTES), false);
    }
    if (Encodings.unicodeForm(start).equals(UTF_8)) {
      return in;
    }
    return new ByteArrayInputStream(Encodings.decodeFile(in.readAllBytes()).getBytes(UTF_8));
  }

  public void write(Schema schema, Relation relation, Values values) {
    boolean allToConsole = outputFolder.toString().equals("-");
    for (Directive directive : schema.directives) {
      if (directive.action() != Directive.Action.OUTPUT) {
        continue;
      }
      boolean compressed = directive.options().containsKey("compress");
      Path file = file(directive, schema, outputFolder, compressed ? ".csv.gz" : ".csv");
      try {
        if (allToConsole || isStream(directive)) {
          print(new FactWriter(console, schema, relation, values), directive, schema, allToConsole);
          continue;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        try (OutputStream plain = Files.newOutputStream(file);
            OutputStream out = compressed ? new GZIPOutputStream(plain, BUFFER_BYTES) : plain) {
          writeFile(new FactWriter(out, schema, relation, values), directive, schema);
        }
      } catch (IOException e) {
        throw error(
            directive, "cannot write " + file + ": " + cause(e), "name another folder with -D");
      }
    }
  }

  private void writeFile(FactWriter writer, Directive directive, Schema schema) throws IOException {
    if (isJson(directive)) {
      writer.writeJson(directive.option("format", "list").equals("object"));
    } else {
      Layout layout = layout(directive, schema);
      writer.write(layout.headers ? writer.header(layout) : "");
      writer.writeDelimited(layout);
    }
    writer.flush();
  }

  private void print(FactWriter writer, Directive directive, Schema schema, boolean forced)
      throws IOException {
    if (isJson(directive) && !forced) {
      writeFile(writer, directive, schema);
      return;
    }
    Layout layout = layout(directive, schema);
    writer.write("---------------\n" + directive.option("name", schema.name()) + "\n");
    writer.write((forced || layout.headers ? writer.header(layout) : "") + RULE);
    writer.writeDelimited(layout);
    writer.write(RULE);
    writer.flush();
  }

  /** Returns what was doubtful in the files that have been read. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  public void printSize(Schema schema, long size) {
    console.print(schema.name() + "\t" + size + "\n");
  }

  private static String medium(Directive directive) {
    return directive.option("IO", "file");
  }

  private static boolean isJson(Directive directive) {
    return medium(directive).equals("json") || medium(directive).equals("jsonfile");
  }

  private static boolean isStream(Directive directive) {
    return !medium(directive).endsWith("file");
  }

  private Layout layout(Directive directive, Schema schema) {
    try {
      return new Layout(directive, schema.arity());
    } catch (Mistake mistake) {
      throw error(directive, mistake.problem, mistake.remedy);
    }
  }

  private Path file(Directive directive, Schema schema, Path folder, String extension) {
    String name =
        directive.option("name", schema.name()) + (isJson(directive) ? ".json" : extension);
    try {
      return folder.resolve(directive.option("filename", name));
    } catch (InvalidPathException e) {
      throw error(directive, "this is not a file name", "remove its control characters");
    }
  }

  private static String cause(Exception failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system) {
      return system.getReason() != null ? system.getReason() : "a file is in the way";
    }
    Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
    return cause.getMessage() != null ? cause.getMessage() : "it ends too early";
  }

  private DatalogException error(Directive directive, String message, String remedy) {
    return new DatalogException(
        sources.diagnostic(Diagnostic.Severity.ERROR, directive.location(), message, remedy));
  }
}
