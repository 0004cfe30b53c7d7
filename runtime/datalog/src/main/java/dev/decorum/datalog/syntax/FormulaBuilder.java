package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Op.Shape;
import dev.decorum.datalog.syntax.Term.Form;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of bodies and arguments into formulas and terms. */
final class FormulaBuilder {
  private FormulaBuilder() {}

  static Location at(Token token) {
    return ((Lexeme) token).location;
  }

  static Location at(ParserRuleContext tree) {
    return at(tree.getStart());
  }

  static Formula disjunction(DatalogParser.DisjunctionContext tree) {
    List<Formula> alternatives = new ArrayList<>();
    for (DatalogParser.ConjunctionContext conjunction : tree.conjunction()) {
      List<Formula> literals = new ArrayList<>();
      for (DatalogParser.LiteralContext literal : conjunction.literal()) {
        literals.add(literal(literal));
      }
      alternatives.add(new Formula.And(literals));
    }
    return alternatives.size() == 1 ? alternatives.get(0) : new Formula.Or(alternatives);
  }

  static Formula.Atom atom(DatalogParser.AtomContext tree) {
    return new Formula.Atom(tree.name().getText(), terms(tree.arguments().terms()), at(tree));
  }

  private static Formula literal(DatalogParser.LiteralContext tree) {
    if (tree instanceof DatalogParser.PositiveContext positive) {
      return atom(positive.atom());
    } else if (tree instanceof DatalogParser.NegationContext negation) {
      return new Formula.Not(literal(negation.literal()));
    } else if (tree instanceof DatalogParser.ComparisonContext comparison) {
      return test(comparison.op, comparison.term());
    } else if (tree instanceof DatalogParser.TextTestContext test) {
      return test(test.op, test.term());
    } else if (tree instanceof DatalogParser.GroupContext group) {
      return disjunction(group.disjunction());
    }
    Formula never = new Formula.Test(Op.FALSE, List.of(), at(tree));
    return tree.getText().equals("true") ? new Formula.Not(never) : never;
  }

  private static Formula test(Token op, List<DatalogParser.TermContext> operands) {
    return new Formula.Test(Op.of(Shape.TEST, op.getText()), terms(operands), at(op));
  }

  private static List<Term> terms(DatalogParser.@Nullable TermsContext tree) {
    return tree == null ? List.of() : terms(tree.term());
  }

  private static List<Term> terms(List<DatalogParser.TermContext> trees) {
    List<Term> terms = new ArrayList<>(trees.size());
    for (DatalogParser.TermContext tree : trees) {
      terms.add(term(tree));
    }
    return terms;
  }

  private static Term term(DatalogParser.TermContext tree) {
    if (tree instanceof DatalogParser.OperandContext operand) {
      return primary(operand.primary());
    }
    if (tree instanceof DatalogParser.BinaryContext binary) {
      Op op = Op.of(Shape.FUNCTION, binary.op.getText());
      return new Term.Call(op, terms(binary.term()), at(binary.op));
    }
    DatalogParser.UnaryContext unary = (DatalogParser.UnaryContext) tree;
    Term operand = term(unary.term());
    if (!unary.op.getText().equals("-")) {
      return new Term.Call(Op.of(Shape.FUNCTION, unary.op.getText()), List.of(operand), at(tree));
    }
    // The least number has no positive counterpart, so a sign belongs to its constant.
    if (operand instanceof Term.Constant constant
        && (constant.form() == Form.INTEGER || constant.form() == Form.DECIMAL)
        && !constant.text().startsWith("-")) {
      return new Term.Constant(constant.form(), "-" + constant.text(), at(tree));
    }
    return new Term.Call(Op.NEGATE, List.of(operand), at(tree));
  }

  private static Term primary(DatalogParser.PrimaryContext tree) {
    Location at = at(tree);
    if (tree instanceof DatalogParser.LeafContext leaf) {
      return leaf((Lexeme) leaf.value);
    } else if (tree instanceof DatalogParser.ParenthesizedContext parenthesized) {
      return term(parenthesized.term());
    } else if (tree instanceof DatalogParser.RecordValueContext record) {
      return new Term.Call(Op.RECORD, terms(record.terms()), at);
    } else if (tree instanceof DatalogParser.BranchValueContext branch) {
      return branch.name() == null
          ? new Term.Call(Op.AUTOINC, List.of(), at)
          : new Term.Branch(branch.name().getText(), terms(branch.arguments().terms()), at);
    } else if (tree instanceof DatalogParser.CastContext cast) {
      return new Term.Cast(term(cast.term()), cast.name().getText(), at);
    } else if (tree instanceof DatalogParser.CallContext call) {
      String name = call.op.getText();
      Op op = name.equals("range") ? Op.RANGE : Op.of(Shape.FUNCTION, name);
      return new Term.Call(op, terms(call.arguments().terms()), at);
    } else if (tree instanceof DatalogParser.ExtremumContext extremum) {
      Op op = Op.of(Shape.FUNCTION, extremum.op.getText());
      Term result = term(extremum.term());
      for (Term next : terms(extremum.terms())) {
        result = new Term.Call(op, List.of(result, next), at);
      }
      return result;
    } else if (tree instanceof DatalogParser.AggregateContext aggregate) {
      return aggregate(aggregate);
    }
    return new Term.Native(((DatalogParser.NativeCallContext) tree).NAME().getText(), at);
  }

  private static Term aggregate(DatalogParser.AggregateContext tree) {
    Op op = Op.of(Shape.AGGREGATE, tree.op.getText());
    if ((op == Op.COUNT) != (tree.term() == null)) {
      throw new Mistake(
          at(tree),
          "'" + op.spelling + (op == Op.COUNT ? "' takes no value" : "' needs a value"),
          "write '" + op.spelling + (op == Op.COUNT ? "" : " x") + " : { ... }'");
    }
    DatalogParser.RangeContext range = tree.range();
    Formula body = range.atom() != null ? atom(range.atom()) : disjunction(range.disjunction());
    return new Term.Aggregate(op, tree.term() == null ? null : term(tree.term()), body, at(tree));
  }

  private static Term leaf(Lexeme token) {
    String text = token.getText();
    Location at = token.location;
    return switch (token.getType()) {
      case DatalogLexer.NAME -> new Term.Variable(text, at);
      case DatalogLexer.WILDCARD -> new Term.Wildcard(at);
      case DatalogLexer.STRING -> new Term.Constant(Form.STRING, token.unquoted(), at);
      case DatalogLexer.INTEGER -> new Term.Constant(Form.INTEGER, text, at);
      case DatalogLexer.DECIMAL -> new Term.Constant(Form.DECIMAL, text, at);
      case DatalogLexer.UNSIGNED ->
          new Term.Constant(Form.UNSIGNED, text.substring(0, text.length() - 1), at);
      case DatalogLexer.ADDRESS -> new Term.Constant(Form.INTEGER, address(token), at);
      default -> new Term.Constant(Form.NIL, text, at);
    };
  }

  /** An IPv4 address stands for its 32 bits. */
  private static String address(Lexeme token) {
    int bits = 0;
    for (String part : token.getText().split("\\.", -1)) {
      if (part.length() > 3 || Integer.parseInt(part) > 255) {
        throw new Mistake(token.location, "this address is out of range", "use parts up to 255");
      }
      bits = bits << 8 | Integer.parseInt(part);
    }
    return Integer.toString(bits);
  }
}
