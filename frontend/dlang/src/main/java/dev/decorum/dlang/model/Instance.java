package dev.decorum.dlang.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A template with its arguments. */
public final class Instance extends Symbol {
  private static final int LONGEST_ARGUMENTS = 160;

  public final Template template;

  /** One for each parameter; that of a sequence parameter is a sequence. */
  public final List<Meaning> arguments;

  public final Scope members;
  public final boolean mixin;

  /** How many instances lie between it and ordinary code. */
  public final int depth;

  /** Which arguments of the call were lvalues, if the function has {@code auto ref} parameters. */
  public List<Boolean> lvalues = List.of();

  /** Whether code that is surely compiled asked for it. */
  public boolean certain;

  /** How many undecided branches lead to it from code that is surely compiled. */
  public int guesses;

  /** Its {@code static assert}s, each with the scope to evaluate it in. */
  public final List<Supplier<Truth>> assertions = new ArrayList<>(0);

  private final String label;

  public Instance(
      Template template, List<Meaning> arguments, Scope host, boolean mixin, int depth) {
    super(template.name, template.at, host, template.modifiers);
    this.template = template;
    this.arguments = arguments;
    this.mixin = mixin;
    this.depth = depth;
    String list =
        Sequence.of(arguments).elements().stream()
            .map(Instance::describe)
            .collect(Collectors.joining(", "));
    boolean cut = list.length() > LONGEST_ARGUMENTS;
    label =
        template.label() + "!(" + (cut ? list.substring(0, LONGEST_ARGUMENTS) + "..." : list) + ")";
    members = host.child().child();
    members.instance = this;
    members.prefix = mixin ? host.prefix : qualifiedName() + ".";
    for (int i = 0; i < arguments.size(); i++) {
      requireNonNull(members.parent)
          .bind(template.declaration.parameters().get(i).name(), arguments.get(i));
    }
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String qualifiedName() {
    return template.qualifiedName() + label.substring(template.label().length());
  }

  private static String describe(Meaning argument) {
    if (argument instanceof Value value) {
      return value.constant instanceof String text
          ? '"' + text + '"'
          : value.constant instanceof Long number ? number.toString() : value.type + " value";
    }
    return argument instanceof Overloads overloads ? overloads.name() : argument.toString();
  }
}
