package io.enginesql.function.internal.format;

import io.enginesql.function.internal.calendar.DatetimeText;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.cast.DecimalTypes;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.DoubleBuilder;
import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.VectorBuilder;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Infers types from text as Spark does. NULL's type stands for no value seen yet. */
public final class TextTypes {
  private final ValueFormats formats;
  private final boolean prefersDates;
  private final Map<DataType, TextReader> readers = new IdentityHashMap<>();
  private final VectorBuilder longs = new LongBuilder(1);
  private final VectorBuilder doubles = new DoubleBuilder(1);
  private final DataType timestampType;

  public TextTypes(ValueFormats formats) {
    this.formats = formats;
    this.prefersDates = formats.options().flag("preferDate", true);
    this.timestampType = formats.settings().timestampType();
  }

  /** The type for a CSV column that has held values of {@code known}, and now this one. */
  public DataType widen(DataType known, byte[] data, int start, int end) {
    if (known.kind() == TypeKind.STRING) {
      return known;
    }
    long integer = PlainText.integer(data, start, end);
    if (integer != PlainText.NONE) {
      return merge(known, integer == (int) integer ? DataTypes.IntegerType : DataTypes.LongType);
    }
    boolean settled = known.kind() == TypeKind.DOUBLE && fits(known, data, start, end);
    return settled ? known : merge(known, typeOf(data, start, end));
  }

  /** The narrowest type for the values of two inferred types that are not nested. */
  public static DataType merge(DataType left, DataType right) {
    if (left == right || right.kind() == TypeKind.NULL) {
      return left;
    }
    if (left.kind() == TypeKind.NULL || left.equals(right)) {
      return right;
    }
    if (left.kind().isNumeric() && right.kind().isNumeric()) {
      if (left.kind().isIntegral() && right.kind().isIntegral()) {
        return DataTypes.LongType;
      }
      if (left.kind() == TypeKind.DOUBLE || right.kind() == TypeKind.DOUBLE) {
        return DataTypes.DoubleType;
      }
      DecimalType one = DecimalTypes.of(left);
      DecimalType other = DecimalTypes.of(right);
      int scale = Math.max(one.scale(), other.scale());
      return decimal(
          scale + Math.max(DecimalTypes.integerDigits(one), DecimalTypes.integerDigits(other)),
          scale);
    }
    if (Coercion.isDatetime(left.kind()) && Coercion.isDatetime(right.kind())) {
      boolean zoned = left.kind() == TypeKind.TIMESTAMP || right.kind() == TypeKind.TIMESTAMP;
      return zoned ? DataTypes.TimestampType : DataTypes.TimestampNTZType;
    }
    return DataTypes.StringType;
  }

  /** The type that a CSV column ends with. */
  public static DataType finish(DataType inferred) {
    return inferred.kind() == TypeKind.NULL ? DataTypes.StringType : inferred;
  }

  /** A decimal type, or DOUBLE if there is none of so many digits. */
  static DataType decimal(int precision, int scale) {
    return precision > DecimalType.MAX_PRECISION()
        ? DataTypes.DoubleType
        : new DecimalType(precision, scale);
  }

  /** The type of timestamp that a text is, or null. */
  @Nullable DataType timestampOf(byte[] data, int start, int end) {
    boolean local =
        timestampType.kind() == TypeKind.TIMESTAMP_NTZ && !DatetimeText.hasZone(data, start, end);
    if (local && isTimestamp(DataTypes.TimestampNTZType, data, start, end)) {
      return DataTypes.TimestampNTZType;
    }
    return isTimestamp(DataTypes.TimestampType, data, start, end) ? DataTypes.TimestampType : null;
  }

  private DataType typeOf(byte[] data, int start, int end) {
    if (fits(DataTypes.DoubleType, data, start, end)) {
      return numberOf(data, start, end);
    }
    boolean date =
        formats.pattern(DataTypes.DateType) == null
            ? PlainText.date(data, start, end) != PlainText.NONE
            : fits(DataTypes.DateType, data, start, end);
    if (date && prefersDates) {
      return DataTypes.DateType;
    }
    DataType timestamp = timestampOf(data, start, end);
    if (timestamp != null) {
      return timestamp;
    }
    return fits(DataTypes.BooleanType, data, start, end)
        ? DataTypes.BooleanType
        : DataTypes.StringType;
  }

  private DataType numberOf(byte[] data, int start, int end) {
    int first = data[start] == '-' || data[start] == '+' ? start + 1 : start;
    for (int i = first; i < end; i++) {
      if (data[i] < '0' || data[i] > '9') {
        return DataTypes.DoubleType;
      }
    }
    if (fits(DataTypes.IntegerType, data, start, end)) {
      return DataTypes.IntegerType;
    }
    return fits(DataTypes.LongType, data, start, end)
        ? DataTypes.LongType
        : decimal(end - first, 0);
  }

  /** Without a pattern it takes a year and a month, or else 12:30 would be a time of today. */
  private boolean isTimestamp(DataType type, byte[] data, int start, int end) {
    return (formats.pattern(type) != null || (end - start > 5 && data[start + 4] == '-'))
        && fits(type, data, start, end);
  }

  private boolean fits(DataType type, byte[] data, int start, int end) {
    VectorBuilder out = type.kind() == TypeKind.DOUBLE ? doubles : longs;
    boolean fits = readers.computeIfAbsent(type, formats::reader).read(data, start, end, out);
    if (fits) {
      out.removeLast();
    }
    return fits;
  }
}
