package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.Body;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Head;
import dev.decorum.swift.syntax.Declaration.Modifier;
import dev.decorum.swift.syntax.Declaration.Signature;
import dev.decorum.swift.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One declared thing. Two symbols are the same only if they are the same object. */
public sealed class Symbol permits TypeSymbol {
  public enum Kind {
    TYPE,
    ALIAS,
    ASSOCIATED_TYPE,
    GENERIC_PARAMETER,
    FUNCTION,
    INITIALIZER,
    SUBSCRIPT,
    CASE,
    /** A property or a global variable, or a local one with accessors. */
    VARIABLE,
    /** A parameter or a local variable. */
    LOCAL,
    ACCESSOR,
    EXTENSION,
    /** A declaration that no expression can name, such as an import or a deinitializer. */
    OTHER
  }

  private final Kind kind;
  private final Head head;
  private final Scope scope;
  private @Nullable Scope inner;

  /** The members of a type or an extension, or the accessors of a variable or a subscript. */
  final List<Symbol> children = new ArrayList<>(0);

  /** The generic parameters. */
  final List<Symbol> parameters = new ArrayList<>(0);

  /** Null for what the compiler supplies. */
  @Nullable Declaration declaration;

  @Nullable Binding binding;
  Signature signature = Signature.NONE;

  /** The type of a variable, the meaning of an alias or the result of a function, once known. */
  @Nullable Type type;

  @Nullable List<Type> parameterTypes;

  /** The properties that the parameters of a memberwise initializer stand for. */
  List<Symbol> initialized = List.of();

  Symbol(Kind kind, Head head, Scope scope) {
    this.kind = kind;
    this.head = head;
    this.scope = scope;
  }

  static Head headOf(Name name) {
    return new Head(List.of(), name, name);
  }

  public Kind kind() {
    return kind;
  }

  public Head head() {
    return head;
  }

  public String name() {
    return head.name().text();
  }

  /** Returns the scope in which this is declared. */
  public Scope scope() {
    return scope;
  }

  /** Returns the scope that holds the generic parameters, and that the body lies in. */
  public Scope inner() {
    if (inner == null) {
      inner = new Scope(scope, this);
    }
    return inner;
  }

  public List<Symbol> children() {
    return children;
  }

  public @Nullable Declaration declaration() {
    return declaration;
  }

  public @Nullable Binding binding() {
    return binding;
  }

  public Signature signature() {
    return signature;
  }

  public @Nullable Body body() {
    return declaration instanceof Declaration.Function function ? function.body() : null;
  }

  /** Returns the type that this is a member of, directly or through an extension. */
  public @Nullable TypeSymbol owner() {
    return scope.type;
  }

  public boolean isForeign() {
    return scope.isForeign();
  }

  public boolean isStatic() {
    return kind == Kind.CASE || head.has("static") || head.has("class");
  }

  public boolean isType() {
    return switch (kind) {
      case TYPE, ALIAS, ASSOCIATED_TYPE, GENERIC_PARAMETER -> true;
      default -> false;
    };
  }

  public boolean isVariable() {
    return kind == Kind.VARIABLE || kind == Kind.LOCAL;
  }

  /** Tells whether a call of this needs parentheses, as that of a case without payload does not. */
  public boolean takesArguments() {
    return switch (kind) {
      case FUNCTION, INITIALIZER, SUBSCRIPT -> true;
      default -> declaration instanceof Declaration.EnumCase each && each.payload() != null;
    };
  }

  /** Tells whether this variable has storage, whatever observers it has. */
  public boolean isStored() {
    return kind == Kind.VARIABLE
        && !isRequirement()
        && accessor("get", "_read", "read", "unsafeAddress", "borrow") == null;
  }

  boolean isRequirement() {
    return scope.owner instanceof TypeSymbol type && type.isProtocol() && !isType();
  }

  /** Returns the accessor that goes by the first of these names. */
  public @Nullable Symbol accessor(String... names) {
    for (String name : names) {
      for (Symbol child : children) {
        if (child.name().equals(name)) {
          return child;
        }
      }
    }
    return null;
  }

  /** Returns the declaration or the extension that this stands in. */
  public @Nullable Symbol enclosing() {
    return scope.owner;
  }

  /** Returns the name with those of the enclosing types and functions, joined by dots. */
  public String qualifiedName() {
    if (kind == Kind.EXTENSION && inner().type != null) {
      return inner().type.qualifiedName();
    }
    Symbol around = scope.type != null ? scope.type : scope.owner;
    if (around == null) {
      return name();
    }
    boolean shorthand = kind == Kind.ACCESSOR && !head.keyword().equals(head.name());
    return shorthand ? around.qualifiedName() : around.qualifiedName() + "." + name();
  }

  boolean isVisibleFrom(Scope user) {
    String access = accessIn(head);
    if (access.isEmpty() && scope.owner != null && scope.owner.kind == Kind.EXTENSION) {
      access = scope.owner.head.has("private") ? "fileprivate" : accessIn(scope.owner.head);
    }
    if (!access.equals("private") && !access.equals("fileprivate")) {
      return true;
    }
    return scope.isInFileOf(user)
        && (access.equals("fileprivate") || scope.type == null || user.liesIn(scope.type));
  }

  private static String accessIn(Head head) {
    for (Modifier modifier : head.modifiers()) {
      switch (modifier.name().text()) {
        case "private", "fileprivate", "internal", "package", "public", "open" -> {
          if (modifier.detail().isEmpty()) {
            return modifier.name().text();
          }
        }
        default -> {}
      }
    }
    return "";
  }
}
