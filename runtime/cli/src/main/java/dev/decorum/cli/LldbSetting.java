package dev.decorum.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The pattern of the Swift functions that LLDB steps over.
 *
 * <p>LLDB matches its setting against demangled names, such as {@code Shop.Cart.add(item:
 * Shop.Item, _: Swift.Int) -> ()}, {@code static Shop.Cart.+ infix(...)} or {@code
 * Shop.Cart.total.getter : Swift.Int}. Modules and types are not known from source, so any are
 * accepted.
 */
final class LldbSetting {
  private static final String SETTING = "settings set target.process.thread.step-avoid-regexp ";

  /** LLDB's own value, which the setting replaces. */
  private static final String DEFAULT_PATTERN = "^std::";

  private static final String MODULE = "^(static )?([(]extension in [^)]*[)]:)?[^ .(]+[.]";
  private static final String GENERICS = "(<.*>)?";

  private final SortedSet<String> members = new TreeSet<>();
  private final SortedSet<String> locals = new TreeSet<>();

  /** Adds a function or, unless {@code accessor} is empty, that accessor of a property. */
  void addMember(String name, String accessor) {
    members.add(memberPattern(name, accessor));
  }

  void addLocal(String name) {
    locals.add(localPattern(name));
  }

  boolean isDefault() {
    return members.isEmpty() && locals.isEmpty();
  }

  /** Returns the line to give LLDB. */
  String command() {
    List<String> patterns = new ArrayList<>(List.of(DEFAULT_PATTERN));
    if (!members.isEmpty()) {
      patterns.add(MODULE + "(" + String.join("|", members) + ")");
    }
    patterns.addAll(locals);
    return SETTING + String.join("|", patterns);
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
