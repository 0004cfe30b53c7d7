package dev.decorum.swift.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.swift.syntax.BuildConfiguration;
import dev.decorum.swift.syntax.SourceParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** What is known of other modules without a toolchain. Both resources explain their content. */
final class StandardLibrary {
  static final SourceFile OUTLINE =
      new SourceFile(
          Path.of("Swift"),
          SourceParser.parse(read("outline.swift"), new BuildConfiguration(Set.of(), Set.of())));

  private static final Properties WORDS = readWords();
  static final Set<String> FUNCTIONS = words("functions");
  static final Set<String> MEMBERS = words("members");
  static final Set<String> MUTATORS = words("mutators");
  static final Set<String> LABELS = words("labels");
  static final Set<String> NESTED_TYPES = words("nested");
  static final Set<String> SCALARS = words("scalars");
  static final Set<String> MARKERS = words("markers");

  private StandardLibrary() {}

  private static Set<String> words(String key) {
    return Set.of(WORDS.getProperty(key, "").split(" ", -1));
  }

  private static Properties readWords() {
    Properties words = new Properties();
    try {
      words.load(new StringReader(read("words.properties")));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return words;
  }

  private static String read(String resource) {
    try (InputStream in = StandardLibrary.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
