package dev.decorum.packaging;

import dev.decorum.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man page and shell completion into a {@code share} folder, for scripts/release. */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder, and the release's date for the man page. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    CommandLine decorum = Commands.tree();
    write(
        share.resolve("man/man1"), "decorum.1", ManPage.of(decorum.getCommandSpec(), arguments[1]));
    write(
        share.resolve("bash-completion/completions"),
        "decorum",
        AutoComplete.bash("decorum", decorum));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
