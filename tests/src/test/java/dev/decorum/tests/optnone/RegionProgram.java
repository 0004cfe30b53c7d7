package dev.decorum.tests.optnone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A random C++ unit with a function on each line, and the specification's answer for each. Its
 * directives are the lines {@link #OPEN} and {@link #CLOSE}, for the caller to spell.
 */
final class RegionProgram {
  static final String OPEN = "@open";
  static final String CLOSE = "@close";

  /** The situations in which clang 22 departs from the specification. */
  enum Dagger {
    BODY_IN_A_METHOD_BEFORE_THE_SWITCH_CHANGES,
    DEFAULTED_DIRECTLY_BEFORE_A_DIRECTIVE,
    TEMPLATE_USED_BEFORE_ITS_DEFINITION,
    SPECIALIZATION_OUTSIDE,
    ALWAYS_INLINE_LAMBDA
  }

  /** Whether a line's functions are optnone, and why clang may say otherwise. */
  record Answer(boolean optnone, @Nullable Dagger dagger) {}

  final Map<Integer, Answer> answersByLine = new HashMap<>();

  private static final List<String> HARMLESS =
      List.of(
          "",
          "static",
          "inline",
          "constexpr",
          "[[gnu::noinline]]",
          "[[gnu::cold]]",
          "[[gnu::flatten]]");
  private static final List<String> CONFLICTING =
      List.of("[[gnu::always_inline]]", "[[clang::minsize]]");

  private final Random random;
  private final List<String> lines = new ArrayList<>();
  private final List<Runnable> pending = new ArrayList<>();
  private boolean inside;
  private int names;

  RegionProgram(long seed, int steps) {
    random = new Random(seed);
    lines.add("struct Member { Member(); };");
    lines.add("#define MAKE(name) int name() { return 1; }");
    List<Runnable> choices =
        List.of(
            this::directive,
            this::directive,
            this::function,
            this::declaredFirst,
            this::lambda,
            this::classWithMethods,
            this::defaulted,
            this::functionTemplate,
            this::templateDeclaredFirst,
            this::classTemplate,
            this::continuation,
            this::continuation,
            this::continuation,
            this::continuation);
    for (int i = 0; i < steps; i++) {
      pick(choices).run();
    }
    while (!pending.isEmpty()) {
      continuation();
    }
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  private void directive() {
    inside = !inside || random.nextInt(5) == 0;
    lines.add(inside ? OPEN : CLOSE);
  }

  private void function() {
    String name = name();
    switch (random.nextInt(5)) {
      case 0 -> define(false, pick(CONFLICTING) + " int %s() { return 1; }", name);
      case 1 -> define(true, "[[clang::optnone]] int %s() { return 1; }", name);
      case 2 -> define(inside, "MAKE(%s)", name);
      default -> define(inside, pick(HARMLESS) + " int %s() { return 1; }", name);
    }
    later(() -> use(name + "()"));
  }

  private void declaredFirst() {
    String name = name();
    boolean exempt = random.nextInt(3) == 0;
    lines.add((exempt ? pick(CONFLICTING) : "") + " int " + name + "();");
    later(() -> define(inside && !exempt, "int %s() { return 1; }", name));
  }

  private void lambda() {
    String name = name();
    String parameter = pick(List.of("int", "auto"));
    if (random.nextInt(3) == 0) {
      define(
          false,
          "auto %s = [](%s x) __attribute__((always_inline)) { return x; };",
          name,
          parameter);
      excuse(lines.size(), inside, Dagger.ALWAYS_INLINE_LAMBDA);
    } else {
      define(inside, "auto %s = [](%s x) { return x; };", name, parameter);
    }
    later(() -> use(name + "(1)"));
  }

  private void classWithMethods() {
    String type = name();
    Map<Integer, Boolean> nested = new HashMap<>();
    lines.add("struct " + type + " {");
    for (int i = random.nextInt(6); i >= 0; i--) {
      String name = name();
      switch (random.nextInt(5)) {
        case 0 -> directive();
        case 1 -> {
          define(inside, "friend int %s(%s) { return 1; }", name, type);
          later(() -> use(name + "(" + type + "())"));
        }
        case 2 -> {
          lines.add("int " + name + "();");
          later(() -> define(inside, "int %s::%s() { return 1; }", type, name));
        }
        default -> {
          define(inside, "int %s() {", name);
          define(
              inside,
              pick(
                  List.of(
                      "return [] { return 1; }(); }",
                      "struct Local { int get() { return 1; } }; return Local().get(); }")));
          nested.put(lines.size(), inside);
          later(() -> use(type + "()." + name + "()"));
        }
      }
    }
    lines.add("};");
    nested.forEach(
        (line, was) ->
            excuse(line, was != inside, Dagger.BODY_IN_A_METHOD_BEFORE_THE_SWITCH_CHANGES));
    // Otherwise clang would read a following directive before it parses the methods' bodies.
    lines.add("struct " + name() + ";");
  }

  private void defaulted() {
    String type = name();
    lines.add("struct %1$s { Member member; %1$s(); };".formatted(type));
    later(
        () -> {
          boolean was = inside;
          define(inside, "%1$s::%1$s() = default;", type);
          int line = lines.size();
          if (random.nextBoolean()) {
            directive();
          }
          lines.add("struct " + name() + ";");
          excuse(line, was != inside, Dagger.DEFAULTED_DIRECTLY_BEFORE_A_DIRECTIVE);
        });
  }

  private void functionTemplate() {
    String name = name();
    boolean primary = inside;
    define(inside, "template <class T> int %s(T) { return 1; }", name);
    later(() -> use(name + "(1)"));
    later(() -> lines.add("template int " + name + "(long);"));
    later(() -> specialize(primary, "template <> int %s(char) { return 2; }", name));
  }

  private void templateDeclaredFirst() {
    String name = name();
    boolean usedEarly = random.nextBoolean();
    lines.add("template <class T> int " + name + "(T);");
    if (usedEarly) {
      use(name + "(1)");
    }
    later(
        () -> {
          define(inside, "template <class T> int %s(T) { return 1; }", name);
          excuse(lines.size(), inside && usedEarly, Dagger.TEMPLATE_USED_BEFORE_ITS_DEFINITION);
          later(() -> use(name + "(1)"));
        });
  }

  private void classTemplate() {
    String type = name();
    boolean primary = inside;
    lines.add("template <class T> struct " + type + " {");
    define(inside, "int near() { return 1; }");
    define(inside, "template <class U> int generic(U) { return 1; }");
    lines.add("int far(); };");
    boolean usedEarly = random.nextBoolean();
    if (usedEarly) {
      use(type + "<int>().near()");
    }
    later(
        () -> {
          define(inside, "template <class T> int %s<T>::far() { return 1; }", type);
          excuse(lines.size(), inside && usedEarly, Dagger.TEMPLATE_USED_BEFORE_ITS_DEFINITION);
          later(() -> use(type + "<int>().far() + " + type + "<long>().generic(1)"));
          later(() -> specialize(primary, "template <> int %s<char>::near() { return 2; }", type));
        });
    later(
        () -> {
          define(inside, "template <class T> struct %s<T *> { int get() { return 1; } };", type);
          later(() -> use(type + "<int *>().get()"));
        });
  }

  private void specialize(boolean primaryIsInside, String format, String name) {
    define(inside, format, name);
    excuse(lines.size(), primaryIsInside && !inside, Dagger.SPECIALIZATION_OUTSIDE);
  }

  private void use(String expression) {
    define(inside, "int %s() { return %s; }", name(), expression);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void define(boolean optnone, String format, Object... arguments) {
    lines.add(format.formatted(arguments));
    answersByLine.put(lines.size(), new Answer(optnone, null));
  }

  private void excuse(int line, boolean applies, Dagger dagger) {
    if (applies) {
      answersByLine.computeIfPresent(line, (key, answer) -> new Answer(answer.optnone(), dagger));
    }
  }

  private void later(Runnable step) {
    pending.add(step);
  }

  private void continuation() {
    if (!pending.isEmpty()) {
      pending.remove(random.nextInt(pending.size())).run();
    }
    if (random.nextInt(4) == 0) {
      directive();
    }
  }

  private String name() {
    return "n" + names++;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
