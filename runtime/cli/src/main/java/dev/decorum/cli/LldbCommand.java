package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Coverage;
import dev.decorum.analysis.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * LLDB matches its setting against demangled names, such as {@code Shop.Cart.add(item: Shop.Item,
 * _: Swift.Int) -> ()}, {@code static Shop.Cart.+ infix(...)} or {@code Shop.Cart.total.getter :
 * Swift.Int}. Modules and types are not known from source, so any are accepted.
 */
@Command(description = "Print the LLDB setting that steps over Swift's transparent functions.")
final class LldbCommand extends AnalyzingCommand {
  private static final String RELATION = "swift_step_over";
  private static final String SETTING = "settings set target.process.thread.step-avoid-regexp ";

  /** LLDB's own value, which the setting replaces. */
  private static final String DEFAULT_PATTERN = "^std::";

  private static final String MODULE = "^(static )?([(]extension in [^)]*[)]:)?[^ .(]+[.]";
  private static final String GENERICS = "(<.*>)?";

  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Mixin private Destination destination = new Destination();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    destination.requireWritable();
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    boolean swift = analysis.program().languages().contains("swift");
    Results results = analysis.solve(Coverage.and(swift ? List.of(RELATION) : List.of()));
    SortedSet<String> members = new TreeSet<>();
    SortedSet<String> locals = new TreeSet<>();
    for (Results.Row row : swift ? results.rows(RELATION) : List.<Results.Row>of()) {
      if (row.number(2) == 0) {
        members.add(memberPattern(row.text(0), row.text(1)));
      } else {
        locals.add(localPattern(row.text(0)));
      }
    }
    List<String> patterns = new ArrayList<>(List.of(DEFAULT_PATTERN));
    if (!members.isEmpty()) {
      patterns.add(MODULE + "(" + String.join("|", members) + ")");
    }
    patterns.addAll(locals);
    if (patterns.size() == 1) {
      analysis.job().log().notice("found no transparent Swift function; this is LLDB's default");
    }
    destination.write(context, out -> out.write(SETTING + String.join("|", patterns) + "\n"));
    return statusOf(Coverage.of(analysis, results), analysis);
  }

  private static String memberPattern(String name, String accessor) {
    String path = pathPattern(withoutLabels(name));
    if (!accessor.isEmpty()) {
      return path + "[.]" + escape(accessor) + " ";
    }
    // Where no parameter has a label, none is shown.
    String labels = name.substring(name.lastIndexOf('(') + 1, name.length() - 1);
    List<String> parameters = new ArrayList<>();
    for (String label : labels.split(":", -1)) {
      if (!label.isEmpty()) {
        parameters.add(escape(label) + ": ");
      }
    }
    String list =
        labels.isEmpty()
            ? "[)]"
            : labels.matches("(_:)+") ? "([^:()]|[(].*[)])+[)]" : String.join(".*, ", parameters);
    return path + "( (in|pre|post)fix)?" + GENERICS + "[(]" + list;
  }

  /** A local function is shown as {@code inner #1 (...) -> T in Shop.outer(...)}. */
  private static String localPattern(String name) {
    String path = withoutLabels(name);
    int dot = path.lastIndexOf('.');
    String outer = path.substring(0, Math.max(0, dot));
    String host = escape(outer.substring(outer.lastIndexOf('.') + 1));
    String hosts = host.equals("get") || host.equals("set") ? host + "ter" : host;
    return "^" + escape(path.substring(dot + 1)) + " #[0-9]+.* in (.*[.])?" + hosts + "[<( .]";
  }

  private static String withoutLabels(String name) {
    return name.endsWith(")") ? name.substring(0, name.lastIndexOf('(')) : name;
  }

  private static String pathPattern(String path) {
    return escape(path).replace("[.]", GENERICS + "[.]");
  }

  /**
   * Makes each character stand for itself. Those that mean something to LLDB's command line, where
   * back ticks even run code, become wildcards.
   */
  private static String escape(String text) {
    StringBuilder pattern = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c) || "`'\"\\".indexOf(c) >= 0) {
        pattern.append(c < 0x80 ? "." : "..");
      } else if (c >= 0x80 || c == '_' || Character.isLetterOrDigit(c)) {
        pattern.appendCodePoint(c);
      } else {
        pattern.append(c == '^' ? "\\^" : "[" + (char) c + "]");
      }
    }
    return pattern.toString();
  }
}
