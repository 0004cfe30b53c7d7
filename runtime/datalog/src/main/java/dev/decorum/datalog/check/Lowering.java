package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Puts inferred kinds into a draft's literals, and gives constants and branches their bits. */
final class Lowering {
  private final Draft draft;
  private final Types types;
  private final TypeVariables variables;

  private Lowering(Draft draft, Types types, TypeVariables variables) {
    this.draft = draft;
    this.types = types;
    this.variables = variables;
  }

  static void apply(Draft draft, Types types, TypeVariables variables) {
    draft.body = new Lowering(draft, types, variables).lower(draft.body);
  }

  private List<Literal> lower(List<Literal> literals) {
    List<Literal> result = new ArrayList<>(literals.size());
    for (Literal literal : literals) {
      if (literal.op == Op.BRANCH) {
        addBranch(literal, result);
      } else if (literal.readsRelation() || literal.op == Op.FALSE) {
        result.add(literal);
      } else {
        result.add(typed(literal));
      }
    }
    return result;
  }

  private Literal typed(Literal literal) {
    int[] all = literal.variables;
    Op op = literal.op;
    Kind own = variables.kindOf(all[0]);
    Kind argument = variables.kindOf(all[Math.min(1, all.length - 1)]);
    if (op.shape == Op.Shape.TEST) {
      Type type = variables.typeOf(all[0]);
      int layout = type != null ? type.layout : Math.max(0, ValueType.PRIMITIVES.indexOf(own));
      return Literal.of(op, own, layout, all);
    } else if (op.shape == Op.Shape.AGGREGATE) {
      return new Literal(op, all, 0, own, "", lower(literal.body), literal.locals);
    } else if (op == Op.CONSTANT) {
      Term.Constant constant = (Term.Constant) draft.terms.get(all[0]);
      return own == Kind.SYMBOL
          ? new Literal(op, all, 0, own, constant.text(), List.of(), literal.locals)
          : Literal.of(op, own, own == Kind.RECORD ? 0 : bits(constant, own), all);
    } else if (op == Op.CAST || op == Op.ORD || (isConversion(op) && own == argument)) {
      return Literal.same(all[0], all[1]);
    }
    return Literal.of(op == Op.ADD && own == Kind.SYMBOL ? Op.CAT : op, argument, 0, all);
  }

  private static boolean isConversion(Op op) {
    return op == Op.TO_NUMBER || op == Op.TO_UNSIGNED || op == Op.TO_FLOAT || op == Op.TO_STRING;
  }

  private static int bits(Term.Constant constant, Kind kind) {
    String text = constant.text();
    boolean negative = text.startsWith("-");
    String digits = text.substring(negative ? 1 : 0);
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    if (kind == Kind.FLOAT && radix == 10) {
      float value = Float.parseFloat(text);
      if (Float.isInfinite(value)) {
        throw new Mistake(
            constant.at(), "this constant is too large for a float", "floats have 32 bits");
      }
      return Float.floatToRawIntBits(value);
    }
    BigInteger magnitude = new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
    BigInteger value = negative ? magnitude.negate() : magnitude;
    if (kind == Kind.FLOAT) {
      return Float.floatToRawIntBits(value.floatValue());
    }
    if (kind == Kind.NUMBER ? value.bitLength() > 31 : negative || value.bitLength() > 32) {
      throw new Mistake(
          constant.at(),
          "this constant is out of range for " + (kind == Kind.NUMBER ? "a number" : "unsigned"),
          "a number runs from -2147483648 to 2147483647, an unsigned from 0 to 4294967295");
    }
    return value.intValue();
  }

  /** Lays a branch out as {@link ValueType} describes. */
  private void addBranch(Literal literal, List<Literal> result) {
    Term.Branch term = (Term.Branch) draft.terms.get(literal.variables[0]);
    Types.Branch branch = types.branch(term.name(), draft.scope, term.at());
    int width = types.layouts().get(branch.owner().layout).width();
    if (width == 0) {
      result.add(Literal.of(Op.CONSTANT, Kind.NUMBER, branch.number(), literal.variables[0]));
      return;
    }
    int[] cells = new int[width + 1];
    cells[0] = literal.variables[0];
    for (int i = 1; i <= width; i++) {
      if (i > 1 && i <= literal.variables.length) {
        cells[i] = literal.variables[i - 1];
      } else {
        cells[i] = draft.newVariable(term);
        result.add(Literal.of(Op.CONSTANT, Kind.NUMBER, i == 1 ? branch.number() : 0, cells[i]));
      }
    }
    result.add(Literal.of(Op.RECORD, Kind.NUMBER, 0, cells));
  }
}
