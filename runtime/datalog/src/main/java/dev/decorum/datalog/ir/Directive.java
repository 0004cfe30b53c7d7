package dev.decorum.datalog.ir;

import dev.decorum.datalog.Location;
import java.util.Map;

/** An {@code .input}, {@code .output}, {@code .printsize} or {@code .limitsize} of one relation. */
public record Directive(Action action, Map<String, String> options, Location location) {
  /** What the directive asks for. */
  public enum Action {
    INPUT,
    OUTPUT,
    PRINTSIZE,
    LIMITSIZE
  }

  public String option(String key, String fallback) {
    return options.getOrDefault(key, fallback);
  }

  public boolean flag(String key) {
    return option(key, "false").equals("true");
  }
}
