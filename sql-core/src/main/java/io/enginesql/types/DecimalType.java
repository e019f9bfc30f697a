package io.enginesql.types;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.spi.TypeKind;
import org.jspecify.annotations.Nullable;

/** An exact number of {@code precision} digits, of which {@code scale} follow the point. */
public final class DecimalType extends NumericType {
  private static final long serialVersionUID = 1L;
  private static final int LARGEST_PRECISION = 38;

  private final int precision;
  private final int scale;

  /** DECIMAL(10,0). */
  public DecimalType() {
    this(10, 0);
  }

  /** Whole numbers of so many digits. */
  public DecimalType(int precision) {
    this(precision, 0);
  }

  /** Numbers of so many digits in all, and after the point. */
  public DecimalType(int precision, int scale) {
    super(TypeKind.DECIMAL);
    if (precision > LARGEST_PRECISION) {
      throw new AnalysisException(
          "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION",
          "A decimal has at most 38 digits, not " + precision + ".");
    }
    if (scale < 0) {
      throw new AnalysisException(
          "NEGATIVE_SCALE_DISALLOWED",
          "A decimal's scale cannot be negative, but is " + scale + ".");
    }
    if (scale > precision) {
      throw new AnalysisException(
          "DECIMAL_SCALE_EXCEEDS_PRECISION",
          "A decimal's scale (" + scale + ") cannot exceed its precision (" + precision + ").");
    }
    this.precision = precision;
    this.scale = scale;
  }

  /** The same as the constructor. */
  public static DecimalType apply(int precision, int scale) {
    return new DecimalType(precision, scale);
  }

  /** The most digits that a decimal can have. */
  public static int MAX_PRECISION() {
    return LARGEST_PRECISION;
  }

  /** The most digits that can follow the point. */
  public static int MAX_SCALE() {
    return LARGEST_PRECISION;
  }

  /** What DECIMAL means without a precision. */
  public static DecimalType USER_DEFAULT() {
    return new DecimalType();
  }

  /** The type that a {@code BigDecimal} of an object gets. */
  public static DecimalType SYSTEM_DEFAULT() {
    return new DecimalType(LARGEST_PRECISION, 18);
  }

  /** The number of digits in all. */
  public int precision() {
    return precision;
  }

  /** The number of digits after the point. */
  public int scale() {
    return scale;
  }

  @Override
  public String catalogString() {
    return "decimal(" + precision + "," + scale + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecimalType that && precision == that.precision && scale == that.scale;
  }

  @Override
  public int hashCode() {
    return precision * 64 + scale;
  }

  @Override
  public String toString() {
    return "DecimalType(" + precision + "," + scale + ")";
  }
}
