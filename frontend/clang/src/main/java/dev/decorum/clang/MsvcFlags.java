package dev.decorum.clang;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Rewrites the flags of {@code cl.exe} that shape a parse as those of clang. */
final class MsvcFlags {
  private static final List<Map.Entry<String, String>> WITH_VALUE =
      List.of(
          Map.entry("external:I", "-isystem"),
          Map.entry("imsvc", "-isystem"),
          Map.entry("FI", "-include"),
          Map.entry("D", "-D"),
          Map.entry("U", "-U"),
          Map.entry("I", "-I"));

  private static final Map<String, String> SWITCHES =
      Map.of(
          "TP", "-xc++",
          "TC", "-xc",
          "GR-", "-fno-rtti",
          "J", "-funsigned-char",
          "std:c++latest", "-std=c++23",
          "std:c++23preview", "-std=c++23",
          "std:clatest", "-std=c23");

  private MsvcFlags() {}

  /** Translates {@code words}, and hands {@code dropped} each flag that has no counterpart. */
  static List<String> translate(List<String> words, String source, Consumer<String> dropped) {
    List<String> flags = new ArrayList<>(List.of("-fms-extensions"));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals(source) || !(word.startsWith("/") || word.startsWith("-"))) {
        continue;
      }
      String name = word.substring(1);
      Map.Entry<String, String> option =
          WITH_VALUE.stream().filter(each -> name.startsWith(each.getKey())).findAny().orElse(null);
      if (option != null) {
        String value = name.substring(option.getKey().length());
        flags.add(option.getValue());
        flags.add(value.isEmpty() && i + 1 < words.size() ? words.get(++i) : value);
      } else if (SWITCHES.containsKey(name)) {
        flags.add(SWITCHES.get(name));
      } else if (name.startsWith("std:")) {
        flags.add("-std=" + name.substring("std:".length()));
      } else if (!name.equals("c")) {
        dropped.accept(word);
      }
    }
    return flags;
  }
}
