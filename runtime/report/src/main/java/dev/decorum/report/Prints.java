package dev.decorum.report;

import dev.decorum.facts.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The {@link Fingerprints} of a list of findings, which are most of the work on a large report. */
public final class Prints {
  final List<String> likenesses;
  final List<String> contexts;

  /** The files that the contexts come from, each with the digest of what it held. */
  final Map<String, String> files;

  Prints(List<String> likenesses, List<String> contexts, Map<String, String> files) {
    this.likenesses = likenesses;
    this.contexts = contexts;
    this.files = files;
  }

  public static Prints of(List<Finding> findings, Sources sources) {
    CompletableFuture<List<String>> likenesses =
        CompletableFuture.supplyAsync(
            () -> findings.stream().map(new Fingerprints()::likeness).toList());
    Fingerprints fingerprints = new Fingerprints();
    List<String> contexts = new ArrayList<>();
    Map<String, String> files = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Position at = finding.position();
      contexts.add(fingerprints.context(sources.line(at.file(), at.line()).orElse("")));
      if (!files.containsKey(at.file())) {
        files.put(at.file(), sources.digestAsRead(at.file()));
      }
    }
    return new Prints(likenesses.join(), contexts, files);
  }

  /** Tells whether the same findings would still get these prints. */
  public boolean areCurrent(Sources sources) {
    return files.entrySet().stream()
        .allMatch(file -> sources.digestNow(file.getKey()).equals(file.getValue()));
  }
}
