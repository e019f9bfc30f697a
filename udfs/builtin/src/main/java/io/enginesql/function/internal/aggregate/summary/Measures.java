package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.function.internal.number.Decimals;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;

/** Numbers, dates, times and intervals as doubles, and back. */
public final class Measures {
  public static final ArgumentType ANY_MEASURE =
      ArgumentType.NUMERIC
          .or(ArgumentType.DATE)
          .or(ArgumentType.ANY_TIMESTAMP)
          .or(ArgumentType.YEAR_MONTH_INTERVAL)
          .or(ArgumentType.DAY_TIME_INTERVAL)
          .or(ArgumentType.TIME);

  private static final int NANOSECOND_DIGITS = 9;

  private Measures() {}

  public static double get(DataType type, FlatVector values, int row) {
    if (type instanceof DecimalType decimal) {
      return values.getDecimal(row, decimal.scale()).doubleValue();
    }
    return values instanceof DoubleVector ? values.getDouble(row) : (double) values.getLong(row);
  }

  public static void append(DataType type, double value, VectorBuilder out) {
    if (type instanceof DecimalType decimal) {
      Decimals.append(BigDecimal.valueOf(value), decimal, true, out);
    } else if (type.kind().isFloatingPoint()) {
      out.appendDouble(type.kind() == TypeKind.FLOAT ? (float) value : value);
    } else if (type instanceof TimeType time) {
      long tick = Decimals.powerOfTen(NANOSECOND_DIGITS - time.precision());
      out.appendLong((long) value / tick * tick);
    } else {
      out.appendLong((long) value);
    }
  }
}
