package io.enginesql.function.internal.arithmetic;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.DecimalTypes;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.List;

/** Picks the types and the kernel for one use of an arithmetic operator. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public record Arithmetic(CallSite call, Operator operator, CastMode mode) {

  public Expression resolve() {
    Expression temporal = TemporalArithmetic.resolve(this);
    if (temporal != null) {
      return temporal;
    }
    // A NULL that is divided is a double even beside a decimal.
    boolean nullDividend = operator == Operator.DIVIDE && call.type(0).kind() == TypeKind.NULL;
    Expression left = promote(call.argument(0), nullDividend ? DataTypes.DoubleType : call.type(1));
    Expression right = promote(call.argument(1), call.type(0));
    if (!left.type().kind().isNumeric() || !right.type().kind().isNumeric()) {
      throw mismatch(call);
    }
    boolean floating =
        left.type().kind().isFloatingPoint() || right.type().kind().isFloatingPoint();
    if (!floating && (left.type() instanceof DecimalType || right.type() instanceof DecimalType)) {
      return decimal(left, right);
    }
    if (floating && operator == Operator.QUOTIENT) {
      throw mismatch(call);
    }
    DataType type =
        switch (operator) {
          case DIVIDE -> DataTypes.DoubleType;
          case QUOTIENT -> DataTypes.LongType;
          default -> call.commonType(List.of(left.type(), right.type())).orElseThrow();
        };
    return apply(
        call.with(call.cast(left, type), call.cast(right, type)),
        type,
        new NumberKernels(operator, type, mode != CastMode.LEGACY));
  }

  /** Casts an operand. The try functions also give null for a string that cannot be read. */
  Expression cast(Expression operand, DataType type) {
    return mode == CastMode.TRY && operand.type().kind() == TypeKind.STRING
        ? Casts.tryCast(operand, type, call.settings(), call.position())
        : call.cast(operand, type);
  }

  /** The error for a date or an interval beside an operand that does not go with it. */
  SqlException wrongOperand() {
    return call.mismatch("UNEXPECTED_INPUT_TYPE", notApplicable(call));
  }

  /** The error for operands that should have one type, of a kind that the operator takes. */
  public static SqlException mismatch(CallSite call) {
    return call.mismatch(
        call.type(0).equals(call.type(1)) ? "BINARY_OP_WRONG_TYPE" : "BINARY_OP_DIFF_TYPES",
        notApplicable(call));
  }

  private static String notApplicable(CallSite call) {
    return "it does not apply to " + call.type(0).sql() + " and " + call.type(1).sql() + ".";
  }

  /** Gives a NULL or a string the numeric type that the other operand calls for. */
  private Expression promote(Expression operand, DataType other) {
    boolean besideNumber = other.kind().isNumeric();
    if (operand.type().kind() == TypeKind.NULL) {
      DataType standard = operator == Operator.QUOTIENT ? DataTypes.LongType : DataTypes.DoubleType;
      return call.cast(operand, besideNumber ? other : standard);
    }
    if (operand.type().kind() == TypeKind.STRING && (besideNumber || !call.ansi())) {
      return cast(
          operand,
          call.ansi() && other.kind().isIntegral() ? DataTypes.LongType : DataTypes.DoubleType);
    }
    return operand;
  }

  private Expression decimal(Expression left, Expression right) {
    DecimalType result = resultType(DecimalTypes.of(left), DecimalTypes.of(right));
    Expression first = left;
    Expression second = right;
    if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
      first = alignLiteral(left, Decimals.scale(right.type()));
      second = alignLiteral(right, Decimals.scale(left.type()));
    }
    DataType type = operator == Operator.QUOTIENT ? DataTypes.LongType : result;
    // Integers need no cast: they are stored as decimals without a scale are.
    return apply(
        call.with(first, second),
        type,
        new DecimalKernels(
            operator,
            Decimals.scale(first.type()),
            Decimals.scale(second.type()),
            type,
            mode == CastMode.ANSI));
  }

  /** Gives a literal the other operand's scale, once rather than for every batch. */
  private Expression alignLiteral(Expression operand, int scale) {
    DecimalType type = DecimalTypes.of(operand);
    int precision = DecimalTypes.integerDigits(type) + scale;
    return operand instanceof Expression.Literal
            && type.scale() < scale
            && precision <= DecimalType.MAX_PRECISION()
        ? call.cast(operand, new DecimalType(precision, scale))
        : operand;
  }

  private DecimalType resultType(DecimalType left, DecimalType right) {
    int leftDigits = DecimalTypes.integerDigits(left);
    int rightDigits = DecimalTypes.integerDigits(right);
    int scale =
        switch (operator) {
          case MULTIPLY -> left.scale() + right.scale();
          case DIVIDE -> Math.max(6, left.scale() + right.precision() + 1);
          default -> Math.max(left.scale(), right.scale());
        };
    int digits =
        switch (operator) {
          case ADD, SUBTRACT -> Math.max(leftDigits, rightDigits) + 1;
          case MULTIPLY -> leftDigits + rightDigits + 1;
          case DIVIDE, QUOTIENT -> leftDigits + right.scale();
          case REMAINDER, POSITIVE_REMAINDER -> Math.min(leftDigits, rightDigits);
        };
    int most = DecimalType.MAX_PRECISION();
    if (digits + scale <= most || call.settings().get(Settings.DECIMAL_PRECISION_LOSS)) {
      return DecimalTypes.adjusted(digits + scale, scale);
    }
    if (operator == Operator.DIVIDE) {
      int excess = Math.min(most, digits) + Math.min(most, scale) - most;
      scale = Math.min(most, scale) - (excess > 0 ? excess / 2 + 1 : 0);
    }
    return DecimalTypes.bounded(most, scale);
  }

  private Expression apply(CallSite operands, DataType type, Kernel.Factory kernels) {
    boolean mayOverflow =
        type instanceof DecimalType decimal && decimal.precision() == DecimalType.MAX_PRECISION();
    if (mode == CastMode.ANSI || (mode == CastMode.LEGACY && !operator.divides() && !mayOverflow)) {
      return operands.strict(type, kernels);
    }
    boolean divides = operator.divides();
    return operands.failsOrNull(
        false, type, task -> divides ? skipZeros(kernels.create(task)) : kernels.create(task));
  }

  /** Makes zero divisors null beforehand, which costs less than an exception for each. */
  private static Kernel skipZeros(Kernel division) {
    return (arguments, rows) -> {
      FlatVector divisors = arguments[1].flatten();
      long[] zeros = Nulls.allocate(rows);
      for (int row = 0; row < rows; row++) {
        if (divisors instanceof DoubleVector
            ? divisors.getDouble(row) == 0
            : Decimals.unscaled(divisors, row) == 0) {
          Nulls.set(zeros, row);
        }
      }
      FlatVector safe = divisors.withNulls(Nulls.union(divisors.nulls(), zeros, rows));
      return division.apply(new Vector[] {arguments[0], safe}, rows);
    };
  }
}
