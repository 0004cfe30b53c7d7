package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function, method or lambda, or one instantiation of these. */
public final class Function extends Symbol implements Carrier {
  public final Decl.Function declaration;
  public final Memo<Parameters> parameters = new Memo<>();
  public final Memo<Type> result = new Memo<>();
  public @Nullable Body body;
  public boolean walking;

  /** The modifiers of what its body declares. */
  public @Nullable Modifiers inside;

  /** The literal that it comes from. */
  public Expr.@Nullable Lambda literal;

  /** Whether it is a literal that is only tried, as in {@code is(typeof(...))}. */
  public boolean tried;

  /** The functions, aggregates and templates that its body declares. */
  public final List<Symbol> locals = new ArrayList<>(0);

  /** The resolved parameters, and the scope that holds them as variables. */
  public record Parameters(List<Signature.Slot> slots, Signature.Variadic variadic, Scope scope) {}

  public Function(Decl.Function declaration, Scope scope, Modifiers modifiers) {
    super(declaration.name(), declaration.at(), scope, modifiers.with(declaration.attributes()));
    this.declaration = declaration;
  }

  public boolean is(String specialName) {
    return name.equals(specialName);
  }

  public boolean hasBody() {
    return declaration.body() != null;
  }

  public boolean hasThis() {
    return aggregate() != null && literal == null && !modifiers.has("static");
  }

  /** Whether it can reach the frame of a function around it. */
  public boolean isNested() {
    return scope.owner instanceof Function
        && !modifiers.has("static")
        && (literal == null || !literal.keyword().equals("function"));
  }

  /** Returns the qualifiers of {@code this}, which a template's this-parameter adds to. */
  public int thisQualifiers() {
    int qualifiers = modifiers.qualifiers();
    Instance instance = eponymousOf();
    for (int i = 0; instance != null && qualifiers == 0 && i < instance.arguments.size(); i++) {
      if (instance.template.declaration.parameters().get(i).kind() == TemplateParameter.Kind.THIS
          && instance.arguments.get(i) instanceof Type self) {
        qualifiers = self.qualifiers();
      }
    }
    return qualifiers;
  }

  /** Whether its body decides what it returns. */
  public boolean infersResult() {
    return declaration.result() == null
        && hasBody()
        && !is(Decl.Function.CONSTRUCTOR)
        && !is(Decl.Function.DESTRUCTOR)
        && !is(Decl.Function.POSTBLIT)
        && !is(Decl.Function.INVARIANT)
        && !is(Decl.Function.UNITTEST);
  }

  /** Whether it is a template's own member, as against a member of an aggregate in one. */
  public boolean isTemplate() {
    Instance instance = scope.instance;
    return instance != null
        && !instance.mixin
        && Objects.equals(instance.members.owner, scope.owner);
  }

  /** Whether any template around it, other than a mixin, was instantiated for it. */
  public boolean isInstantiated() {
    Instance instance = scope.instance;
    while (instance != null && instance.mixin) {
      instance = instance.scope.instance;
    }
    return instance != null;
  }
}
