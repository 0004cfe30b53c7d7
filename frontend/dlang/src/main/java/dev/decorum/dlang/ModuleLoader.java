package dev.decorum.dlang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.resolve.ModuleSource;
import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.dlang.syntax.SourceParser;
import dev.decorum.facts.FactWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds modules: among the user's own first, and then in the import folders. */
final class ModuleLoader implements ModuleSource {
  private static final List<String> ENDINGS = List.of(".di", ".d", "/package.di", "/package.d");

  /** The modules that have a small substitute, for a machine without ldc2. */
  private static final Map<String, String> SPARES =
      Map.of("object", "object.d", "std.meta", "meta.d");

  private final SourceFiles files;
  private final FactWriter facts;
  private final Set<Path> folders;
  private final List<Path> compilerFolders;
  private final Map<String, List<SourceModule>> own = new HashMap<>();
  private final Set<String> ownPackages = new HashSet<>();
  private final Map<Path, Optional<SourceModule>> byPath = new LinkedHashMap<>();
  private final Map<String, Optional<Path>> located = new HashMap<>();
  private final Map<String, Boolean> packages = new HashMap<>();
  private final Set<Path> absent = new LinkedHashSet<>();
  private final Set<Integer> reported = new HashSet<>();
  private final SourceModule prelude;
  private final Map<String, SourceModule> spares = new HashMap<>();
  private boolean repeatable = true;

  ModuleLoader(
      SourceFiles files, FactWriter facts, List<Path> imports, List<Path> compilerFolders) {
    this.files = files;
    this.facts = facts;
    this.compilerFolders = compilerFolders;
    folders = new LinkedHashSet<>(imports);
    prelude = builtIn("attribute.d");
  }

  /** Registers the user's files, and returns those that parsed. */
  List<SourceModule> addOwn(List<ParsedFile> parsed) {
    List<SourceModule> modules = new ArrayList<>();
    for (ParsedFile file : parsed) {
      Path path = file.file().path();
      Optional<SourceModule> module =
          register(file, String.valueOf(path.getFileName()).replaceFirst("\\.di?$", ""));
      module.ifPresent(modules::add);
    }
    for (SourceModule module : modules) {
      own.computeIfAbsent(module.name, unused -> new ArrayList<>()).add(module);
      for (int dot = module.name.indexOf('.'); dot > 0; dot = module.name.indexOf('.', dot + 1)) {
        ownPackages.add(module.name.substring(0, dot));
      }
      rootOf(module).ifPresent(folders::add);
    }
    folders.addAll(compilerFolders);
    return modules;
  }

  List<Path> read() {
    return List.copyOf(byPath.keySet());
  }

  List<Path> absent() {
    return List.copyOf(absent);
  }

  boolean isRepeatable() {
    return repeatable;
  }

  @Override
  public SourceModule prelude() {
    return prelude;
  }

  @Override
  public @Nullable SourceModule load(String name, SourceModule importer) {
    List<SourceModule> namesakes = own.get(name);
    if (namesakes != null) {
      Path from = importer.file.path().toAbsolutePath();
      return namesakes.size() == 1
          ? namesakes.get(0)
          : Collections.min(
              namesakes,
              Comparator.comparingInt(m -> from.relativize(m.file.path()).getNameCount()));
    }
    Path path = locate(name).orElse(null);
    if (path == null) {
      String spare = SPARES.get(name);
      return spare == null ? null : spares.computeIfAbsent(spare, this::builtIn);
    }
    Optional<SourceModule> known = byPath.get(path);
    return (known != null ? known : register(ParsedFile.open(path, false, files).get(), name))
        .orElse(null);
  }

  @Override
  public boolean exists(String name) {
    return own.containsKey(name)
        || ownPackages.contains(name)
        || locate(name).isPresent()
        || packages.computeIfAbsent(
            name,
            unused ->
                folders.stream()
                    .anyMatch(folder -> Files.isDirectory(folder.resolve(name.replace('.', '/')))));
  }

  @Override
  public void require(String name, int at) {
    boolean builtIn = SPARES.containsKey(name) || name.equals("core.attribute");
    if (!builtIn && !own.containsKey(name) && locate(name).isEmpty() && reported.add(at)) {
      String searched = folders.stream().map(Path::toString).collect(Collectors.joining(", "));
      boolean needsLdc = compilerFolders.isEmpty() && name.matches("(std|core)(\\..*)?");
      error(
          at,
          "cannot find module '"
              + name
              + "' in "
              + searched
              + (needsLdc
                  ? "; install ldc2 for its library"
                  : "; name its folder with --d-import"));
    }
  }

  private Optional<Path> locate(String name) {
    return located.computeIfAbsent(name, this::search);
  }

  private Optional<Path> search(String name) {
    for (Path folder : folders) {
      for (String ending : ENDINGS) {
        Path candidate = folder.resolve(name.replace('.', '/') + ending);
        if (Files.isRegularFile(candidate)) {
          return Optional.of(candidate);
        }
        absent.add(candidate);
      }
    }
    return Optional.empty();
  }

  private Optional<SourceModule> register(ParsedFile parsed, String fallbackName) {
    SourceParser.ParsedModule syntax = parsed.syntax();
    Optional<SourceModule> module = Optional.empty();
    if (syntax != null) {
      module =
          Optional.of(
              new SourceModule(
                  syntax.name().isEmpty() ? fallbackName : syntax.name(), parsed.file(), syntax));
    } else {
      repeatable &= !parsed.mistake().equals(ParsedFile.UNREADABLE);
      error(parsed.at(), parsed.mistake());
    }
    byPath.put(parsed.file().path(), module);
    return module;
  }

  private void error(int at, String message) {
    SourceFiles.Place place = files.placeOf(at);
    facts.compileError(place.file(), place.line(), place.column(), message);
  }

  /** Returns the folder from which a module's own name leads to its file. */
  private static Optional<Path> rootOf(SourceModule module) {
    String path = module.file.path().toString();
    return ENDINGS.stream()
        .map(ending -> "/" + module.name.replace('.', '/') + ending)
        .filter(path::endsWith)
        .map(tail -> Path.of(path.substring(0, path.length() - tail.length() + 1)))
        .findFirst();
  }

  private SourceModule builtIn(String name) {
    try (InputStream in = requireNonNull(ModuleLoader.class.getResourceAsStream(name))) {
      String text = new String(in.readAllBytes(), UTF_8);
      SourceFiles.File file = files.add(Path.of("/built-in", name), text, false);
      SourceParser.ParsedModule syntax = SourceParser.module(text, file);
      return new SourceModule(syntax.name(), file, syntax);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
