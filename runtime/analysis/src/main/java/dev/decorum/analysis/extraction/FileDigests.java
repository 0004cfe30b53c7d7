package dev.decorum.analysis.extraction;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The content of each input, hashed once in a run. Sizes and times are never taken as proof. */
final class FileDigests {
  static final long ABSENT = 0;
  private static final long UNREADABLE = 1;
  private static final String STATUS = "unix:ctime,isSymbolicLink";

  private final Instant start = Instant.now();
  private final Map<String, Long> contents = new ConcurrentHashMap<>();
  private final Map<String, Long> states = new ConcurrentHashMap<>();

  /** Returns the digest of a file's content or of a folder's names, or {@link #ABSENT}. */
  long contentOf(String path) {
    return contents.computeIfAbsent(path, FileDigests::compute);
  }

  /** Does the same, and also covers where links lead, since facts name files by their real path. */
  long of(String path) {
    Long known = states.get(path);
    if (known != null) {
      return known;
    }
    long content = contentOf(path);
    long state = content == ABSENT ? ABSENT : content ^ new Digest().add(realPathOf(path)).value();
    states.put(path, state);
    return state;
  }

  static String realPathOf(String path) {
    return FileNames.real(Path.of(path)).toString();
  }

  /**
   * Tells whether a file, and the link to it, have been left alone since the run began. Only then
   * is its digest that of what a front end read. The time of the last status change cannot be set
   * back.
   */
  boolean isSettled(Path file) {
    try {
      Map<String, Object> own = Files.readAttributes(file, STATUS, LinkOption.NOFOLLOW_LINKS);
      return isOld(own)
          && (!Objects.equals(own.get("isSymbolicLink"), true)
              || isOld(Files.readAttributes(file, STATUS)));
    } catch (IOException gone) {
      return false;
    }
  }

  private boolean isOld(Map<String, Object> status) {
    return status.get("ctime") instanceof FileTime changed && !changed.toInstant().isAfter(start);
  }

  private static long compute(String path) {
    File file = new File(path);
    if (!file.exists()) {
      return ABSENT;
    }
    try {
      // The label keeps an empty file from hashing to zero.
      if (file.isFile()) {
        return new Digest().add("file").addContent(file.toPath()).value();
      }
      String[] names = file.list();
      if (names == null) {
        return UNREADABLE;
      }
      Arrays.sort(names);
      return new Digest().add("folder").add(String.join("/", names)).value();
    } catch (IOException e) {
      return UNREADABLE;
    }
  }
}
