package io.enginesql.types;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.spi.TypeKind;
import org.jspecify.annotations.Nullable;

/** A time of day, with {@code precision} digits after the seconds. */
public final class TimeType extends DataType {
  private static final long serialVersionUID = 1L;

  private final int precision;

  /** A time of day with microseconds. */
  public TimeType() {
    this(6);
  }

  /** A time of day with so many digits after the second. */
  public TimeType(int precision) {
    super(TypeKind.TIME);
    if (precision < 0 || precision > 9) {
      throw new AnalysisException(
          "UNSUPPORTED_TIME_PRECISION",
          "The precision of TIME is from 0 to 9, not " + precision + ".");
    }
    this.precision = precision;
  }

  /** The number of digits after the second. */
  public int precision() {
    return precision;
  }

  @Override
  public String catalogString() {
    return "time(" + precision + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeType that && precision == that.precision;
  }

  @Override
  public int hashCode() {
    return super.hashCode() * 16 + precision;
  }

  @Override
  public String toString() {
    return "TimeType(" + precision + ")";
  }
}
