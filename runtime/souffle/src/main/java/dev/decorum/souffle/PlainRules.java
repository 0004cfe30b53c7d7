package dev.decorum.souffle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.util.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where Soufflé finds the rule files. It reads only plain UTF-8, so if any file is in another form,
 * all are copied into the workspace in that one, line for line and in the same folders.
 */
record PlainRules(boolean copied, Workspace workspace) {
  private static final Path COPIES = Path.of("plain");

  static PlainRules of(RuleSources sources, Workspace workspace) throws IOException {
    Map<Path, byte[]> texts = new LinkedHashMap<>();
    boolean differs = false;
    for (Path file : sources.checked().files()) {
      byte[] original = Files.readAllBytes(file);
      byte[] plain = Encodings.decodeFile(original).getBytes(UTF_8);
      differs |= !Arrays.equals(original, plain);
      texts.put(file, plain);
    }
    PlainRules rules = new PlainRules(differs, workspace);
    if (differs) {
      for (Map.Entry<Path, byte[]> text : texts.entrySet()) {
        Path copy = rules.absolute(text.getKey());
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, text.getValue());
      }
    }
    return rules;
  }

  /** Returns the name of a rule file or folder in the workspace. It is the same in every run. */
  Path nameOf(Path original) {
    return copied ? COPIES.resolve(Path.of("/").relativize(original.normalize())) : original;
  }

  Path absolute(Path original) {
    return workspace.resolve(nameOf(original).toString());
  }
}
