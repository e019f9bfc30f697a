package io.enginesql.function.internal.arithmetic;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;

/**
 * Arithmetic on two integers or two floating-point numbers of one type.
 *
 * @param checked false if integers wrap around
 */
public record NumberKernels(Operator operator, DataType type, boolean checked)
    implements Kernel.Factory {
  @Override
  public Kernel create(KernelContext context) {
    if (!type.kind().isFloatingPoint()) {
      return integers(Integers.bits(type));
    }
    if (type.kind() == TypeKind.FLOAT) {
      // Rounding twice is harmless here, since a double has over twice a float's digits.
      return Kernels.doublesToDouble((left, right) -> (float) floating(left, right));
    }
    return switch (operator) {
      case ADD -> Kernels.doublesToDouble((left, right) -> left + right);
      case SUBTRACT -> Kernels.doublesToDouble((left, right) -> left - right);
      case MULTIPLY -> Kernels.doublesToDouble((left, right) -> left * right);
      case DIVIDE -> Kernels.doublesToDouble((left, right) -> left / divisor(right));
      default -> Kernels.doublesToDouble(this::floating);
    };
  }

  private double floating(double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE, QUOTIENT -> left / divisor(right);
      case REMAINDER -> left % divisor(right);
      case POSITIVE_REMAINDER -> {
        double remainder = left % divisor(right);
        yield remainder < 0 ? (remainder + right) % right : remainder;
      }
    };
  }

  private Kernel integers(int bits) {
    return switch (operator) {
      case ADD ->
          Kernels.longsToLong(
              (left, right) -> {
                long sum = left + right;
                boolean fits = ((left ^ sum) & (right ^ sum)) >= 0 && Integers.fits(sum, bits);
                return fits ? sum : overflow(left, right, sum);
              });
      case SUBTRACT ->
          Kernels.longsToLong(
              (left, right) -> {
                long rest = left - right;
                boolean fits = ((left ^ right) & (left ^ rest)) >= 0 && Integers.fits(rest, bits);
                return fits ? rest : overflow(left, right, rest);
              });
      case MULTIPLY ->
          Kernels.longsToLong(
              (left, right) -> {
                long product = left * right;
                boolean fits =
                    Math.multiplyHigh(left, right) == product >> 63 && Integers.fits(product, bits);
                return fits ? product : overflow(left, right, product);
              });
      case DIVIDE, QUOTIENT ->
          Kernels.longsToLong(
              (left, right) ->
                  left == Long.MIN_VALUE && right == -1
                      ? overflow(left, right, left)
                      : left / divisor(right));
      case REMAINDER -> Kernels.longsToLong((left, right) -> left % divisor(right));
      case POSITIVE_REMAINDER ->
          Kernels.longsToLong(
              (left, right) -> {
                long remainder = left % divisor(right);
                return remainder < 0 && right > 0 ? remainder + right : remainder;
              });
    };
  }

  private long overflow(long left, long right, long wrapped) {
    int bits = Integers.bits(type);
    if (checked) {
      throw new SqlException(
          bits < Integer.SIZE ? "BINARY_ARITHMETIC_OVERFLOW" : "ARITHMETIC_OVERFLOW",
          "%d %s %d does not fit %s.".formatted(left, operator, right, type.sql()));
    }
    return Integers.wrap(wrapped, bits);
  }

  private long divisor(long value) {
    if (value == 0) {
      throw operator.byZero();
    }
    return value;
  }

  private double divisor(double value) {
    if (value == 0) {
      throw operator.byZero();
    }
    return value;
  }
}
