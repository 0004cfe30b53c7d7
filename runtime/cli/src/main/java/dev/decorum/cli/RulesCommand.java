package dev.decorum.cli;

import dev.decorum.analysis.RuleFiles;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the checks, document a check or relation, or copy the rule packs.")
final class RulesCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A check or relation to document.")
  private @Nullable String name;

  @Option(names = "--relations", description = "List the relations instead of the checks.")
  private boolean relations;

  @Option(names = "--markdown", description = "Print the reference for checks and relations.")
  private boolean markdown;

  @Option(
      names = "--copy",
      paramLabel = "DIR",
      description = "Copy the packs to a new folder, which --rules-dir then takes.")
  private @Nullable Path copy;

  @Mixin private RuleOptions ruleOptions = new RuleOptions();
  @Mixin private ProjectOptions projectOptions = new ProjectOptions();

  @Override
  public int run(Context context) throws IOException {
    if (Stream.of(name != null, relations, markdown, copy != null).filter(on -> on).count() > 1) {
      throw new InputException("NAME, --relations, --markdown and --copy exclude one another");
    }
    RuleFiles files = ruleOptions.files(projectOptions.read(context), List.of(), context);
    if (copy != null) {
      copy(files.folder(), copy);
      new ConsoleLog(context.err(), false)
          .notice("copied the packs; use them with --rules-dir " + copy);
      return CLEAN;
    }
    RuleManual manual = new RuleManual(files.loadAll(null).checked(), files.folder());
    String text;
    if (name != null) {
      text = manual.entry(name);
    } else if (markdown) {
      text = manual.reference();
    } else {
      text = relations ? manual.relationList() : manual.checkList();
    }
    context.out().print(ConsoleLog.printable(text));
    return CLEAN;
  }

  private static void copy(Path from, Path to) throws IOException {
    if (Files.exists(to)) {
      try (Stream<Path> entries = Files.list(to)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(
              to + " is not empty, and edits in it would be lost; name a new folder");
        }
      }
    }
    List<Path> files;
    try (Stream<Path> tree = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      files = tree.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      Path target = to.resolve(from.relativize(file));
      Files.createDirectories(target.resolveSibling(""));
      // Written anew, so that the copy of a read-only installation can be edited.
      Files.write(target, Files.readAllBytes(file));
    }
  }
}
