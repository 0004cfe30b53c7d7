package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Chooses the flags of one command that clang is given.
 *
 * <p>A build's flags are not trusted. One is kept only if its form shows that it can neither load
 * code nor write a file, and it is kept as one word, so no word can turn into an option because a
 * neighbour was taken for a value.
 */
final class FlagPolicy {
  /** Passed straight to the parser: the driver would prefer a precompiled file of that name. */
  static final String FORCED_INCLUDE = "-Xclang=-include";

  private static final String UNTRUSTED = "it could run code; put it after -- if you trust it";
  private static final String WRITES = "nothing is written into the build";
  private static final String IRRELEVANT = "it does not change how the source is parsed";

  /** Mistakes that clang rejects and GCC, or its {@code -fpermissive}, lets pass. */
  private static final List<String> TOLERATED_BY_GCC =
      Flag.names(
          """
          implicit-function-declaration implicit-int int-conversion incompatible-pointer-types
          incompatible-function-pointer-types return-mismatch c++11-narrowing register
          reserved-user-defined-literal non-pod-varargs invalid-constexpr
          missing-template-arg-list-after-template-kw""");

  private static final Set<String> FOLDERS =
      Set.copyOf(
          Flag.names(
              """
              -I -F -isystem -iquote -idirafter -iframework -cxx-isystem -stdlib++-isystem -isysroot
              -iprefix --sysroot --gcc-toolchain --gcc-install-dir"""));

  private static final Set<String> TEXTS =
      Set.copyOf(
          Flag.names("-D -U -iwithprefix -iwithprefixbefore -iwithsysroot -iframeworkwithsysroot"));

  private static final Set<String> SWITCHES =
      Set.copyOf(
          Flag.names(
              """
              -ansi -pthread -nostdinc -nostdinc++ -nostdlibinc -nobuiltininc -undef -trigraphs
              --no-standard-includes"""));

  /** An option with a value is kept only if it is listed here, since a value may name a file. */
  private static final Pattern SHAPES_PARSE =
      Pattern.compile(
          """
          -O\\w* | -[fm][\\w+.-]+
          | -(?: std | stdlib | m[\\w-]+
               | f(?:no-)?sanitize | fvisibility | fobjc-[\\w-]+ | fconstant-string-class
               | fms-[\\w-]+ | fmsc-version | fgnuc-version | fclang-abi-compat | fc\\+\\+-abi
               | ftemplate-depth | fconstexpr-[\\w-]+ | fbracket-depth | foperator-arrow-depth
               | ffp-[\\w-]+ | fcf-protection | fpack-struct | fnew-alignment | faligned-new
               | fopenmp | fopenmp-version | fstrict-flex-arrays | flax-vector-conversions
               | fmodule-name
            )=[\\w+.,:-]+
          """,
          Pattern.COMMENTS);

  private static final Pattern MODULE_INPUT =
      Pattern.compile("-f(?:module-file|module-map-file|prebuilt-module-path)=[^@]+");

  private static final Pattern LOADS_CODE =
      Pattern.compile(
          """
          -f(?:pass-)?plugin.* | -X.* | -B | -mllvm | -mmlir | -wrapper | --?specs.* | --config.*
          | -fmodule-mapper.* | -ccc-.* | -f(?:no-)?integrated-.* | -f(?:sycl|offload|cuda|hip).*
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final Pattern WRITES_FILES =
      Pattern.compile(
          """
          -o | -M.* | --?save-.* | --?serialize-diagnostics | -module-.* | --coverage
          | -f(?: time-trace | save- | proc-stat | module-output | module-header | modules-cache
                | dump- | deps- | stack-usage | crash-diagnostics | test-coverage | callgraph ).*
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final Pattern NO_EFFECT =
      Pattern.compile(
          """
          -[SEw] | -W.* | --?pedantic.* | --no-warnings | -g(?!cc).* | -pipe
          | -f(?:no-)?(?: syntax-only | driver-only | lto | profile | coverage | diagnostics
                        | color- | caret- | pch- | debug- | embed- | function-sections
                        | data-sections | omit-frame-pointer | modules-ts | time-report ).*
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final Pattern SILENCED_WARNING = Pattern.compile("-Wno-(?:error=)?([\\w+#-]+)");
  private static final Pattern TRIPLE = Pattern.compile("\\w[\\w.-]*");

  private final Path directory;
  private final Dialect dialect;
  private final boolean trusted;
  private final BiConsumer<String, String> dropped;

  /**
   * Starts on one command.
   *
   * @param trusted whether the user typed the flags, so that unknown ones are kept
   * @param dropped takes each flag that is left out, and the reason
   */
  FlagPolicy(Path directory, Dialect dialect, boolean trusted, BiConsumer<String, String> dropped) {
    this.directory = directory;
    this.dialect = dialect;
    this.trusted = trusted;
    this.dropped = dropped;
  }

  /** Returns the flags that make clang accept what GCC does. */
  static List<String> leniency() {
    return TOLERATED_BY_GCC.stream().map(warning -> "-Wno-error=" + warning).toList();
  }

  List<String> choose(List<Flag> flags) {
    List<String> kept = new ArrayList<>();
    for (Flag flag : flags) {
      kept.addAll(flag.isInput() ? stray(flag) : choose(flag));
    }
    return kept;
  }

  /** In typed flags, such a word is the value of an option that is not known here. */
  private List<String> stray(Flag flag) {
    return trusted && !flag.name().startsWith("-") ? flag.words() : List.of();
  }

  private List<String> choose(Flag flag) {
    String name = flag.name();
    if (name.equals("-c") || name.equals("-x")) {
      return List.of();
    }
    if (flag.value().startsWith("@")) {
      return drop(flag, "clang would take its value for a response file");
    }
    if (FOLDERS.contains(name) || TEXTS.contains(name) || isForcedInclude(name)) {
      return flag.value().isEmpty() || flag.value().startsWith("-")
          ? drop(flag, "it has no usable value")
          : List.of(joined(flag));
    }
    if (name.equals("--target") && TRIPLE.matcher(flag.value()).matches()) {
      return List.of("--target=" + flag.value());
    }
    if (name.startsWith("-std=") && name.contains("++") != dialect.isCpp()) {
      return drop(flag, "it is for another language");
    }
    if (name.equals("-fpermissive") || name.equals("-Wno-everything")) {
      return leniency();
    }
    if (!name.equals("-Wno-error") && SILENCED_WARNING.matcher(name).matches()) {
      // This makes a default error harmless, and unlike -Wno-... hides no warning's state.
      return List.of(SILENCED_WARNING.matcher(name).replaceFirst("-Wno-error=$1"));
    }
    return chooseOther(flag);
  }

  private List<String> chooseOther(Flag flag) {
    String name = flag.name();
    if (WRITES_FILES.matcher(name).matches()) {
      return drop(flag, WRITES);
    }
    if (NO_EFFECT.matcher(name).matches()) {
      return drop(flag, IRRELEVANT);
    }
    if (trusted) {
      return flag.words().size() == 2 && flag.value().isEmpty() ? List.of() : spelled(flag);
    }
    if (LOADS_CODE.matcher(name).matches()) {
      return drop(flag, UNTRUSTED);
    }
    boolean shapesParse =
        SWITCHES.contains(name)
            || SHAPES_PARSE.matcher(name).matches()
            || MODULE_INPUT.matcher(name).matches();
    return shapesParse && flag.value().isEmpty()
        ? List.of(name)
        : drop(flag, "it is not known to change how the source is parsed");
  }

  private static List<String> spelled(Flag flag) {
    return flag.value().isEmpty() ? List.of(flag.name()) : flag.words();
  }

  private static boolean isForcedInclude(String name) {
    return name.equals("-include") || name.equals("-imacros");
  }

  private String joined(Flag flag) {
    String name = flag.name();
    String value = flag.value();
    if (name.equals("-include")) {
      return FORCED_INCLUDE + value;
    }
    boolean underSysroot = value.startsWith("=") || value.startsWith("$SYSROOT");
    if (FOLDERS.contains(name) && !underSysroot) {
      // A prefix is text, so its last slash counts.
      String slash = name.equals("-iprefix") && value.endsWith("/") ? "/" : "";
      value = FileNames.resolve(directory, value) + slash;
    }
    return name + (name.startsWith("--") ? "=" : "") + value;
  }

  private List<String> drop(Flag flag, String reason) {
    dropped.accept(ShellWords.join(flag.words()), reason);
    return List.of();
  }
}
