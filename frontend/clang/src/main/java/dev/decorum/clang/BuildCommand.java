package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One command of a running build, as {@code decorum cc} receives it: the compiler comes first. */
public final class BuildCommand {
  private static final Set<String> STOPS_EARLY =
      Set.copyOf(Flag.names("-E -M -MM --preprocess -### --version --help"));
  private static final Set<String> PREPROCESSED = Set.of("i", "ii", "mi", "mii");
  private static final Set<String> OTHER_SOURCES = Set.of("cu", "hip", "cl", "pcm", "ast");
  private static final Pattern CLANG = Pattern.compile("clang(\\+\\+)?(-[\\d.]+)?");
  private static final Pattern OUTPUT_FLAG =
      Pattern.compile("-[cSv]|-M.*|-o.+|--output=.*|--?save-temps.*|--compile|--assemble");
  private static final Set<String> OUTPUT_FLAGS_WITH_VALUE =
      Set.copyOf(Flag.names("-o --output -MF -MT -MQ -MJ"));

  private final List<String> words;
  private final Path directory;
  private final BuildCompiler compiler;
  private final List<String> arguments;
  private final List<Flag> flags;
  private final List<String> sources = new ArrayList<>();
  private boolean namesOnlyHeaders = true;

  public BuildCommand(List<String> words, Path directory) {
    this.words = List.copyOf(words);
    this.directory = directory;
    compiler = BuildCompiler.find(words, directory);
    arguments =
        ResponseFiles.expand(
            words.subList(compiler.position() + 1, words.size()), directory, Log.SILENT);
    flags = Flag.parse(arguments);
    String language = "none";
    for (Flag flag : flags) {
      if (flag.name().equals("-x")) {
        language = flag.value();
      } else if (flag.isInput() && !flag.name().equals("--")) {
        noteInput(flag.name(), language);
      }
    }
  }

  private void noteInput(String name, String language) {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    boolean byExtension = language.equals("none");
    boolean isHeader =
        byExtension ? Planner.HEADERS.contains(extension) : language.endsWith("-header");
    boolean isSource =
        byExtension
            ? Dialect.of(Path.of("source." + extension.replace('/', '_'))).isPresent()
                || PREPROCESSED.contains(extension)
                || OTHER_SOURCES.contains(extension)
            : !language.startsWith("assembler");
    if (isHeader || isSource) {
      sources.add(name);
      namesOnlyHeaders &= isHeader;
    }
  }

  public List<String> words() {
    return words;
  }

  /** Returns the compiler as the command names it. Launchers such as ccache may stand before it. */
  public String compiler() {
    return words.get(compiler.position());
  }

  /** Whether it parses source, unlike a link step, preprocessing or a probe of the version. */
  public boolean compiles() {
    return !sources.isEmpty() && flags.stream().map(Flag::name).noneMatch(STOPS_EARLY::contains);
  }

  /** Whether all that it compiles are headers, from which no code comes. */
  public boolean onlyPrecompiles() {
    return namesOnlyHeaders;
  }

  public boolean readsStandardInput() {
    return sources.contains("-");
  }

  /** Returns the units that the build's database gives for this command. */
  public List<Unit> units() {
    Request request =
        new Request(
            directory, List.of(), List.of(), file -> true, null, List.of(), Map.of(), Log.SILENT);
    return new ClangFrontEnd().plan(request, words);
  }

  /**
   * Finds the clang that this command runs, looking past a ccache that goes by its name.
   *
   * @throws InputException if it is another compiler, or a clang that cannot load the plugin
   */
  public Clang clang(String searchPath) {
    Path program =
        programsNamed(compiler(), searchPath).stream()
            .filter(file -> !file.endsWith("ccache"))
            .findFirst()
            .orElse(directory);
    if (!CLANG.matcher("" + program.getFileName()).matches()) {
      throw new InputException(compiler() + " is not clang " + Clang.RELEASE);
    }
    return Clang.find(program.toString());
  }

  /** Whether the command's first word is {@code clang} itself, with no launcher before it. */
  public boolean startsWith(Clang clang, String searchPath) {
    return programsNamed(words.get(0), searchPath).indexOf(clang.executable()) == 0;
  }

  /** Returns the real files: the one that a shell would run, and then its namesakes on the path. */
  private List<Path> programsNamed(String word, String searchPath) {
    List<Path> places = new ArrayList<>();
    if (word.contains("/")) {
      places.add(directory.resolve(word));
    }
    String name = word.substring(word.lastIndexOf('/') + 1);
    Arrays.stream(searchPath.split(":", -1))
        .forEach(folder -> places.add(directory.resolve(folder).resolve(name)));
    return places.stream()
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(FileNames::real)
        .toList();
  }

  /**
   * Returns the flags that make a clang apply the decoration, and keep its facts for a later
   * analysis. They suit any command of that clang's driver, and do nothing where it compiles no
   * source. ({@code -fplugin} would not do: in {@code cl.exe}'s mode the driver ignores it.)
   */
  public static List<String> decoratingFlags(Path plugin, Workplace workplace) {
    List<String> flags = new ArrayList<>(List.of("--start-no-unused-arguments"));
    innerFlags(plugin, workplace).forEach(flag -> flags.addAll(List.of("-Xclang", flag)));
    flags.add("--end-no-unused-arguments");
    return flags;
  }

  private static List<String> innerFlags(Path plugin, Workplace workplace) {
    return List.of(
        "-load",
        plugin.toString(),
        "-plugin-arg-decorumcc",
        "launcher=" + workplace.home().resolve("decorum"),
        "-plugin-arg-decorumcc",
        "facts=" + BuildFacts.folderIn(workplace));
  }

  /** Returns the command with the flags that apply the decoration. */
  public List<String> decorated(Path plugin, Workplace workplace) {
    List<String> command = new ArrayList<>(words);
    if (arguments.indexOf("-cc1") == 0) {
      command.addAll(innerFlags(plugin, workplace));
    } else {
      command.addAll(compiler.position() + 1, decoratingFlags(plugin, workplace));
    }
    return command;
  }

  /** Returns a command that writes nothing but the preprocessed text, to standard output. */
  public List<String> preprocessing() {
    List<String> command = new ArrayList<>(words.subList(0, compiler.position() + 1));
    command.add("-E");
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (OUTPUT_FLAGS_WITH_VALUE.contains(word) && rest.hasNext()) {
        rest.next();
      } else if (!OUTPUT_FLAG.matcher(word).matches()) {
        command.add(word);
      }
    }
    return command;
  }

  /** Returns the sources that {@link #preprocessing} passes over, as they have been through it. */
  public List<Path> preprocessedSources() {
    return sources.stream()
        .map(directory::resolve)
        .filter(file -> PREPROCESSED.contains(FileNames.extensionOf(file)) && Files.exists(file))
        .toList();
  }

  /** Matches a line of preprocessed text with a directive that this compiler may not know. */
  public Pattern unfamiliarDirective() {
    String spellings =
        switch (compiler.family()) {
          case "gcc" -> "clang\\s+optimize|optimize";
          case "clang" -> "GCC\\s+optimize|optimize";
          default -> "(?:clang\\s+|GCC\\s+)?optimize";
        };
    return Pattern.compile(
        "(?:#\\s*pragma\\s+|__pragma\\s*\\(\\s*)(?:clang\\s+optnone|" + spellings + ")\\b");
  }
}
