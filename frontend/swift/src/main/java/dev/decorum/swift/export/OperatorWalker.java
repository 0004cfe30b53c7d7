package dev.decorum.swift.export;

import dev.decorum.swift.export.NameWalker.Target;
import dev.decorum.swift.export.Operand.TypeName;
import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Found;
import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Expression.Argument;
import dev.decorum.swift.syntax.Expression.Binary;
import dev.decorum.swift.syntax.Name;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks operators: the module's own as calls, and those of the library by what they are known to
 * do.
 */
final class OperatorWalker {
  /** The operators that the value graph has nodes for. */
  private static final Set<String> CHECKED = Set.of("+", "-", "*", "/", "%");

  /** These take two operands of one type, and return that type. */
  static final Set<String> UNIFORM =
      Set.of("+", "-", "*", "/", "%", "&", "|", "^", "&+", "&-", "&*");

  static final Set<String> SHIFTS = Set.of("<<", ">>", "&<<", "&>>");
  private static final Set<String> LAZY = Set.of("&&", "||", "??");

  private static final Set<String> PREDICATES =
      Set.of("==", "!=", "<", "<=", ">", ">=", "===", "!==", "~=", "&&", "||");

  private static final Map<String, String> PARTIAL_RANGES =
      Map.of(
          "postfix ...", "PartialRangeFrom",
          "prefix ...", "PartialRangeThrough",
          "prefix ..<", "PartialRangeUpTo");

  private final Frame frame;

  OperatorWalker(Frame frame) {
    this.frame = frame;
  }

  Operand binary(Binary binary, Type expected, Scope scope) {
    Name operator = binary.operator();
    if (operator.is("=")) {
      return assign(binary, scope);
    }
    if (binary.right() instanceof Expression.TypeValue type) {
      return cast(binary, frame.resolve(type.type(), scope), scope);
    }
    String sign = operator.text();
    boolean lazy = LAZY.contains(sign);
    Found found = frame.index.names().operator(sign, "infix", scope);
    Arguments operands = new Arguments(frame, operator, scope);
    // The library's arithmetic on an integer gives that integer's type, and takes it on both sides.
    boolean standard = found.candidates().isEmpty();
    boolean uniform = standard && UNIFORM.contains(sign);
    operands.addLeft(
        binary.left(), isAssignment(sign), uniform ? expected.ifInteger() : Types.UNKNOWN);
    boolean alike = uniform || (standard && isAssignment(sign) && !sign.matches(".*[<>].*"));
    Type hint = alike ? operands.actuals().get(0).type().ifInteger() : Types.UNKNOWN;
    if (lazy) {
      frame.flow.open();
    }
    operands.add(
        new Argument("_", binary.right(), false),
        !lazy && Arguments.mayBeAutoclosure("_", found),
        hint);
    if (lazy) {
      frame.flow.close();
    }
    Operand own = ownOperator(operator, found, operands, expected, scope);
    return own != null ? own : standardBinary(operator, operands, expected, scope);
  }

  Operand unary(Name operator, String fixity, Expression operand, Type expected, Scope scope) {
    Found found = frame.index.names().operator(operator.text(), fixity, scope);
    Arguments operands = new Arguments(frame, operator, scope);
    operands.addLeft(operand, false, Types.UNKNOWN);
    Operand own = ownOperator(operator, found, operands, expected, scope);
    if (own != null) {
      return own;
    }
    String sign = fixity.equals("prefix") ? operator.text() : "";
    boolean keepsType = sign.length() == 1 && "+-~!".contains(sign);
    Operand value = operands.complete(0, keepsType ? expected : Types.UNKNOWN);
    String range = PARTIAL_RANGES.get(fixity + " " + operator.text());
    if (range != null) {
      return new Operand(frame.index.standard(range, value.type));
    }
    if (!keepsType) {
      operands.place(0).doubt();
      return Operand.UNKNOWN;
    }
    return sign.equals("+")
        ? value
        : new Operand(value.type, sign.equals("-") ? negate(operator, value) : null);
  }

  /** Walks a pattern that is a value, which {@code ~=} compares with the {@code subject}. */
  void compare(Expression pattern, Name at, Type subject, Scope scope) {
    Found found = frame.index.names().operator("~=", "infix", scope);
    Operand value = frame.expressions.value(pattern, subject, scope);
    // Values of one type are compared as cases of an enum, or else with `==`.
    if (value.type.isKnown() && subject.isKnown() && !value.type.equals(subject.unwrapped())) {
      Arguments operands = new Arguments(frame, at, scope);
      operands.addValue(value);
      operands.addValue(new Operand(subject));
      ownOperator(at.spelled("~="), found, operands, frame.index.standard("Bool"), scope);
    }
  }

  @Nullable Node negate(Name at, Operand operand) {
    return operate(at, "-", operand.type, ValueGraph.literal(at.spelled("0")), operand.read());
  }

  private Operand assign(Binary assignment, Scope scope) {
    boolean discarded =
        assignment.left() instanceof Expression.Reference name && name.name().is("_");
    Operand place = frame.expressions.base(assignment.left(), Types.UNKNOWN, scope);
    Type wanted = discarded ? frame.anything : place.type;
    Operand value = frame.expressions.value(assignment.right(), wanted, scope);
    if (place instanceof Operand.Group places
        && value instanceof Operand.Group values
        && places.elements.size() == values.elements.size()) {
      for (int i = 0; i < places.elements.size(); i++) {
        places.elements.get(i).write(values.elements.get(i).read());
      }
    } else {
      place.write(value.read());
    }
    return new Operand(Types.VOID);
  }

  private Operand cast(Binary cast, Type type, Scope scope) {
    String keyword = cast.operator().text();
    Operand value =
        frame.expressions.value(cast.left(), keyword.equals("as") ? type : frame.anything, scope);
    return switch (keyword) {
      case "as" -> new Operand(type, value.read());
      case "as?" -> new Operand(frame.index.standard("Optional", type));
      case "is" -> new Operand(frame.index.standard("Bool"));
      case "->" -> new TypeName(Types.UNKNOWN);
      default -> new Operand(type);
    };
  }

  /** Returns null if the operator is taken to be the library's. */
  private @Nullable Operand ownOperator(
      Name operator, Found found, Arguments operands, Type expected, Scope scope) {
    if (found.candidates().isEmpty()) {
      return null;
    }
    Resolution resolution =
        frame.index.overloads().call(found, operands.actuals(), expected, scope);
    if (resolution.matches().isEmpty() || (resolution.open() && areUniform(operands.actuals()))) {
      return null;
    }
    operands.complete(resolution);
    Target target =
        new Target(new Expression.Reference(operator, List.of(), null), found, Operand.UNKNOWN);
    Operand result = frame.calls.invoke(target, operands, resolution, scope);
    if (resolution.open() && isAssignment(operator.text())) {
      operands.place(0).write(null);
    } else if (resolution.only() == null) {
      operands.place(0).doubt();
    }
    boolean predicate = resolution.open() && PREDICATES.contains(operator.text());
    return predicate ? new Operand(frame.index.standard("Bool")) : result;
  }

  /** Tells whether the operands are literals, or have one type that is not the module's own. */
  private static boolean areUniform(List<Actual> operands) {
    Type common = null;
    for (Actual operand : operands) {
      Type type = operand.type();
      if (!(type instanceof Type.Flexible)) {
        boolean foreign = type instanceof Type.Nominal nominal && nominal.symbol().isForeign();
        if (!(foreign || type.isAbstract()) || (common != null && !common.equals(type))) {
          return false;
        }
        common = type;
      }
    }
    return true;
  }

  private Operand standardBinary(Name operator, Arguments operands, Type expected, Scope scope) {
    boolean assigns = isAssignment(operator.text());
    String sign = operator.text().substring(0, operator.text().length() - (assigns ? 1 : 0));
    Type type = operandType(sign, operands.actuals(), expected, scope);
    Operand left = operands.complete(0, type);
    Type rightType =
        sign.equals("??") ? type.unwrapped() : SHIFTS.contains(sign) ? frame.anything : type;
    Operand right = operands.complete(1, type.isKnown() ? rightType : left.type);
    Type common = commonType(sign, left.type, right.type, scope);
    Node dividend = assigns ? operands.place(0).read() : left.read();
    Node result = operate(operator, sign, common, dividend, right.read());
    if (assigns) {
      operands.place(0).write(result);
      return new Operand(Types.VOID);
    }
    if (PREDICATES.contains(sign)) {
      return new Operand(frame.index.standard("Bool"));
    }
    return switch (sign) {
      case "??" ->
          new Operand(
              right.type.is("Optional")
                  ? left.type
                  : right.type.isKnown() ? left.type.unwrapped() : Types.UNKNOWN);
      case "..<" -> new Operand(frame.index.standard("Range", common));
      case "..." -> new Operand(frame.index.standard("ClosedRange", common));
      default -> {
        if (UNIFORM.contains(sign) || SHIFTS.contains(sign)) {
          yield new Operand(common, result);
        }
        operands.place(0).doubt();
        yield Operand.UNKNOWN;
      }
    };
  }

  /** Returns the type that an operand takes which has none of its own. */
  private Type operandType(String sign, List<Actual> operands, Type expected, Scope scope) {
    for (Actual operand : SHIFTS.contains(sign) ? operands.subList(0, 1) : operands) {
      if (!(operand.type() instanceof Type.Flexible)) {
        return frame.index.hierarchy().reduce(operand.type(), scope);
      }
    }
    if (UNIFORM.contains(sign) || SHIFTS.contains(sign)) {
      boolean fraction = operands.get(1).type().equals(new Type.Flexible(Type.Form.FLOAT));
      return fraction && expected.is("Any") ? frame.index.standard("Double") : expected.unwrapped();
    }
    boolean range = expected.is("Range") || expected.is("ClosedRange");
    return range
        ? expected.argument(0)
        : PREDICATES.contains(sign)
            ? frame.anything
            : expected.is("Any") ? expected : Types.UNKNOWN;
  }

  private Type commonType(String sign, Type written, Type other, Scope scope) {
    Type left = frame.index.hierarchy().reduce(written, scope);
    Type right = frame.index.hierarchy().reduce(other, scope);
    if (left instanceof Type.Nominal pointer && pointer.symbol().name().startsWith("Unsafe")) {
      boolean offset = sign.equals("+") || right.is("Int");
      return offset
          ? left
          : left.equals(right) && sign.equals("-") ? frame.index.standard("Int") : Types.UNKNOWN;
    }
    if (SHIFTS.contains(sign) || left.equals(right) || right instanceof Type.Flexible) {
      return left;
    }
    if (left instanceof Type.Flexible || (!left.isKnown() && sign.matches("[/%]|\\.\\.[.<]"))) {
      return left.isKnown() || !right.integerName().isEmpty() ? right : Types.UNKNOWN;
    }
    return !right.isKnown() && !left.integerName().isEmpty() ? left : Types.UNKNOWN;
  }

  private @Nullable Node operate(
      Name at, String sign, Type type, @Nullable Node left, @Nullable Node right) {
    boolean divides = sign.equals("/") || sign.equals("%");
    if (!CHECKED.contains(sign)
        || type.integerName().isEmpty()
        || right == null
        || (left == null && !divides)) {
      return null;
    }
    return frame.operate(at, sign, type, left, right);
  }

  private static boolean isAssignment(String sign) {
    String rest = sign.substring(0, sign.length() - 1);
    return sign.endsWith("=") && (UNIFORM.contains(rest) || SHIFTS.contains(rest));
  }
}
