package io.enginesql.source.internal.file.schema;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** Lossless conversions from what a typed file stores to what its table declares. */
public final class Conversions {
  /** The conversion that changes nothing, recognised by identity. */
  public static final UnaryOperator<FlatVector> NONE = vector -> vector;

  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private Conversions() {}

  public static UnaryOperator<FlatVector> chain(
      UnaryOperator<FlatVector> first, UnaryOperator<FlatVector> second) {
    if (first == NONE || second == NONE) {
      return first == NONE ? second : first;
    }
    return vector -> second.apply(first.apply(vector));
  }

  /** Converts a primitive type, or throws if the wanted one is of another family or narrower. */
  public static UnaryOperator<FlatVector> widening(
      String column, DataType stored, DataType wanted) {
    TypeKind from = stored.kind();
    TypeKind to = wanted.kind();
    if (from == TypeKind.NULL || to == TypeKind.NULL) {
      return vector -> ConstantVector.of(wanted, null, vector.size()).flatten();
    }
    if (wanted instanceof DecimalType decimal && (from.isIntegral() || from == to)) {
      return toDecimal(column, stored, decimal);
    }
    if (from.isIntegral() && to.isIntegral()) {
      return to.defaultSize() >= from.defaultSize() ? NONE : narrowing(column, stored, wanted);
    }
    if (from.isIntegral() && from != TypeKind.LONG && to == TypeKind.DOUBLE) {
      return boxed(wanted, FlatVector::getLong);
    }
    if (from == TypeKind.DATE && to == TypeKind.TIMESTAMP_NTZ) {
      return longs(days -> Math.multiplyExact(days, MICROS_PER_DAY));
    }
    if (from == to
        || (from == TypeKind.FLOAT && to == TypeKind.DOUBLE)
        || (from.isTimestamp() && to.isTimestamp())
        || (Layout.of(stored) == Layout.BYTES && Layout.of(wanted) == Layout.BYTES)) {
      return NONE;
    }
    throw Schemas.mismatch(column, stored, wanted);
  }

  /** From timestamps in units of the given nanoseconds. */
  public static UnaryOperator<FlatVector> timestamps(String column, long unitNanos) {
    if (unitNanos == 1) {
      return longs(nanos -> wholeMicros(column, nanos));
    }
    return unitNanos == 1000 ? NONE : longs(units -> Math.multiplyExact(units, unitNanos / 1000));
  }

  /** From times of day in units of the given nanoseconds. */
  public static UnaryOperator<FlatVector> times(String column, long unitNanos) {
    return longs(units -> wholeMicros(column, units * unitNanos) * 1000);
  }

  /** The value of an IEEE float of 16 bits. */
  public static double halfFloat(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size;
    if (exponent == 0x1f) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      size = Math.scalb((double) (exponent == 0 ? 2 * fraction : fraction + 1024), exponent - 25);
    }
    return (bits & 0x8000) == 0 ? size : -size;
  }

  /** Applies a function to the values of a long vector that are not null. */
  public static UnaryOperator<FlatVector> longs(LongUnaryOperator function) {
    return vector -> {
      long[] values = ((LongVector) vector).values();
      long[] mapped = new long[vector.size()];
      for (int row = 0; row < mapped.length; row++) {
        mapped[row] = vector.isNull(row) ? 0 : function.applyAsLong(values[row]);
      }
      return new LongVector(mapped, vector.nulls(), mapped.length);
    };
  }

  /** A slow conversion for a rare type: the function boxes each value that is not null. */
  public static UnaryOperator<FlatVector> boxed(
      DataType type, BiFunction<FlatVector, Integer, Object> function) {
    return vector -> {
      VectorBuilder builder = VectorBuilder.of(type, vector.size());
      for (int row = 0; row < vector.size(); row++) {
        Values.append(builder, vector.isNull(row) ? null : function.apply(vector, row));
      }
      return builder.build();
    };
  }

  private static long wholeMicros(String column, long nanos) {
    if (nanos % 1000 != 0) {
      throw new SqlException(
          "FAILED_READ_FILE.NANOSECONDS",
          "The column `"
              + column
              + "` has nanoseconds, but times and timestamps end at "
              + "microseconds. Give a schema in which it is BIGINT to read the numbers.");
    }
    return nanos / 1000;
  }

  private static UnaryOperator<FlatVector> narrowing(String column, DataType from, DataType to) {
    int spareBits = Long.SIZE - Byte.SIZE * to.defaultSize();
    return longs(
        value -> {
          if (value << spareBits >> spareBits != value) {
            throw Schemas.mismatch(column, from, to);
          }
          return value;
        });
  }

  private static UnaryOperator<FlatVector> toDecimal(String column, DataType from, DecimalType to) {
    int scale = from instanceof DecimalType decimal ? decimal.scale() : 0;
    if (from instanceof DecimalType decimal) {
      if (to.scale() < scale || to.precision() - to.scale() < decimal.precision() - scale) {
        throw Schemas.mismatch(column, from, to);
      }
      if (to.scale() == scale && Layout.of(from) == Layout.of(to)) {
        return NONE;
      }
    }
    return boxed(
        to,
        (vector, row) -> {
          BigDecimal value = vector.getDecimal(row, scale).setScale(to.scale());
          if (value.precision() > to.precision()) {
            throw Schemas.mismatch(column, from, to);
          }
          return value;
        });
  }
}
