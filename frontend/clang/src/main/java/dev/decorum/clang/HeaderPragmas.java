package dev.decorum.clang;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a header's pragmas, to tell whether precompiling it would lose what they did. */
final class HeaderPragmas {
  /** A precompiled header does not replay these, so clang or the plugin would miss them. */
  private static final List<String> UNREPLAYED =
      Flag.names(
          "optnone optimize push_options pop_options reset_options redefine_extname include_alias");

  private static final List<String> VENDORS = List.of("clang", "GCC");
  private static final List<String> OPENERS = List.of("push", "push_macro", "begin");
  private static final List<String> CLOSERS = List.of("pop", "pop_macro", "end");

  /** How deep each stack of states is. A precompiled header keeps only the top of most. */
  private final Map<String, Integer> depths = new HashMap<>();

  private boolean hasUnreplayed;

  /** Takes the first words of a pragma. */
  void accept(String pragma) {
    hasUnreplayed |= UNREPLAYED.stream().anyMatch(pragma::contains);
    String stack = "";
    for (String word : pragma.split(" ", -1)) {
      if (OPENERS.contains(word) || CLOSERS.contains(word)) {
        depths.merge(stack, OPENERS.contains(word) ? 1 : -1, Integer::sum);
        return;
      }
      stack = VENDORS.contains(word) ? stack : word;
    }
  }

  /** Whether no later pragma can make the header fit to share. */
  boolean isHopeless() {
    return hasUnreplayed;
  }

  boolean leavesRegionOpen() {
    return depths.values().stream().anyMatch(depth -> depth != 0);
  }
}
