package io.enginesql.function.internal.arithmetic;

import static io.enginesql.function.internal.number.Decimals.TOO_LARGE;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.internal.Flattener;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on decimals, in three tiers. A whole batch goes through one loop over longs if the
 * sizes of its values rule out overflow. Otherwise each row is tried in longs, and only those that
 * do not fit take a BigDecimal.
 *
 * @param type a decimal type, or BIGINT for a quotient
 * @param fails false if a result out of range is null
 */
record DecimalKernels(
    Operator operator, int leftScale, int rightScale, DataType type, boolean fails)
    implements Kernel.Factory {
  @Override
  public Kernel create(KernelContext context) {
    if (!(type instanceof DecimalType result)) {
      return Kernels.rows(type, (operands, row, out) -> quotient(operands, row, out));
    }
    Flattener leftFlattener = new Flattener();
    Flattener rightFlattener = new Flattener();
    return (arguments, rows) -> {
      FlatVector left = leftFlattener.flatten(arguments[0]);
      FlatVector right = rightFlattener.flatten(arguments[1]);
      long[] nulls = Nulls.union(left.nulls(), right.nulls(), rows);
      long[] values = wholeBatch(Decimals.longs(left), Decimals.longs(right), result, rows);
      if (values != null) {
        return Decimals.vector(result, values, nulls, rows);
      }
      return rowByRow(left, right, nulls, result, rows);
    };
  }

  private Vector rowByRow(
      FlatVector left, FlatVector right, long @Nullable [] nulls, DecimalType result, int rows) {
    VectorBuilder out = VectorBuilder.of(result, rows);
    for (int row = 0; row < rows; row++) {
      if (Nulls.isSet(nulls, row)) {
        out.appendNull();
      } else if (!appendSmall(
          Decimals.unscaled(left, row), Decimals.unscaled(right, row), result, out)) {
        Decimals.append(
            exact(left.getDecimal(row, leftScale), right.getDecimal(row, rightScale)),
            result,
            fails,
            out);
      }
    }
    return out.build();
  }

  /** The scale of the result before it is rounded to that of its type. */
  private int exactScale() {
    return operator == Operator.MULTIPLY ? leftScale + rightScale : Math.max(leftScale, rightScale);
  }

  // A result that is not rounded and fits a long always fits its type's precision.
  private long @Nullable [] wholeBatch(
      long @Nullable [] left, long @Nullable [] right, DecimalType result, int rows) {
    if (left == null || right == null || operator.divides() || exactScale() != result.scale()) {
      return null;
    }
    boolean typesSuffice = result.precision() <= Layout.LONG_DIGITS;
    if (operator == Operator.MULTIPLY) {
      return typesSuffice ? multiply(left, right, rows) : multiplyIfSmall(left, right, rows);
    }
    long[] first = Decimals.scaleUp(left, result.scale() - leftScale, rows);
    long[] second = Decimals.scaleUp(right, result.scale() - rightScale, rows);
    if (first == null || second == null) {
      return null;
    }
    return operator == Operator.ADD ? add(first, second, rows) : subtract(first, second, rows);
  }

  private static long @Nullable [] multiplyIfSmall(long[] left, long[] right, int rows) {
    long[] products = new long[rows];
    long leftMagnitudes = 0;
    long rightMagnitudes = 0;
    for (int row = 0; row < rows; row++) {
      long first = left[row];
      long second = right[row];
      products[row] = first * second;
      leftMagnitudes |= first ^ (first >> 63);
      rightMagnitudes |= second ^ (second >> 63);
    }
    return Decimals.bits(leftMagnitudes) + Decimals.bits(rightMagnitudes) < Long.SIZE - 1
        ? products
        : null;
  }

  private static long[] multiply(long[] left, long[] right, int rows) {
    long[] products = new long[rows];
    for (int row = 0; row < rows; row++) {
      products[row] = left[row] * right[row];
    }
    return products;
  }

  private static long @Nullable [] add(long[] left, long[] right, int rows) {
    long[] sums = new long[rows];
    long overflow = 0;
    for (int row = 0; row < rows; row++) {
      long sum = left[row] + right[row];
      overflow |= (left[row] ^ sum) & (right[row] ^ sum);
      sums[row] = sum;
    }
    return overflow < 0 ? null : sums;
  }

  private static long @Nullable [] subtract(long[] left, long[] right, int rows) {
    long[] differences = new long[rows];
    long overflow = 0;
    for (int row = 0; row < rows; row++) {
      long difference = left[row] - right[row];
      overflow |= (left[row] ^ right[row]) & (left[row] ^ difference);
      differences[row] = difference;
    }
    return overflow < 0 ? null : differences;
  }

  private boolean appendSmall(long left, long right, DecimalType result, VectorBuilder out) {
    if (right == 0 && operator.divides()) {
      throw operator.byZero();
    }
    if (left == TOO_LARGE || right == TOO_LARGE) {
      return false;
    }
    if (operator == Operator.DIVIDE) {
      return Decimals.append(
          divide(left, right, result.scale() - leftScale + rightScale), result, out);
    }
    int digits = result.scale() - exactScale();
    if (operator == Operator.MULTIPLY && digits == 0 && out instanceof WideBuilder wide) {
      // Two longs multiply to less than 10^38.
      wide.append(Math.multiplyHigh(left, right), left * right);
      return true;
    }
    long exact =
        operator == Operator.MULTIPLY ? Decimals.multiply(left, right) : aligned(left, right);
    return Decimals.append(Decimals.rescale(exact, digits), result, out);
  }

  /** Long division for so many more digits, of which each step brings down as many as fit. */
  private static long divide(long left, long right, int digits) {
    long divisor = Math.abs(right);
    // Three tenths of a digit for each bit that is free.
    int step = (Long.SIZE - 1 - Decimals.bits(divisor)) * 3 / 10;
    if (digits < 0 || step == 0) {
      return TOO_LARGE;
    }
    long quotient = 0;
    long rest = Math.abs(left);
    int missing = digits;
    while (Decimals.rescale(rest, missing) == TOO_LARGE) {
      int brought = Math.min(step, missing);
      quotient = Decimals.rescale(sum(quotient, rest / divisor), brought);
      rest = Decimals.rescale(rest % divisor, brought);
      missing -= brought;
    }
    long last = Decimals.divide(Decimals.rescale(rest, missing), divisor);
    quotient = sum(Decimals.rescale(quotient, missing), last);
    return (left ^ right) < 0 ? -quotient : quotient;
  }

  private static long sum(long left, long right) {
    long sum = left + right;
    return left == TOO_LARGE || ((left ^ sum) & (right ^ sum)) < 0 ? TOO_LARGE : sum;
  }

  private long aligned(long left, long right) {
    long first = Decimals.rescale(left, exactScale() - leftScale);
    long second = Decimals.rescale(right, exactScale() - rightScale);
    if (first == TOO_LARGE || second == TOO_LARGE) {
      return TOO_LARGE;
    }
    if (!operator.divides()) {
      return sum(first, operator == Operator.ADD ? second : -second);
    }
    return operator == Operator.POSITIVE_REMAINDER && second > 0
        ? Math.floorMod(first, second)
        : first % second;
  }

  private BigDecimal exact(BigDecimal left, BigDecimal right) {
    return switch (operator) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> left.divide(right, Decimals.scale(type), RoundingMode.HALF_UP);
      case QUOTIENT -> left.divide(right, 0, RoundingMode.DOWN);
      case REMAINDER -> left.remainder(right);
      case POSITIVE_REMAINDER -> {
        BigDecimal remainder = left.remainder(right);
        yield remainder.signum() < 0 && right.signum() > 0 ? remainder.add(right) : remainder;
      }
    };
  }

  private void quotient(FlatVector[] operands, int row, VectorBuilder out) {
    BigDecimal divisor = operands[1].getDecimal(row, rightScale);
    if (divisor.signum() == 0) {
      throw operator.byZero();
    }
    BigInteger quotient = exact(operands[0].getDecimal(row, leftScale), divisor).toBigInteger();
    if (fails && quotient.bitLength() >= Long.SIZE) {
      throw new SqlException(
          "ARITHMETIC_OVERFLOW", "The quotient " + quotient + " does not fit BIGINT.");
    }
    out.appendLong(quotient.longValue());
  }
}
