package dev.decorum.dlang.ldc;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.Decl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells a call of one library function as D, for ldc2 to infer its attributes.
 *
 * <p>None of the user's code goes into it. A type of the user's is replaced by a stand-in with the
 * same fields, provided that it has no member that a library would call. Anything else of the
 * user's makes the spelling fail with {@link Unresolved}.
 */
final class Question {
  private static final int MOST_DECLARATIONS = 400;

  /** The members that templates look for. */
  private static final Pattern HOOK =
      Pattern.compile(
          "op[A-Z].*|~?this.*|to(String|Hash)|empty|front|back|pop(Front|Back)|put|save|length|init|sizeof|destroy|swap|proxySwap");

  /** A string that may be mixed in is passed only if it can name nothing but two parameters. */
  private static final Pattern INERT =
      Pattern.compile("(?:[ab](?![\\w(!])|[0-9 <>=!+*/%&|^~?:,()\\[\\]-]|\\.length\\b)*");

  private static final int LONGEST_CODE = 200;

  /** These only parse the string that they are given. */
  private static final Pattern FORMATTERS =
      Pattern.compile("s?format|formatted(Read|Write)|writef(ln)?|readf");

  private final Resolver resolver;
  private final Path library;
  private final StringBuilder text = new StringBuilder();
  private final Map<Object, String> names = new HashMap<>();
  private int count;

  Question(Resolver resolver, Path library) {
    this.resolver = resolver;
    this.library = library;
  }

  /** Returns declarations that end with a function template {@code run}, which makes the call. */
  String about(Function function) {
    String call = call(function);
    return text + "auto ref run()() { return " + call + "; }\n";
  }

  private String call(Function function) {
    if (!isLibrary(function) || function.scope.function() != null || function.literal != null) {
      throw unspellable();
    }
    List<String> arguments = new ArrayList<>();
    for (Signature.Slot slot : resolver.functions.parametersOf(function).slots()) {
      arguments.add(
          (slot.byReference() ? "lvalue!(" : "rvalue!(")
              + type(slot.type().withInoutAs(0))
              + ")()");
    }
    Instance instance = function.eponymousOf();
    Symbol named = instance != null ? instance.template : function;
    String callee;
    if (function.hasThis()) {
      if (function.modifiers.has("private") || named.eponymousOf() != null) {
        throw unspellable();
      }
      callee =
          "lvalue!("
              + type(resolver.functions.thisTypeOf(function).withInoutAs(0))
              + ")()."
              + Decl.Function.identifierOf(function.name);
    } else {
      callee = symbol(named);
    }
    return callee
        + (instance == null ? "" : arguments(instance))
        + "("
        + String.join(", ", arguments)
        + ")";
  }

  private String arguments(Instance instance) {
    List<String> spelled = new ArrayList<>();

    for (Meaning argument : Meaning.Sequence.of(instance.arguments).elements()) {
      spelled.add(argument(argument, instance.name));
    }
    return "!(" + String.join(", ", spelled) + ")";
  }

  private String argument(Meaning argument, String template) {
    if (argument instanceof Type type) {
      return type(type);
    }
    if (argument instanceof Value value && value.constant instanceof Long number) {
      return "cast(" + type(value.type) + ") " + Long.toUnsignedString(number) + "UL";
    }
    if (argument instanceof Value value
        && value.constant instanceof String string
        && value.type.bare().equals(Type.STRING.bare())
        && (FORMATTERS.matcher(template).matches()
            || (string.length() < LONGEST_CODE && INERT.matcher(string).matches()))) {
      return string
          .codePoints()
          .mapToObj("\\U%08X"::formatted)
          .collect(Collectors.joining("", "\"", "\""));
    }
    if (argument instanceof Meaning.Overloads overloads && overloads.explicit() == null) {
      Symbol first = overloads.candidates().get(0);
      Instance holder = first.eponymousOf();
      return symbol(holder != null ? holder : first);
    }
    throw unspellable();
  }

  private String type(Type type) {
    return type.spell(this::named);
  }

  private String named(Type type) {
    if (type.isCallable()) {
      return callable(type);
    }
    if (!(type.detail() instanceof Symbol symbol) || type.is(Kind.LAMBDA)) {
      throw unspellable();
    }
    if (!isLibrary(symbol)) {
      return standIn(symbol);
    }
    if (symbol.scope.owner instanceof Function maker) {
      // A type that a function declares has no name outside it, but it is what the function
      // returns.
      if (!resolver.functions.resultOf(maker).bare().equals(type.bare())) {
        throw unspellable();
      }
      return declare(symbol, () -> "typeof(" + call(maker) + ")");
    }
    Instance instance = symbol.eponymousOf();
    return symbol(instance != null ? instance : symbol);
  }

  private String callable(Type type) {
    Signature signature = type.signature();
    if (!(signature.carrier() instanceof Carrier.Written written)
        || written.label() != null
        || type.is(Kind.FUNCTION)
        || signature.variadic() != Signature.Variadic.NO
        || signature.returnsRef()) {
      throw unspellable();
    }
    StringJoiner spelled =
        new StringJoiner(
            ", ",
            type(signature.result()) + (type.is(Kind.DELEGATE) ? " delegate(" : " function("),
            ")");
    for (Signature.Slot slot : signature.parameters()) {
      String passing =
          slot.passing() == Signature.Passing.VALUE
              ? ""
              : slot.passing().name().toLowerCase(Locale.ROOT) + " ";
      spelled.add((slot.isScope() ? "scope " : "") + passing + type(slot.type()));
    }
    StringBuilder attributes = new StringBuilder();
    for (String member : written.words()) {
      String word = member.substring(member.indexOf('.') + 1);
      attributes.append(word.equals("pure") || word.equals("nothrow") ? " " : " @").append(word);
    }
    return declare(type.unqualified(), () -> spelled + attributes.toString());
  }

  /** Names a symbol of the library. {@code getMember} reaches the private ones too. */
  private String symbol(Symbol symbol) {
    if (!isLibrary(symbol) || symbol.scope.function() != null) {
      throw unspellable();
    }
    if (symbol instanceof Instance instance) {
      return declare(symbol, () -> symbol(instance.template) + arguments(instance));
    }
    Instance holder = symbol.eponymousOf();
    if (holder != null) {
      return symbol(holder);
    }
    return declare(
        symbol,
        () ->
            "__traits(getMember, "
                + parent(symbol)
                + ", \""
                + Decl.Function.identifierOf(symbol.name)
                + "\")");
  }

  private String parent(Symbol symbol) {
    Instance instance = symbol.scope.instance;
    if (instance != null
        && !instance.mixin
        && Objects.equals(instance.members.owner, symbol.scope.owner)) {
      return symbol(instance);
    }
    Aggregate owner = symbol.aggregate();
    return owner != null ? named(owner.type()) : "module_!\"" + symbol.scope.module.name + "\"";
  }

  private String standIn(Symbol symbol) {
    String name = names.get(symbol);
    if (name != null) {
      return name;
    }
    name = newName(symbol);
    String declaration;
    if (symbol instanceof Enumeration enumeration) {
      Type base = resolver.declarations.base(enumeration.type());
      if (!base.kind().isIntegral() && !base.equals(Type.STRING)) {
        throw unspellable();
      }
      declaration =
          "enum "
              + name
              + " : "
              + type(base)
              + (base.isArray() ? " { a = \"a\", b = \"b\" }" : " { a = 0, b = 1 }");
    } else {
      declaration = aggregate((Aggregate) symbol, name);
    }
    text.append(declaration).append('\n');
    return name;
  }

  private String aggregate(Aggregate aggregate, String name) {
    List<Variable> fields = resolver.aggregates.fieldsOf(aggregate);
    boolean hooked =
        aggregate.aliasThis != null
            || (aggregate.scope.function() != null && !aggregate.modifiers.has("static"));
    for (Symbol member : resolver.declarer.all(aggregate.members)) {
      hooked |=
          HOOK.matcher(member.name).matches()
              && !(member.name.equals(Decl.Function.CONSTRUCTOR) && isOrdinaryConstructor(member));
    }
    if (hooked || fields.stream().anyMatch(field -> field.overlap != null)) {
      throw unspellable();
    }
    List<String> bases =
        resolver.aggregates.basesOf(aggregate).stream().map(base -> named(base.type())).toList();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < fields.size() && !aggregate.isReference(); i++) {
      body.append(type(resolver.declarations.typeOf(fields.get(i))))
          .append(" f")
          .append(i)
          .append("; ");
    }
    String head =
        (aggregate.is("class") ? "abstract " : "") + aggregate.declaration.keyword() + " " + name;
    // A library that calls a constructor then fails to compile, and gives no answer.
    boolean constructs =
        aggregate.is("class")
            || resolver.declarer.all(aggregate.members).stream()
                .anyMatch(member -> member.name.equals(Decl.Function.CONSTRUCTOR));
    String constructor = constructs ? "@disable this(A, B...)(A a, B b); " : "";
    return head
        + (bases.isEmpty() ? "" : " : " + String.join(", ", bases))
        + " { "
        + constructor
        + body
        + "}";
  }

  /** Whether it is neither disabled nor a copy constructor. */
  private static boolean isOrdinaryConstructor(Symbol member) {
    return !(member instanceof Function f)
        || (!f.modifiers.has("disable")
            && f.declaration.parameters().stream().noneMatch(p -> p.is("ref")));
  }

  private String declare(Object thing, Supplier<String> definition) {
    String name = names.get(thing);
    if (name == null) {
      String target = definition.get();
      name = newName(thing);
      text.append("alias ").append(name).append(" = ").append(target).append(";\n");
    }
    return name;
  }

  private String newName(Object thing) {
    if (++count > MOST_DECLARATIONS) {
      throw unspellable();
    }
    names.put(thing, "n" + count);
    return "n" + count;
  }

  private boolean isLibrary(Symbol symbol) {
    return symbol.at > 0
        && !resolver.isOwn(symbol.at)
        && resolver.files.fileOf(symbol.at).path().startsWith(library)
        && symbol.scope.module.file.path().startsWith(library)
        && !symbol.scope.module.file.own();
  }

  private static Unresolved unspellable() {
    return Unresolved.because("the user's code", "");
  }
}
