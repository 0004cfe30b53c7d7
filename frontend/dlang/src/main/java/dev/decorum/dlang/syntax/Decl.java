package dev.decorum.dlang.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A declaration. One that has a name stands at that name. An absent name is empty. */
public sealed interface Decl {
  int at();

  /** How attributes reach the declarations after them. */
  enum Reach {
    DECLARATION,
    BLOCK,
    LABEL
  }

  /**
   * Attributes, and all that they apply to: for a label, the rest of its scope.
   *
   * @param opener the position of the colon or the brace
   * @param alone whether a condition or other attributes govern it without braces
   */
  record Attributed(
      int at,
      List<Attribute> attributes,
      Reach reach,
      int opener,
      boolean alone,
      List<Decl> members)
      implements Decl {}

  record Conditional(int at, Condition condition, List<Decl> then, List<Decl> otherwise)
      implements Decl {}

  record StaticForeach(int at, ForeachHead head, List<Decl> members) implements Decl {}

  record StaticAssert(int at, int end, Expr test) implements Decl {}

  record VersionSetting(int at, String name) implements Decl {}

  record Import(int at, String module, String rename, List<Binding> bindings) implements Decl {}

  /** A selectively imported name, which the module knows as {@code original}. */
  record Binding(int at, int end, String name, String original) {}

  record Variable(int at, String name, @Nullable Expr type, @Nullable Expr initializer)
      implements Decl {}

  /** An alias. {@code start} and {@code end} span its whole declaration. */
  record Alias(int at, int start, int end, String name, Expr target) implements Decl {}

  record AliasAssignment(int at, String name, Expr target) implements Decl {}

  record AliasThis(int at, String name) implements Decl {}

  record Enumeration(int at, String name, @Nullable Expr base, List<Variable> members)
      implements Decl {}

  /** A struct, union, class or interface. It is {@code opaque} if it has no braces. */
  record Aggregate(
      int at, String keyword, String name, List<Expr> bases, List<Decl> members, boolean opaque)
      implements Decl {}

  /** A template. One that is {@code shorthand} is spelled as its only member. */
  record Template(
      int at,
      String name,
      List<TemplateParameter> parameters,
      @Nullable Expr constraint,
      List<Decl> members,
      boolean shorthand)
      implements Decl {}

  record TemplateMixin(int at, Expr template, String name) implements Decl {}

  record StringMixin(int at, List<Expr> arguments) implements Decl {}

  /**
   * Any function. Special ones have the names that the constants here give.
   *
   * @param start where its declaration starts, after any attributes
   * @param tail the position after its parameters and the attributes that follow them
   * @param body parses the body if that has not happened yet, and may throw {@link SyntaxError}
   */
  record Function(
      int at,
      int start,
      int tail,
      String name,
      @Nullable Expr result,
      List<Parameter> parameters,
      List<Attribute> attributes,
      List<Contract> contracts,
      @Nullable Supplier<Stmt> body)
      implements Decl {
    public static final String CONSTRUCTOR = "this";
    public static final String DESTRUCTOR = "~this";
    public static final String POSTBLIT = "this(this)";
    public static final String INVARIANT = "invariant";
    public static final String UNITTEST = "unittest";
    public static final String LAMBDA = "lambda";

    /** Returns the name by which code can refer to a member. */
    public static String identifierOf(String name) {
      return switch (name) {
        case CONSTRUCTOR -> "__ctor";
        case DESTRUCTOR -> "__dtor";
        case POSTBLIT -> "__postblit";
        default -> name;
      };
    }
  }

  /** An {@code in} or {@code out} contract, which may give the function's result a name. */
  record Contract(boolean isOut, String result, Stmt body) {}
}
