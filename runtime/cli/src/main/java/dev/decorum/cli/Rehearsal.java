package dev.decorum.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the common commands on tiny programs, so that the launcher learns which classes to archive
 * for a fast start. A command that fails, for want of clang say, only leaves the archive smaller.
 */
public final class Rehearsal {
  private static final Map<String, String> FILES =
      Map.of(
          "a.cpp",
          """
          int *grow() { return new int; }
          void play() [[clang::nonblocking]] { grow(); }
          void rest() {} // decorum-ignore effect-violation: unused
          """,
          // With more units than jobs, the classes that plan shared headers are loaded too.
          "e.cpp",
          "#include <stddef.h>\n",
          "f.cpp",
          "#include <stddef.h>\n",
          "compile_commands.json",
          """
          [{"directory": ".", "file": "a.cpp", "command": "clang++ -c a.cpp -o a.o"},
           {"directory": ".", "file": "e.cpp", "command": "clang++ -c e.cpp"},
           {"directory": ".", "file": "f.cpp", "command": "clang++ -c f.cpp"}]
          """,
          "b.d",
          "int* grow() { return new int; }\nvoid play() @nogc { grow(); }\n",
          "c.swift",
          """
          import Foundation
          public enum Step { case up(Int), rest }
          public struct Box<T: Hashable> { var all: [T] = []; subscript(i: Int) -> T { all[i] } }
          extension Box where T == Int {
            static func + (a: Box, b: Int) -> Box { Box(all: a.all.map { $0 + b }) }
            @_transparent public mutating func play(_ step: Step, by n: Int = 1) -> (Int, Int) {
              guard let first = all.first, !all.isEmpty else { return (0, -n) }
              for each in all[1...] where each > 0 { all.append(each * 2) }
              switch step { case .up(let k): self = self + k; default: break }
              while all.count > 9 { defer { print("\\(self[0])") }; all.removeLast() }
              return n > 0 ? play(.rest) : (first, all.reduce(0, +))
            }
          }
          """,
          "d.dl",
          ".decl n(x: number)\n.output n\nn(0).\nn(x + 1) :- n(x), x < 9.\n",
          "options.toml",
          "version = 1\nexclude = ['vendor']\n");

  private static final List<String> COMMANDS =
      List.of(
          "check a.cpp --no-cache -- -std=c++20",
          "check -p . --cache-dir cache --format json -o old.json -j 2",
          "check -p . --cache-dir cache --baseline old.json --project options.toml",
          "check -p . --cache-dir cache --format json -j 2",
          "attributes -p . --cache-dir cache --format json",
          "why play -p . --cache-dir cache",
          "check b.d --no-cache",
          "check c.swift --no-cache",
          "cc clang-22 -c a.cpp",
          "datalog d.dl");

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    // It marks the top of the search for a project file.
    Files.createDirectory(folder.resolve(".git"));
    Context real = Context.ofProcess();
    PrintStream none = new PrintStream(OutputStream.nullOutputStream());
    Context quiet = new Context(real.home(), folder, real.environment(), none, none, false, false);
    for (String command : COMMANDS) {
      Main.run(List.of(command.split(" ")), quiet);
    }
    System.exit(0);
  }
}
