package dev.decorum.datalog;

import dev.decorum.datalog.cache.ProgramCache;
import dev.decorum.datalog.check.Checker;
import dev.decorum.datalog.exec.EmbeddedProgram;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Problems;
import dev.decorum.datalog.syntax.RuleReader;
import dev.decorum.datalog.syntax.Sources;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.util.DeepStack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the sources of a {@link Program}. They are read as if included one after another. */
public final class ProgramLoader {
  /** A file, or else a text with its name. */
  private record Root(@Nullable Path file, String name, String text) {}

  private final List<Root> roots = new ArrayList<>();
  private final List<Path> includeFolders = new ArrayList<>();
  private final Map<String, String> macros = new LinkedHashMap<>();
  private final Map<String, String> pragmas = new LinkedHashMap<>();
  private @Nullable String goal;
  private @Nullable Path cacheFolder;

  /** Every call so far, in a form that no two different lists of calls share. */
  private final StringBuilder request = new StringBuilder(Path.of("").toAbsolutePath().toString());

  ProgramLoader() {}

  public ProgramLoader file(Path file) {
    roots.add(new Root(file, "", ""));
    return note("file", file.toString(), "");
  }

  /** Adds rules from memory. Messages call them {@code name}. */
  public ProgramLoader text(String name, String text) {
    roots.add(new Root(null, name, text));
    return note("text", name, text);
  }

  /** Adds a folder in which to look for included files, after the including file's own. */
  public ProgramLoader includeFolder(Path folder) {
    includeFolders.add(folder);
    return note("include", folder.toString(), "");
  }

  /** Defines a preprocessor macro. */
  public ProgramLoader define(String name, String value) {
    macros.put(name, value);
    return note("define", name, value);
  }

  /** Sets a pragma, in place of any that the program has. */
  public ProgramLoader pragma(String key, String value) {
    pragmas.put(key, value);
    return note("pragma", key, value);
  }

  /** Adds {@link Program#GOAL}, from a rule body such as {@code calls(f, g, _), !safe(g)}. */
  public ProgramLoader goal(String body) {
    goal = body;
    return note("goal", body, "");
  }

  /** Keeps the checked program in this folder, and reuses it until a source changes. */
  public ProgramLoader cacheIn(Path folder) {
    cacheFolder = folder;
    return this;
  }

  /**
   * Parses and checks the sources.
   *
   * @throws DatalogException with the mistakes that were found
   */
  public Program load() {
    ProgramCache cache =
        cacheFolder == null ? null : new ProgramCache(cacheFolder, request.toString());
    Sources reread = new Sources();
    CheckedProgram stored = cache == null ? null : cache.find(reread);
    if (stored != null) {
      for (Root root : roots) {
        reread.addText(root.name(), root.text());
      }
      reread.addText(RuleReader.GOAL, goal == null ? "" : goal);
      return new EmbeddedProgram(stored, reread);
    }
    Sources sources = new Sources();
    CheckedProgram checked = new Loading(sources).call();
    if (cache != null) {
      cache.store(checked, sources);
    }
    return new EmbeddedProgram(checked, sources);
  }

  private ProgramLoader note(String call, String first, String second) {
    request.append('\n').append(call).append(first.length()).append(':').append(first);
    request.append(second.length()).append(':').append(second);
    return this;
  }

  private final class Loading extends DeepStack<CheckedProgram> {
    private final Sources sources;

    Loading(Sources sources) {
      this.sources = sources;
    }

    @Override
    protected CheckedProgram compute() {
      Problems problems = new Problems(sources);
      try {
        return Checker.check(read(problems), pragmas, problems);
      } catch (Mistake mistake) {
        problems.add(mistake);
        throw problems.failure();
      } catch (DatalogException e) {
        throw new DatalogException(e.diagnostics(), sources.files());
      } catch (OutOfMemoryError e) {
        throw new DatalogException(
            "out of memory while reading the rules", "move large tables to fact files");
      }
    }

    private List<Statement> read(Problems problems) {
      RuleReader reader = new RuleReader(sources, problems, includeFolders);
      macros.forEach(reader::define);
      List<Statement> statements = new ArrayList<>();
      for (Root root : roots) {
        Path file = root.file();
        statements.addAll(
            file != null ? reader.readFile(file) : reader.readText(root.name(), root.text()));
      }
      if (goal != null) {
        statements.add(reader.readGoal(goal));
      }
      return statements;
    }
  }
}
