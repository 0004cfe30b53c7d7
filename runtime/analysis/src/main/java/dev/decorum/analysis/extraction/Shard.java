package dev.decorum.analysis.extraction;

import dev.decorum.facts.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Share number {@code index}, from 1, of {@code count} shares of a run's units. */
public record Shard(int index, int count) {
  private static final int MAX_COUNT = 10_000;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (!exists(index, count)) {
      throw malformed(index + "/" + count);
    }
  }

  /** Reads the form {@code I/N}. */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  static boolean exists(int index, int count) {
    return index >= 1 && index <= count && count <= MAX_COUNT;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }

  private static InputException malformed(String text) {
    return new InputException(
        "--shard takes I/N, with I from 1 to N and N at most " + MAX_COUNT + ", not " + text);
  }
}
