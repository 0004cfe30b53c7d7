package dev.decorum.datalog.check;

import static dev.decorum.datalog.check.TypeVariables.mask;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Infers the types in one draft. Positive atoms come first, so that clashes are blamed on uses. */
final class Typing {
  private static final int NUMBER = mask(Kind.NUMBER);
  private static final int SYMBOL = mask(Kind.SYMBOL);
  private static final int INTEGRAL = mask(Kind.NUMBER, Kind.UNSIGNED);
  private static final int NUMERIC = INTEGRAL | mask(Kind.FLOAT);
  private static final int PRIMITIVE = NUMERIC | SYMBOL;

  private final Draft draft;
  private final Types types;
  private final Relations relations;
  private final TypeVariables variables;
  private final List<Literal> records = new ArrayList<>();

  private Typing(Draft draft, Types types, Relations relations) {
    this.draft = draft;
    this.types = types;
    this.relations = relations;
    this.variables = new TypeVariables(draft);
  }

  /** The head takes part unless it is a goal's, which has no declared types. */
  static TypeVariables infer(Draft draft, Types types, Relations relations, boolean checkSubtypes) {
    Typing typing = new Typing(draft, types, relations);
    List<Literal> literals = draft.clause().allLiterals();
    boolean declaredHead = draft.sources.containsKey(draft.head);
    for (Literal literal : literals) {
      if (literal.hasResult()) {
        typing.ownKinds(literal);
      }
    }
    for (Literal literal : literals) {
      if (literal.op == Op.ATOM) {
        typing.columns(literal, Use.BINDS);
      }
    }
    for (Literal literal : literals) {
      if (literal.hasResult()) {
        typing.result(literal);
      }
    }
    for (Literal literal : literals) {
      if (literal.op.shape == Op.Shape.TEST) {
        typing.test(literal);
      }
    }
    for (Literal literal : literals) {
      if (literal.op == Op.NEGATION) {
        typing.columns(literal, Use.READS);
      }
    }
    if (declaredHead) {
      typing.columns(draft.head, Use.READS);
    }
    typing.recordFields();
    if (declaredHead && checkSubtypes) {
      typing.columns(draft.head, Use.STORES);
    }
    return typing.variables;
  }

  private enum Use {
    BINDS,
    READS,
    STORES
  }

  private void columns(Literal atom, Use use) {
    Relations.Entry relation = relations.get(atom.operand);
    Formula.Atom source = draft.atomOf(atom);
    for (int i = 0; i < relation.types.size(); i++) {
      int variable = atom.variables[i];
      if (variable == Literal.ANY) {
        continue;
      }
      Type type = relation.types.get(i);
      Location at = source.arguments().get(i).at();
      String user = "attribute '" + relation.attributes.get(i) + "' of '" + source.relation() + "'";
      if (use == Use.STORES) {
        variables.requireSubtype(variable, type, at, user);
      } else if (use == Use.BINDS || type.kind == Kind.RECORD) {
        variables.narrow(variable, type, at, user);
      } else {
        variables.requireKind(variable, type, at, user);
      }
    }
  }

  private void test(Literal literal) {
    if (literal.op == Op.FALSE) {
      return;
    }
    int left = literal.variables[0];
    int right = literal.variables[1];
    Location at = draft.sources.get(literal) instanceof Formula.Test test ? test.at() : draft.at;
    if (literal.op != Op.EQUAL && literal.op != Op.NOT_EQUAL) {
      int kinds = literal.op.isOrdering() ? PRIMITIVE : SYMBOL;
      variables.requireKinds(left, kinds, at, "'" + literal.op.spelling + "'");
    }
    variables.unify(left, right, at);
  }

  /** Notes the kinds that a term has by its very form. */
  private void ownKinds(Literal literal) {
    if (draft.terms.get(literal.variables[0]) instanceof Term.Constant constant) {
      require(literal, 0, kindsOf(constant));
    } else if (literal.op == Op.RECORD) {
      require(literal, 0, mask(Kind.RECORD));
    }
  }

  private void result(Literal literal) {
    int result = literal.variables[0];
    Term term = draft.terms.get(result);
    switch (literal.op) {
      case CONSTANT -> {}
      case RECORD -> records.add(literal);
      case BRANCH -> branch(literal, (Term.Branch) term);
      case CAST -> cast(literal, (Term.Cast) term);
      case COUNT -> require(literal, 0, NUMBER);
      case SUM, MIN, MAX, MEAN -> {
        int kinds = literal.op == Op.MEAN ? mask(Kind.FLOAT) : NUMERIC;
        variables.requireKinds(
            literal.locals[0], kinds, term.at(), "'" + literal.op.spelling + "'");
        variables.unify(result, literal.locals[0], term.at());
      }
      case RANGE -> {
        requireArity(literal, Math.max(2, Math.min(3, literal.variables.length - 1)));
        uniform(literal, NUMERIC);
      }
      case ADD, LEAST, GREATEST -> uniform(literal, PRIMITIVE);
      case SUBTRACT, MULTIPLY, DIVIDE, POWER -> uniform(literal, NUMERIC);
      case NEGATE -> uniform(literal, mask(Kind.NUMBER, Kind.FLOAT));
      case CAT -> uniform(literal, SYMBOL);
      case STRLEN -> signature(literal, NUMBER, SYMBOL);
      case SUBSTR -> signature(literal, SYMBOL, SYMBOL, NUMBER, NUMBER);
      case ORD -> signature(literal, NUMBER, TypeVariables.ANY_KIND);
      case TO_NUMBER -> signature(literal, NUMBER, PRIMITIVE);
      case TO_UNSIGNED -> signature(literal, mask(Kind.UNSIGNED), PRIMITIVE);
      case TO_FLOAT -> signature(literal, mask(Kind.FLOAT), PRIMITIVE);
      case TO_STRING -> signature(literal, SYMBOL, PRIMITIVE);
      case AUTOINC -> signature(literal, NUMBER);
      case ROUND -> signature(literal, mask(Kind.UNSIGNED));
      default -> uniform(literal, INTEGRAL);
    }
  }

  private static int kindsOf(Term.Constant constant) {
    return switch (constant.form()) {
      case INTEGER -> NUMERIC;
      case UNSIGNED -> mask(Kind.UNSIGNED);
      case DECIMAL -> mask(Kind.FLOAT);
      case STRING -> SYMBOL;
      case NIL -> mask(Kind.RECORD);
    };
  }

  private void require(Literal literal, int position, int kinds) {
    Location at = draft.terms.get(literal.variables[0]).at();
    variables.requireKinds(literal.variables[position], kinds, at, "'" + literal.op.spelling + "'");
  }

  /** The result and the arguments have one kind, though not one type. */
  private void uniform(Literal literal, int kinds) {
    Location at = draft.terms.get(literal.variables[0]).at();
    for (int i = literal.variables.length - 1; i >= 0; i--) {
      require(literal, i, kinds);
      variables.unifyKinds(
          literal.variables[i], literal.variables[literal.variables.length - 1], at);
    }
  }

  private void signature(Literal literal, int... kinds) {
    requireArity(literal, kinds.length - 1);
    for (int i = 0; i < kinds.length; i++) {
      require(literal, i, kinds[i]);
    }
  }

  private void requireArity(Literal literal, int arity) {
    int given = literal.variables.length - 1;
    if (given != arity) {
      throw new Mistake(
          draft.terms.get(literal.variables[0]).at(),
          "this " + literal.op.spelling + " is given " + given + " arguments",
          "it takes " + arity);
    }
  }

  private void cast(Literal literal, Term.Cast cast) {
    Type type = types.find(new Statement.Name(cast.type(), cast.at()), draft.scope);
    variables.narrow(literal.variables[0], type, cast.at(), "the cast");
    if (cast.value() instanceof Term.Constant) {
      variables.requireKind(literal.variables[1], type, cast.at(), "the cast");
    }
  }

  private void branch(Literal literal, Term.Branch term) {
    Types.Branch branch = types.branch(term.name(), draft.scope, term.at());
    variables.narrow(literal.variables[0], branch.owner(), term.at(), "'$" + term.name() + "'");
    fields(literal, branch.fields(), term.arguments(), "'$" + term.name() + "'");
  }

  private void fields(Literal literal, List<Type> fields, List<Term> written, String owner) {
    requireArity(literal, fields.size());
    for (int i = 0; i < fields.size(); i++) {
      String user = "field " + (i + 1) + " of " + owner;
      variables.narrow(literal.variables[i + 1], fields.get(i), written.get(i).at(), user);
    }
  }

  /**
   * Types flow from records to their fields; between records of no declared type, field to field.
   */
  private void recordFields() {
    boolean progress = true;
    while (progress) {
      progress = false;
      Map<Integer, Literal> anonymous = new HashMap<>();
      for (Literal record : List.copyOf(records)) {
        Type type = variables.typeOf(record.variables[0]);
        Term.Call term = (Term.Call) draft.terms.get(record.variables[0]);
        Literal twin = anonymous.putIfAbsent(variables.classOf(record.variables[0]), record);
        if (type != null) {
          fields(record, types.fieldsOf(type), term.arguments(), "'" + type.name + "'");
        } else if (twin != null) {
          requireArity(record, twin.variables.length - 1);
          for (int i = 1; i < twin.variables.length; i++) {
            variables.unify(twin.variables[i], record.variables[i], term.at());
          }
        }
        if (type != null || twin != null) {
          records.remove(record);
          progress = true;
        }
      }
    }
  }
}
