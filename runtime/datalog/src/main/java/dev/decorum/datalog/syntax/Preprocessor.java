package dev.decorum.datalog.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.util.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries out {@code #} lines, {@code .include} and {@code .once}, and expands macros. */
final class Preprocessor {
  private static final int MAX_INCLUDE_DEPTH = 200;
  private static final List<String> COMMANDS =
      List.of(
          "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "error",
          "warning", "pragma", "line");

  private final Sources sources;
  private final Problems problems;
  private final List<Path> includeFolders;
  private final Macros macros = new Macros();
  private final Map<Path, List<Lexeme>> scanned = new HashMap<>();
  private final Set<String> readOnce = new HashSet<>();
  private final List<Lexeme> unexpanded = new ArrayList<>();
  private List<Lexeme> output = new ArrayList<>();
  private int includeDepth;
  private long tokensRead;

  Preprocessor(Sources sources, Problems problems, List<Path> includeFolders) {
    this.sources = sources;
    this.problems = problems;
    this.includeFolders = includeFolders;
  }

  List<Lexeme> processFile(Path file) {
    output = new ArrayList<>();
    read(file);
    return output;
  }

  List<Lexeme> processText(String name, String text) {
    output = new ArrayList<>();
    String normalized = text.replace("\r\n", "\n");
    sources.addText(name, normalized);
    new Pass(name, Path.of(""), Scanner.scan(name, normalized)).run();
    return output;
  }

  private String textOf(Path file, byte[] bytes) {
    String text = Encodings.decodeFile(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new DatalogException(file + " is not a text file", "name a .dl file");
    }
    boolean narrow = Encodings.unicodeForm(bytes).equals(UTF_8);
    int guess = narrow ? Encodings.firstGuess(bytes, 0, bytes.length) : -1;
    if (guess >= 0) {
      String[] lines = Encodings.decodeFile(Arrays.copyOf(bytes, guess)).split("\n", -1);
      String last = lines[lines.length - 1];
      problems.warn(
          new Location(file.toString(), lines.length, last.codePointCount(0, last.length()) + 1),
          Encodings.GUESSED,
          Encodings.AGAINST_GUESSES);
    }
    return text;
  }

  private void read(Path file) {
    try {
      List<Lexeme> tokens = scanned.get(file);
      if (tokens == null) {
        byte[] bytes = sources.read(file);
        if (bytes.length > Sources.MAX_FILE_BYTES) {
          throw new DatalogException(
              file + " is larger than " + (Sources.MAX_FILE_BYTES >> 20) + " MiB",
              "move large tables to fact files, and read them with .input");
        }
        tokens = Scanner.scan(file.toString(), textOf(file, bytes));
        scanned.put(file, tokens);
      }
      Path identity = Files.isRegularFile(file) ? file.toRealPath() : file;
      new Pass(identity.toString(), file, tokens).run();
    } catch (IOException e) {
      String cause =
          !Files.exists(file)
              ? "there is no such file"
              : Files.isDirectory(file) ? "it is a folder" : "it is not readable";
      throw new DatalogException(
          "cannot read the rule file " + file + ": " + cause, "name a readable .dl file");
    }
  }

  private void flush() {
    output.addAll(macros.expand(unexpanded));
    unexpanded.clear();
  }

  /** An open {@code #if}: whether its text is read now, and whether a branch has been chosen. */
  private record Branch(Location start, boolean active, boolean settled) {}

  /** One reading of one file. */
  private final class Pass {
    private final String identity;
    private final Path file;
    private final List<Lexeme> tokens;
    private final Deque<Branch> branches = new ArrayDeque<>();
    private int at;

    Pass(String identity, Path file, List<Lexeme> tokens) {
      this.identity = identity;
      this.file = file;
      this.tokens = tokens;
    }

    void run() {
      while (at < tokens.size()) {
        boolean startsLine = at == 0 || tokens.get(at - 1).is(DatalogLexer.NEWLINE);
        Lexeme token = tokens.get(at++);
        if (++tokensRead > 2L * Scanner.MAX_TOKENS) {
          throw Scanner.tooManyTokens(token.location);
        }
        if (startsLine && token.is(DatalogLexer.HASH)) {
          commandLine();
        } else if (isActive() && !token.is(DatalogLexer.NEWLINE)) {
          text(token);
        }
      }
      flush();
      if (!branches.isEmpty()) {
        throw new Mistake(branches.getFirst().start(), "this #if never ends", "add #endif");
      }
    }

    private boolean isActive() {
      return branches.isEmpty() || branches.getFirst().active();
    }

    private void text(Lexeme token) {
      if (token.is(DatalogParser.ONCE)) {
        once();
      } else if (token.is(DatalogParser.INCLUDE)) {
        flush();
        at += tokens.get(at).is(DatalogLexer.NEWLINE) && at + 1 < tokens.size() ? 1 : 0;
        include(token, List.of(tokens.get(at++)));
      } else {
        unexpanded.add(token);
      }
    }

    private void once() {
      if (!readOnce.add(identity)) {
        at = tokens.size();
        branches.clear();
      }
    }

    private void commandLine() {
      int start = at;
      while (!tokens.get(at).is(DatalogLexer.NEWLINE)) {
        at++;
      }
      if (at == start) {
        return;
      }
      Lexeme command = tokens.get(start);
      List<Lexeme> rest = tokens.subList(start + 1, at);
      switch (command.getText()) {
        case "if", "ifdef", "ifndef" -> {
          boolean holds = isActive() && holds(command, rest);
          branches.push(new Branch(command.location, holds, holds || !isActive()));
        }
        case "elif", "else" -> {
          Branch open = close(command);
          boolean holds = !open.settled() && holds(command, rest);
          branches.push(new Branch(open.start(), holds, holds || open.settled()));
        }
        case "endif" -> close(command);
        default -> {
          if (isActive()) {
            flush();
            carryOut(command, rest);
          }
        }
      }
    }

    private Branch close(Lexeme command) {
      if (branches.isEmpty()) {
        throw new Mistake(
            command.location, "#" + command.getText() + " has no #if", "remove it, or add the #if");
      }
      return branches.pop();
    }

    private boolean holds(Lexeme command, List<Lexeme> rest) {
      return switch (command.getText()) {
        case "ifdef" -> macros.isDefined(macroName(command, rest));
        case "ifndef" -> !macros.isDefined(macroName(command, rest));
        case "else" -> true;
        default -> Condition.holds(rest, macros, command.location);
      };
    }

    private void carryOut(Lexeme command, List<Lexeme> rest) {
      switch (command.getText()) {
        case "include" -> include(command, rest);
        case "define" -> {
          macros.undefine(macroName(command, rest));
          macros.define(rest);
        }
        case "undef" -> macros.undefine(macroName(command, rest));
        case "error" -> throw new Mistake(command.location, "#error " + Scanner.spell(rest), "");
        case "warning" -> problems.warn(command.location, "#warning " + Scanner.spell(rest), "");
        case "pragma" -> {
          if (Scanner.spell(rest).equals("once")) {
            once();
          }
        }
        default -> {
          // Line markers are left by an earlier preprocessor; messages name the file as it is.
          if (!command.getText().equals("line") && !command.is(DatalogLexer.INTEGER)) {
            throw new Mistake(
                command.location,
                "unknown preprocessor command '#" + command.getText() + "'",
                Spelling.suggest(command.getText(), COMMANDS, "a comment starts with '//'"));
          }
        }
      }
    }

    private String macroName(Lexeme command, List<Lexeme> rest) {
      if (rest.isEmpty() || !rest.get(0).isWord()) {
        throw new Mistake(
            command.location, "#" + command.getText() + " names no macro", "write its name next");
      }
      return rest.get(0).getText();
    }

    private void include(Lexeme command, List<Lexeme> operand) {
      boolean computed = !operand.isEmpty() && operand.get(0).isWord();
      String name = Scanner.spell(computed ? macros.expand(operand) : operand);
      boolean quoted = name.startsWith("\"") && name.endsWith("\"");
      if (name.length() < 3 || !(quoted || (name.startsWith("<") && name.endsWith(">")))) {
        throw new Mistake(command.location, "the include names no file", "write \"FILE\" next");
      }
      if (++includeDepth > MAX_INCLUDE_DEPTH) {
        throw new Mistake(
            command.location,
            "includes are nested more than " + MAX_INCLUDE_DEPTH + " deep",
            "start a file that includes itself with .once");
      }
      read(find(name.substring(1, name.length() - 1), operand.get(0).location));
      includeDepth--;
    }

    private Path find(String name, Location where) {
      try {
        List<Path> candidates = new ArrayList<>();
        candidates.add(file.resolveSibling(name));
        for (Path folder : includeFolders) {
          candidates.add(folder.resolve(name));
        }
        candidates.add(Path.of(name));
        for (Path candidate : candidates) {
          if (sources.exists(candidate)) {
            // Through a symbolic link, dropping ".." would name another file.
            Path plain = candidate.normalize();
            return Files.exists(plain) && Files.isSameFile(plain, candidate) ? plain : candidate;
          }
        }
      } catch (InvalidPathException | IOException e) {
        throw new Mistake(where, "cannot read the included file '" + name + "'", "check its name");
      }
      throw new Mistake(
          where,
          "cannot find the included file '" + name + "'",
          "give its path from this file's folder, or add its folder with -I");
    }
  }
}
