package dev.decorum.clang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One option of a GCC or clang command, whichever way it was spelled.
 *
 * @param name the option in its usual spelling, or the whole word if it takes no value of its own
 * @param value its value, or empty
 * @param words the way that it was written
 */
record Flag(String name, String value, List<String> words) {
  /** Options whose value is joined to them or follows. A name comes before its own prefixes. */
  private static final List<String> JOINABLE =
      names(
          """
          -include-pch -include -imacros -isystem-after -isystem -iquote -idirafter -isysroot
          -iframeworkwithsysroot -iframework -iwithprefixbefore -iwithprefix -iwithsysroot -iprefix
          -ivfsoverlay -imultilib -cxx-isystem -stdlib++-isystem -working-directory
          -MF -MT -MQ -MJ -D -U -I -F -B -L -x -o""");

  /** Options whose value is the next word, or for long ones may follow an equals sign. */
  private static final Set<String> SEPARATE =
      Set.copyOf(
          names(
              """
              -target -arch -Xclang -Xlinker -Xassembler -Xanalyzer -Xcompiler -Xopenmp-target
              -Xarch_host -Xarch_device -Xcuda-ptxas -mllvm -mmlir -meabi -mthread-model -l -T -u -z
              -framework -wrapper -specs -aux-info -dumpbase -dumpbase-ext -dumpdir -resource-dir
              -gcc-toolchain -ccc-install-dir -ccc-gcc-name -module-dependency-dir -dependency-file
              -serialize-diagnostics -index-store-path -fdebug-compilation-dir -gen-cdb-fragment-path
              --target --sysroot --config --param --std --stdlib --gcc-toolchain --gcc-install-dir
              --include --imacros --output --language --define-macro --undefine-macro
              --include-directory --serialize-diagnostics"""));

  private static final Map<String, String> ALIASES =
      Map.of(
          "-target", "--target",
          "-gcc-toolchain", "--gcc-toolchain",
          "--include", "-include",
          "--imacros", "-imacros",
          "--output", "-o",
          "--language", "-x",
          "--define-macro", "-D",
          "--undefine-macro", "-U",
          "--include-directory", "-I",
          "-isystem-after", "-idirafter");

  /** Divides the words after the compiler's name. Input files become flags without a dash. */
  static List<Flag> parse(List<String> command) {
    List<String> words = unwrapped(command);
    List<Flag> flags = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (SEPARATE.contains(word) || JOINABLE.contains(word)) {
        String value = i + 1 < words.size() ? words.get(++i) : "";
        flags.add(of(word, value, List.of(word, value)));
      } else {
        flags.add(ofWord(word));
      }
    }
    return flags;
  }

  boolean isInput() {
    return !name.startsWith("-") || name.equals("-") || name.equals("--");
  }

  private static Flag ofWord(String word) {
    int equals = word.indexOf('=');
    if (equals > 0 && SEPARATE.contains(word.substring(0, equals))) {
      return of(word.substring(0, equals), word.substring(equals + 1), List.of(word));
    }
    for (String name : JOINABLE) {
      if (word.startsWith(name)) {
        return of(name, word.substring(name.length()), List.of(word));
      }
    }
    return new Flag(word, "", List.of(word));
  }

  private static Flag of(String name, String value, List<String> words) {
    if (name.equals("--std") || name.equals("--stdlib")) {
      return new Flag(name.substring(1) + "=" + value, "", words);
    }
    return new Flag(ALIASES.getOrDefault(name, name), value, words);
  }

  /** Brings out the preprocessor's flags that are passed on through {@code -Wp,} and the like. */
  private static List<String> unwrapped(List<String> command) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < command.size(); i++) {
      String word = command.get(i);
      if (word.startsWith("-Wp,")) {
        words.addAll(Arrays.asList(word.substring("-Wp,".length()).split(",", -1)));
      } else if (word.equals("-Xclang") && isForcedInclude(command, i + 1)) {
        words.addAll(List.of(command.get(i + 1), command.get(i + 3)));
        i += 3;
      } else if (!word.equals("-Xpreprocessor")) {
        words.add(word);
      }
    }
    return words;
  }

  private static boolean isForcedInclude(List<String> command, int at) {
    return at + 2 < command.size()
        && (command.get(at).equals("-include") || command.get(at).equals("-include-pch"))
        && command.get(at + 1).equals("-Xclang");
  }

  /** Splits a table of names that is written as running text. */
  static List<String> names(String table) {
    return List.of(table.replace('\n', ' ').split(" ", -1));
  }
}
