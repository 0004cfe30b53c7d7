package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the results of the few parts of Phobos that string mixins and constants are commonly built
 * with. The library's own definitions would have to be run. Each method returns null for the rest.
 */
final class LibraryModels {
  private static final int LONGEST_RANGE = 4096;
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:%|[sd]|\\(([^%]*)%s([^%]*)%\\|([^%]*)%\\))?");
  private static final String HARMLESS = " @safe pure nothrow @nogc";

  private final Resolver r;

  LibraryModels(Resolver r) {
    this.r = r;
  }

  /** Returns what a mixin declares. The names that this text needs are bound in {@code scope}. */
  @Nullable String textOf(Decl.StringMixin mixin, Scope scope) {
    Expr source = mixin.arguments().size() == 1 ? mixin.arguments().get(0) : null;
    if (source instanceof Expr.Call call
        && call.callee() instanceof Expr.Name callee
        && callee.name().equals("injectNamedFields")
        && scope.module.name.equals("std.typecons")) {
      return namedFields(
          r.expressions.symbolic(List.of(new Expr.Name(mixin.at(), "fieldNames")), scope));
    }
    if (source instanceof Expr.Instantiate instance
        && r.aside(() -> r.templates.named(instance.template(), scope))
            instanceof Meaning.Overloads named
        && named.candidates().get(0).qualifiedName().equals("std.bitmanip.bitfields")) {
      return bitFields(r.expressions.symbolic(instance.arguments(), scope), scope, mixin.at());
    }
    return null;
  }

  /** Returns the result of a function that builds the type of a callable from its attributes. */
  @Nullable Type resultTypeOf(Function function) {
    boolean wraps =
        function.name.equals("toDelegate") && function.scope.module.name.equals("std.functional");
    boolean vouches =
        function.name.equals("assumePureFunction")
            && function.scope.module.name.startsWith("std.regex");
    Type given = wraps || vouches ? r.functions.parametersOf(function).slots().get(0).type() : null;
    return given == null || !given.isCallable()
        ? null
        : wraps ? given.withKind(Kind.DELEGATE) : withUnknownAttributes(given);
  }

  private static Type withUnknownAttributes(Type callable) {
    Signature old = callable.signature();
    return Type.of(
        callable.kind(),
        new Signature(
            old.parameters(),
            old.variadic(),
            old.result(),
            old.returnsRef(),
            new Carrier.Either(List.of())));
  }

  /** Returns the value of a call that is evaluated when compiling. */
  @Nullable Object resultOf(Function function, List<Value> arguments, Type result) {
    if (arguments.isEmpty() || arguments.stream().anyMatch(argument -> argument.constant == null)) {
      return null;
    }
    List<Long> numbers =
        arguments.stream()
            .map(argument -> argument.constant)
            .filter(Long.class::isInstance)
            .map(Long.class::cast)
            .filter(number -> number >= 0)
            .toList();
    boolean numeric = numbers.size() == arguments.size();
    // With a predicate of its own, a search means something else.
    Instance searcher = function.name.endsWith("With") ? function.eponymousOf() : null;
    if (searcher != null
        && searcher.arguments.get(0) instanceof Meaning.Overloads predicate
        && r.isOwn(predicate.candidates().get(0).at)) {
      return null;
    }
    return switch (function.scope.module.name + "." + function.name) {
      case "std.algorithm.comparison.max" -> numeric ? Collections.max(numbers) : null;
      case "std.algorithm.comparison.min" -> numeric ? Collections.min(numbers) : null;
      case "std.range.iota" ->
          numeric && numbers.size() <= 2
              ? range(numbers.size() == 2 ? numbers.get(0) : 0, numbers.get(numbers.size() - 1))
              : null;
      case "std.algorithm.searching.startsWith" -> affix(arguments, String::startsWith);
      case "std.algorithm.searching.endsWith" -> affix(arguments, String::endsWith);
      case "std.conv.text" -> joined(arguments);
      case "std.conv.to" ->
          result.equals(Type.STRING) && arguments.size() == 1 ? joined(arguments) : null;
      case "std.format.format" -> {
        Instance instance = function.eponymousOf();
        boolean checked = instance != null && instance.arguments.get(0) instanceof Value;
        Value pattern =
            checked ? (Value) requireNonNull(instance).arguments.get(0) : arguments.get(0);
        yield pattern.constant instanceof String text
            ? format(text, arguments.subList(checked ? 0 : 1, arguments.size()))
            : null;
      }
      default -> null;
    };
  }

  private static @Nullable String namedFields(List<Meaning> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      if (!(names.get(i) instanceof Value value && value.constant instanceof String name)) {
        return null;
      }
      text.append(name.isEmpty() ? "" : "alias " + name + " = expand[" + i + "];");
    }
    return text.toString();
  }

  /** The arguments are a type, a name and a width for each field. */
  private static @Nullable String bitFields(List<Meaning> arguments, Scope scope, int at) {
    StringBuilder text = new StringBuilder();
    long bits = 0;
    for (int i = 0; i + 2 < arguments.size(); i += 3) {
      if (!(arguments.get(i + 1) instanceof Value label
          && label.constant instanceof String name
          && arguments.get(i + 2) instanceof Value size
          && size.constant instanceof Long width)) {
        return null;
      }
      bits += width;
      String type = "__type" + i;
      scope.bind(type, arguments.get(i));
      if (!name.isEmpty()) {
        text.append("@property " + type + " " + name + "() const" + HARMLESS + ";");
        text.append("@property void " + name + "(" + type + ")" + HARMLESS + ";");
        text.append(
            "enum " + type + " " + name + "_min = " + type + ".min, " + name + "_max = " + name
                + ";");
      }
    }
    String store =
        bits <= Byte.SIZE
            ? "ubyte"
            : bits <= Short.SIZE ? "ushort" : bits <= Integer.SIZE ? "uint" : "ulong";
    return text + "private " + store + " __bits" + at + ";";
  }

  private static @Nullable List<Value> range(long from, long to) {
    List<Value> values = new ArrayList<>();
    for (long i = from; i < to && values.size() <= LONGEST_RANGE; i++) {
      values.add(Value.size(i));
    }
    return values.size() > LONGEST_RANGE ? null : values;
  }

  private static @Nullable Long affix(List<Value> arguments, BiPredicate<String, String> test) {
    return arguments.size() == 2
            && arguments.get(0).constant instanceof String text
            && arguments.get(1).constant instanceof String part
        ? (Long) (test.test(text, part) ? 1L : 0L)
        : null;
  }

  private static @Nullable String joined(List<Value> values) {
    List<@Nullable String> parts = values.stream().map(LibraryModels::spelled).toList();
    return parts.stream().anyMatch(Objects::isNull) ? null : String.join("", parts);
  }

  private static @Nullable String format(String pattern, List<Value> arguments) {
    StringBuilder text = new StringBuilder();
    Iterator<Value> next = arguments.iterator();
    Matcher specifier = SPECIFIER.matcher(pattern);
    while (specifier.find()) {
      String part =
          specifier.group().equals("%%")
              ? "%"
              : specifier.group().equals("%") || !next.hasNext()
                  ? null
                  : specifier.group(1) == null
                      ? spelled(next.next())
                      : listed(next.next(), specifier);
      if (part == null) {
        return null;
      }
      specifier.appendReplacement(text, Matcher.quoteReplacement(part));
    }
    return specifier.appendTail(text).toString();
  }

  private static @Nullable String listed(Value list, Matcher specifier) {
    if (!(list.constant instanceof List<?> elements)) {
      return null;
    }
    StringJoiner text = new StringJoiner(specifier.group(3));
    for (Object element : elements) {
      if (!(((Value) element).constant instanceof Long number)) {
        return null;
      }
      text.add(specifier.group(1) + number + specifier.group(2));
    }
    return text.toString();
  }

  /** Spells strings and integers. Enums, characters and booleans are printed by name. */
  private static @Nullable String spelled(Value value) {
    Kind kind = value.type.kind();
    if (value.constant instanceof Long number
        && kind.isIntegral()
        && !kind.isCharacter()
        && kind != Kind.BOOL) {
      return kind.isSigned() ? Long.toString(number) : Long.toUnsignedString(number);
    }
    return value.constant instanceof String text && kind == Kind.SLICE ? text : null;
  }
}
