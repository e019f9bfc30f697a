package io.enginesql.function.internal.number;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideBuilder;
import io.enginesql.vector.WideVector;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on unscaled decimals that fit a long, and the ways out when they do not. */
public final class Decimals {
  /** Stands for a value that does not fit a long. The caller then takes the slow way. */
  public static final long TOO_LARGE = Long.MIN_VALUE;

  private static final long[] POWERS_OF_TEN = new long[Layout.LONG_DIGITS + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Decimals() {}

  /** For exponents up to 18. */
  public static long powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  /** The scale of a decimal, or 0 for any other type. */
  public static int scale(DataType type) {
    return type instanceof DecimalType decimal ? decimal.scale() : 0;
  }

  /** The values of a vector of integers or decimals, or null if some may not fit a long. */
  public static long @Nullable [] longs(FlatVector vector) {
    if (vector instanceof WideVector wide) {
      return wide.high() == null ? wide.low() : null;
    }
    return ((LongVector) vector).values();
  }

  /** One unscaled value, or {@link #TOO_LARGE}. */
  public static long unscaled(FlatVector vector, int row) {
    if (vector instanceof WideVector wide) {
      return wide.fitsLong(row) ? wide.low()[row] : TOO_LARGE;
    }
    return vector.getLong(row);
  }

  /** Wraps unscaled values in the vector of the type's layout. */
  public static FlatVector vector(
      DecimalType type, long[] values, long @Nullable [] nulls, int rows) {
    return type.precision() <= Layout.LONG_DIGITS
        ? new LongVector(values, nulls, rows)
        : new WideVector(null, values, nulls, rows);
  }

  /** The product, or {@link #TOO_LARGE}. */
  public static long multiply(long left, long right) {
    long product = left * right;
    return Math.multiplyHigh(left, right) == product >> 63 ? product : TOO_LARGE;
  }

  /** The quotient, with halves rounded away from zero. Neither operand is {@link #TOO_LARGE}. */
  public static long divide(long dividend, long divisor) {
    long quotient = dividend / divisor;
    long remainder = Math.abs(dividend - quotient * divisor);
    boolean roundsAway = remainder >= Math.abs(divisor) - remainder;
    return roundsAway ? quotient + ((dividend ^ divisor) >> 63 | 1) : quotient;
  }

  /** Adds digits after the point, or rounds some away if their number is negative. */
  public static long rescale(long value, int digits) {
    if (digits == 0) {
      return value;
    }
    if (value == TOO_LARGE || Math.abs(digits) > Layout.LONG_DIGITS) {
      return TOO_LARGE;
    }
    return digits > 0
        ? multiply(value, POWERS_OF_TEN[digits])
        : divide(value, POWERS_OF_TEN[-digits]);
  }

  /** All values with more digits after the point, or null if one may not fit a long. */
  public static long @Nullable [] scaleUp(long @Nullable [] values, int digits, int rows) {
    if (digits == 0 || values == null) {
      return values;
    }
    if (digits > Layout.LONG_DIGITS) {
      return null;
    }
    long factor = POWERS_OF_TEN[digits];
    long[] scaled = new long[rows];
    long magnitudes = 0;
    for (int row = 0; row < rows; row++) {
      long value = values[row];
      scaled[row] = value * factor;
      magnitudes |= value ^ (value >> 63);
    }
    return bits(magnitudes) + bits(factor) < Long.SIZE - 1 ? scaled : null;
  }

  /** The number of bits that a positive value takes. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Appends an unscaled value, unless it is {@link #TOO_LARGE} or has too many digits. */
  public static boolean append(long value, DecimalType type, VectorBuilder out) {
    if (value == TOO_LARGE) {
      return false;
    }
    if (out instanceof WideBuilder wide) {
      wide.append(value);
      return true;
    }
    boolean fits = Math.abs(value) < POWERS_OF_TEN[type.precision()];
    if (fits) {
      out.appendLong(value);
    }
    return fits;
  }

  /** Appends a value rounded to the type's scale, unless it has too many digits. */
  public static boolean append(BigDecimal value, DecimalType type, VectorBuilder out) {
    // Checked before rounding, which for an exponent in the millions would take minutes.
    long integerDigits =
        value.signum() == 0 ? Long.MIN_VALUE : (long) value.precision() - value.scale();
    if (integerDigits > type.precision()) {
      return false;
    }
    BigDecimal rounded =
        (integerDigits < -type.scale() ? BigDecimal.ZERO : value)
            .setScale(type.scale(), RoundingMode.HALF_UP);
    boolean fits = rounded.precision() <= type.precision();
    if (fits) {
      out.appendDecimal(rounded);
    }
    return fits;
  }

  /** Appends a value. For one that is out of range it throws, or else appends null. */
  public static void append(BigDecimal value, DecimalType type, boolean fails, VectorBuilder out) {
    if (!append(value, type, out)) {
      if (fails) {
        throw outOfRange(value, type);
      }
      out.appendNull();
    }
  }

  public static SqlException outOfRange(BigDecimal value, DecimalType type) {
    return new SqlException(
        "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION", value + " does not fit " + type.sql() + ".");
  }
}
