package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Directive;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration or a rule, as written. One that names several relations becomes one for each. */
public sealed interface Statement {
  Location at();

  /** A name that refers to something, which may be qualified. */
  record Name(String text, Location at) {}

  record Field(String name, Name type, Location at) {}

  /** A branch of an algebraic type. */
  record Variant(String name, List<Field> fields, Location at) {}

  /** A component's name with its parameters, or with the arguments for them. */
  record Reference(String name, List<String> arguments, Location at) {}

  /** One entry of a {@code .plan}. */
  record Order(int version, List<Integer> atoms, Location at) {}

  /** A declaration of a type. */
  sealed interface TypeDefinition extends Statement {
    String name();
  }

  record Subtype(String name, Name base, Location at) implements TypeDefinition {}

  /** A union, or with one member an alias. */
  record Union(String name, List<Name> members, Location at) implements TypeDefinition {}

  record RecordType(String name, List<Field> fields, Location at) implements TypeDefinition {}

  record AlgebraicType(String name, List<Variant> branches, Location at)
      implements TypeDefinition {}

  record Relation(
      String name,
      List<Field> fields,
      Set<String> qualifiers,
      List<List<Name>> choiceDomains,
      @Nullable Name deltaOf,
      String doc,
      Location at)
      implements Statement {}

  /**
   * A rule or a fact.
   *
   * @param dominant in a subsumption, the tuple in whose favour the head is removed
   */
  record Rule(
      List<Formula.Atom> heads,
      Formula.@Nullable Atom dominant,
      Formula body,
      List<Order> plan,
      Location at)
      implements Statement {}

  /** A query, whose variables are its answer. */
  record Goal(Formula body, Location at) implements Statement {}

  record InputOutput(String relation, Directive directive, Location at) implements Statement {}

  record Component(Reference head, List<Reference> bases, List<Statement> body, Location at)
      implements Statement {}

  record Instance(String name, Reference component, Location at) implements Statement {}

  record Overriding(String relation, Location at) implements Statement {}

  record Pragma(String key, String value, Location at) implements Statement {}

  /** The types that a {@code .functor} or a {@code .lattice} names. Only using one is refused. */
  record NativeDeclaration(List<Name> types, Location at) implements Statement {}
}
