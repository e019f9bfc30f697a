package io.enginesql.function.internal.cast;

import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import java.math.BigDecimal;

/** The precision and scale of decimal results. */
public final class DecimalTypes {
  private static final int MOST_DIGITS = 38;
  private static final int LEAST_ADJUSTED_SCALE = 6;

  private DecimalTypes() {}

  /** The decimal type that stands for a numeric type. */
  public static DecimalType of(DataType number) {
    return switch (number.kind()) {
      case BYTE -> new DecimalType(3, 0);
      case SHORT -> new DecimalType(5, 0);
      case INTEGER -> new DecimalType(10, 0);
      case LONG -> new DecimalType(20, 0);
      case FLOAT -> new DecimalType(14, 7);
      case DOUBLE -> new DecimalType(30, 15);
      default -> (DecimalType) number;
    };
  }

  /** The decimal type of an operand beside a decimal. An integer literal has just its digits. */
  public static DecimalType of(Expression operand) {
    if (operand instanceof Expression.Literal literal
        && literal.value() instanceof Long value
        && literal.type().kind() != TypeKind.BYTE) {
      return new DecimalType(BigDecimal.valueOf(value).precision(), 0);
    }
    return of(operand.type());
  }

  public static int integerDigits(DecimalType type) {
    return type.precision() - type.scale();
  }

  /** A type for the values of both. If there is none, digits after the point are given up. */
  public static DecimalType wider(DecimalType left, DecimalType right) {
    int integerDigits = Math.max(integerDigits(left), integerDigits(right));
    int scale = Math.min(Math.max(left.scale(), right.scale()), MOST_DIGITS - integerDigits);
    return new DecimalType(integerDigits + scale, scale);
  }

  /** Cuts each of precision and scale to the most there can be. */
  public static DecimalType bounded(int precision, int scale) {
    return new DecimalType(Math.min(precision, MOST_DIGITS), Math.min(scale, MOST_DIGITS));
  }

  /** Makes room for the integer digits by giving up others, but keeps six of those. */
  public static DecimalType adjusted(int precision, int scale) {
    if (precision <= MOST_DIGITS) {
      return new DecimalType(precision, scale);
    }
    int room = MOST_DIGITS - (precision - scale);
    return new DecimalType(MOST_DIGITS, Math.max(room, Math.min(scale, LEAST_ADJUSTED_SCALE)));
  }
}
