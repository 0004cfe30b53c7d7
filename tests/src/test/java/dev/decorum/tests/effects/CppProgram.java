package dev.decorum.tests.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A random C++ program: a header, and definitions that may go into any unit. Each function stands
 * on a line of its own, so a line names a function.
 */
final class CppProgram {
  static final String NONBLOCKING = "[[clang::nonblocking]]";
  static final int FUNCTIONS = 24;

  private static final String NONALLOCATING = "[[clang::nonallocating]]";
  private static final int CLASSES = 6;
  private static final int TEMPLATES = 3;

  /** What the program is for, which decides what it may contain. */
  enum Purpose {
    /** Anything, for comparing with clang. */
    COMPILE,
    /** No attribute that only a definition's own unit would see. */
    SPLIT,
    /** Nothing that hides a violation on purpose, and no constraint on a lambda. */
    RUN
  }

  final List<String> header = new ArrayList<>();
  final List<String> definitions = new ArrayList<>();

  private final Random random;
  private final Purpose purpose;
  private int usableClasses;
  private int usableTemplates;

  CppProgram(long seed, Purpose purpose) {
    this.random = new Random(seed);
    this.purpose = purpose;
    header.add("extern \"C\" int usleep(unsigned);");
    header.add("inline int fuel; inline void *sink; inline thread_local int perThread;");
    header.add("inline void idle() noexcept " + NONBLOCKING + " {}");
    header.add("inline void (*loose)() = idle; inline void (*tight)() " + NONBLOCKING + " = idle;");
    header.add("template <class F> void run(F f) { f(); }");
    List<String> attributes = new ArrayList<>();
    for (int i = 0; i < FUNCTIONS; i++) {
      attributes.add(attribute());
      header.add("int f" + i + "() " + attributes.get(i) + ";");
    }
    header.add("inline int withDefault(int value = " + call() + ") { return value; }");
    while (usableClasses < CLASSES) {
      addClass("S" + usableClasses);
      usableClasses++;
    }
    while (usableTemplates < TEMPLATES) {
      header.add(
          "template <class T> void t%d() %s { T object; %s}"
              .formatted(usableTemplates, attribute(), body(1)));
      usableTemplates++;
    }
    for (int i = 0; i < FUNCTIONS; i++) {
      boolean differs = purpose == Purpose.COMPILE && random.nextInt(5) == 0;
      definitions.add(
          "int f%d() %s { if (--fuel < 0) return 0; %s return 0; }"
              .formatted(i, differs ? attribute() : attributes.get(i), body(2)));
    }
  }

  String asOneUnit() {
    return String.join("\n", header) + "\n" + String.join("\n", definitions) + "\n";
  }

  private void addClass(String name) {
    String base = usableClasses > 0 && random.nextBoolean() ? anyClass() : null;
    header.add("struct " + name + (base == null ? "" : " : " + pick("", "virtual ") + base) + " {");
    if (usableClasses > 0 && random.nextInt(3) == 0) {
      header.add("  " + anyClass() + " member" + usableClasses + ";");
    }
    if (random.nextInt(4) == 0) {
      header.add("  int field" + usableClasses + " = " + call() + ";");
    }
    header.add("  static void operator delete(void *) noexcept {}");
    addSpecialMember(name + "()");
    addSpecialMember(name + "(const " + name + " &)");
    addSpecialMember("~" + name + "() noexcept");
    header.add("  " + name + " &operator=(const " + name + " &) = default;");
    // The sanitizer's reports are matched by line, so an inherited constraint is spelled out.
    String constraint = purpose == Purpose.RUN ? NONBLOCKING : attribute();
    header.add("  virtual void step() " + constraint + " { " + body(0) + "}");
    header.add("  virtual void tune() { " + body(0) + "}");
    header.add("};");
  }

  private void addSpecialMember(String signature) {
    if (random.nextBoolean()) {
      header.add("  " + signature + " = default;");
    } else {
      header.add("  " + signature + " " + attribute() + " { " + body(0) + "}");
    }
  }

  private String attribute() {
    return switch (random.nextInt(14)) {
      case 0, 1, 2 -> NONBLOCKING;
      case 3 -> NONALLOCATING;
      case 4 ->
          purpose == Purpose.RUN ? "" : pick("[[clang::blocking]]", "[[clang::allocating]]", "");
      default -> "";
    };
  }

  /** Returns statements that nest at most {@code depth} lambdas deep. */
  private String body(int depth) {
    StringBuilder body = new StringBuilder();
    for (int left = random.nextInt(depth == 0 ? 2 : 4); left > 0; left--) {
      body.append("{ ").append(statement(depth)).append(" } ");
    }
    return body.toString();
  }

  private String statement(int depth) {
    int kind = random.nextInt(20);
    // Only some hazards show at run time, and only in the functions that a run reaches.
    if (kind == 0 || (purpose == Purpose.RUN && kind > 16)) {
      return hazard();
    }
    if (kind < 3) {
      return indirection();
    }
    if (kind < 7 && depth > 0) {
      return objectUse();
    }
    if (kind < 9 && depth > 0) {
      return nested(() -> body(depth - 1));
    }
    if (kind < 11 && depth == 2) {
      return "t" + random.nextInt(usableTemplates) + "<" + anyClass() + ">();";
    }
    return call() + ";";
  }

  private String hazard() {
    return pick(
        "delete new int;",
        "try { throw 1; } catch (int) {}",
        "static int once = fuel;",
        "usleep(0);",
        "++perThread;",
        "sink = __builtin_strdup(\"\");");
  }

  private String indirection() {
    String spoof = "int (*p)() " + NONBLOCKING + " = f" + random.nextInt(FUNCTIONS) + ";";
    return pick(
        "loose();",
        "tight();",
        "(void)sizeof(" + call() + ");",
        "if constexpr (false) " + call() + ";",
        purpose == Purpose.RUN ? "" : spoof);
  }

  private String objectUse() {
    return pick(
            "T a;",
            "T a; T b = a;",
            "T a, b; a = b;",
            "T();",
            "T a[2] = {};",
            "T a; a.step();",
            "T a; T &r = a; r.tune();",
            "T a; a.T::tune();",
            "T a; auto l = [a] {};",
            "[] { return T(); }();",
            "[](T) {}(T());",
            "withDefault();",
            "withDefault(1);")
        .replace("T", anyClass());
  }

  private String nested(Supplier<String> body) {
    if (purpose != Purpose.RUN && random.nextInt(5) == 0) {
      return "_Pragma(\"clang diagnostic push\") "
          + "_Pragma(\"clang diagnostic ignored \\\"-Wfunction-effects\\\"\") "
          + body.get()
          + "_Pragma(\"clang diagnostic pop\")";
    }
    String lambda =
        "[]() " + (purpose == Purpose.RUN ? "" : attribute()) + " { " + body.get() + "}";
    return pick(lambda + "();", "auto l = " + lambda + ";", "run(" + lambda + ");");
  }

  private String call() {
    return "f" + random.nextInt(FUNCTIONS) + "()";
  }

  private String anyClass() {
    return "S" + random.nextInt(usableClasses);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
