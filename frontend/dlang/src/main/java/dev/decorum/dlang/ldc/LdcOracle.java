package dev.decorum.dlang.ldc;

import dev.decorum.dlang.export.LibraryOracle;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.facts.Workplace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks ldc2 for the attributes of instantiations in Phobos and druntime, many in one run. */
public final class LdcOracle implements LibraryOracle {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final Pattern ANSWER = Pattern.compile("^answer (\\d+) (.*)$", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("\"([@a-z]+)\"");

  private static final String PREAMBLE =
      """
      T rvalue(T)() @trusted pure nothrow @nogc;
      ref T lvalue(T)() @trusted pure nothrow @nogc;
      template module_(string name) { mixin("import module_ = " ~ name ~ ";"); }
      template ask(int number, alias question) {
        static if (__traits(compiles, question!().run!()()))
          pragma(msg, "answer ", number, " ", __traits(getFunctionAttributes, question!().run!()));
      }
      """;

  private final Ldc ldc;
  private final Resolver resolver;
  private final Workplace workplace;
  private final @Nullable Path library;
  private final Map<Function, String> questions = new HashMap<>();
  private boolean repeatable = true;

  public LdcOracle(Ldc ldc, Resolver resolver, Workplace workplace) {
    this.ldc = ldc;
    this.resolver = resolver;
    this.workplace = workplace;
    library = ldc.library();
  }

  /** Whether every run of the compiler came to its end. */
  public boolean isRepeatable() {
    return repeatable;
  }

  @Override
  public boolean canAsk(Function function) {
    try {
      if (library != null) {
        questions.put(function, new Question(resolver, library).about(function));
      }
      return library != null;
    } catch (Unresolved cannotBeSpelled) {
      return false;
    }
  }

  @Override
  public Map<Function, Set<String>> attributesOf(List<Function> functions)
      throws InterruptedException {
    List<String> distinct = functions.stream().map(questions::get).distinct().toList();
    StringBuilder module = new StringBuilder(PREAMBLE);
    for (int i = 0; i < distinct.size(); i++) {
      module.append(
          "template q%d() {%n%s}%nalias a%d = ask!(%d, q%d);%n"
              .formatted(i, distinct.get(i), i, i, i));
    }
    String output = ldc.check(workplace.scratch(), module.toString(), LIMIT);
    repeatable &= output != null;
    Map<String, Set<String>> byQuestion = new HashMap<>();
    for (Matcher answer = ANSWER.matcher(output == null ? "" : output); answer.find(); ) {
      Set<String> words = new TreeSet<>();
      WORD.matcher(answer.group(2)).results().forEach(word -> words.add(word.group(1)));
      byQuestion.put(distinct.get(Integer.parseInt(answer.group(1))), words);
    }
    Map<Function, Set<String>> answers = new HashMap<>();
    for (Function function : functions) {
      Set<String> words = byQuestion.get(questions.remove(function));
      if (words != null) {
        answers.put(function, words);
      }
    }
    workplace
        .log()
        .detail(
            "ldc2 answered for "
                + answers.size()
                + " of "
                + functions.size()
                + " library instantiations");
    return answers;
  }
}
