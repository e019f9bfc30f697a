package io.enginesql.vector;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;

/** How a type is stored. There are few layouts, so that each operator needs few loops. */
public enum Layout {
  /**
   * A {@link LongVector}: booleans as 0 and 1, integers, unscaled decimals of up to 18 digits,
   * dates in days and timestamps in microseconds since 1970, times in nanoseconds, intervals in
   * months or microseconds, and the type of NULL.
   */
  LONG,
  /** A {@link DoubleVector}: doubles, and floats widened exactly. */
  DOUBLE,
  /** A {@link WideVector}: unscaled decimals of 19 to 38 digits. */
  WIDE,
  /** A {@link BytesVector}: UTF-8 strings and binary. */
  BYTES,
  /** An {@link ArrayVector}: arrays, and maps as arrays of (key, value) structs. */
  ARRAY,
  /** A {@link StructVector}: structs, and calendar intervals as (months, days, microseconds). */
  STRUCT;

  /** The most digits that always fit in one long. */
  public static final int LONG_DIGITS = 18;

  private static final List<DataType> INTERVAL_FIELDS =
      List.of(DataTypes.IntegerType, DataTypes.IntegerType, DataTypes.LongType);

  public static Layout of(DataType type) {
    return switch (type.kind()) {
      case NULL,
          BOOLEAN,
          BYTE,
          SHORT,
          INTEGER,
          LONG,
          DATE,
          TIME,
          TIMESTAMP,
          TIMESTAMP_NTZ,
          YEAR_MONTH_INTERVAL,
          DAY_TIME_INTERVAL ->
          LONG;
      case FLOAT, DOUBLE -> DOUBLE;
      case DECIMAL -> ((DecimalType) type).precision() <= LONG_DIGITS ? LONG : WIDE;
      case STRING, BINARY -> BYTES;
      case ARRAY, MAP -> ARRAY;
      case STRUCT, CALENDAR_INTERVAL -> STRUCT;
    };
  }

  /** The type of the elements of a type with the ARRAY layout. */
  public static DataType elementType(DataType type) {
    if (type instanceof MapType map) {
      return new StructType()
          .add("key", map.keyType(), false)
          .add("value", map.valueType(), map.valueContainsNull());
    }
    return ((ArrayType) type).elementType();
  }

  /** The types of the fields of a type with the STRUCT layout. */
  public static List<DataType> fieldTypes(DataType type) {
    return type instanceof StructType struct ? Types.fieldTypes(struct) : INTERVAL_FIELDS;
  }
}
