package dev.decorum.analysis.extraction;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The bundles of one run, checked to be all of its shards and nothing else. */
final class BundleSet {
  private static final int NAMED_SHARDS = 8;

  /** A bundle, with the way from the paths in it to those of this checkout. */
  record Opened(Path file, Bundle bundle, Relocation relocation) {}

  private record Seen(long digest, Path bundle) {}

  private final List<Opened> shards = new ArrayList<>();
  private final Map<String, Seen> sources = new TreeMap<>();

  BundleSet(List<Path> files, Path directory, Parts parts) {
    for (Path file : files) {
      Bundle bundle = Bundle.read(file, parts);
      List<String> paths = bundle.sources().stream().map(Harvest.Input::path).toList();
      shards.add(
          new Opened(file, bundle, Relocation.between(Path.of(bundle.root()), directory, paths)));
    }
    shards.forEach(this::requireSameRun);
    shards.sort(Comparator.comparingInt(shard -> shard.bundle.shard().index()));
    requireEachOnce();
  }

  /** Returns the bundles in the order of their units. */
  List<Opened> inOrder() {
    return shards;
  }

  boolean mixesCheckouts() {
    return shards.stream().map(shard -> shard.bundle.root()).distinct().count() > 1;
  }

  Set<String> sources() {
    return sources.keySet();
  }

  /** The facts stand without the sources, but reports quote lines from them. */
  void noteEditedSources(FileDigests files, Log log) {
    sources.entrySet().stream()
        .filter(source -> files.contentOf(source.getKey()) != FileDigests.ABSENT)
        .filter(source -> files.contentOf(source.getKey()) != source.getValue().digest)
        .findFirst()
        .ifPresent(
            source ->
                log.notice(
                    "%s has changed since %s was written, so the report may quote the wrong lines"
                        .formatted(source.getKey(), source.getValue().bundle)));
  }

  private void requireSameRun(Opened shard) {
    Opened first = shards.get(0);
    Bundle bundle = shard.bundle;
    if (bundle.shard().count() != first.bundle.shard().count()) {
      throw mismatch(
          shard, first.file, "they are shards " + bundle.shard() + " and " + first.bundle.shard());
    }
    if (bundle.plan() != first.bundle.plan()) {
      throw mismatch(shard, first.file, "they were made from other sources or flags");
    }
    if (!bundle.releases().equals(first.bundle.releases())) {
      throw mismatch(
          shard,
          first.file,
          "they were made with " + bundle.releases() + " and " + first.bundle.releases());
    }
    for (Harvest.Input source : bundle.sources()) {
      String path = shard.relocation.apply(source.path());
      Seen earlier = sources.putIfAbsent(path, new Seen(source.digest(), shard.file));
      if (earlier != null && earlier.digest != source.digest()) {
        throw mismatch(shard, earlier.bundle, "they read different versions of " + path);
      }
    }
  }

  private void requireEachOnce() {
    if (shards.isEmpty()) {
      return;
    }
    Map<Integer, Path> files = new HashMap<>();
    for (Opened shard : shards) {
      Path earlier = files.put(shard.bundle.shard().index(), shard.file);
      if (earlier != null) {
        throw new InputException(
            "shard %s is repeated, in %s and %s; name each shard once"
                .formatted(shard.bundle.shard(), earlier, shard.file));
      }
    }
    int count = shards.get(0).bundle.shard().count();
    int missing = count - files.size();
    if (missing > 0) {
      String names =
          IntStream.rangeClosed(1, count)
              .filter(index -> !files.containsKey(index))
              .limit(NAMED_SHARDS)
              .mapToObj(index -> index + "/" + count)
              .collect(Collectors.joining(", ", "", missing > NAMED_SHARDS ? " and more" : ""));
      throw new InputException(
          (missing == 1 ? "shard %s is" : "shards %s are").formatted(names)
              + " missing; name the bundles of all shards");
    }
  }

  private static InputException mismatch(Opened shard, Path other, String reason) {
    return new InputException(
        "the bundle %s (shard %s) does not match %s: %s; write all shards from one commit, in one way"
            .formatted(shard.file, shard.bundle.shard(), other, reason));
  }
}
