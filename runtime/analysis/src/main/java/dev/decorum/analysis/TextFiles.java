package dev.decorum.analysis;

import dev.decorum.facts.InputException;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that configure a run. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Returns the text with line feeds, whatever its encoding.
   *
   * @param kind what the file is to the user, such as "model file"
   */
  public static String read(Path file, String kind, int maxMebibytes) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      String fault = Files.exists(file) ? " is a folder" : " does not exist";
      throw new InputException("the " + kind + " " + file + fault + "; check the path");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((maxMebibytes << 20) + 1);
      if (bytes.length > maxMebibytes << 20) {
        throw new InputException(
            file + " is over the limit of " + maxMebibytes + " MiB for a " + kind);
      }
      return SourceText.decode(bytes).normalized();
    }
  }
}
