package io.enginesql.source.internal.parquet.schema;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** What a primitive column's annotation means, whether it is a logical or a converted type. */
public final class LeafTypes {
  private static final int UNSIGNED_LONG_DIGITS = 20;

  private LeafTypes() {}

  public static DataType of(SchemaElement column, boolean binaryAsString) {
    LogicalType logical = logical(column);
    ConvertedType converted = column.converted_type;
    if (logical.isSetDECIMAL()) {
      return decimal(column, logical.getDECIMAL().precision, logical.getDECIMAL().scale);
    }
    if (converted == ConvertedType.DECIMAL) {
      return decimal(column, column.precision, column.scale);
    }
    return switch (column.type) {
      case BOOLEAN -> DataTypes.BooleanType;
      case FLOAT -> DataTypes.FloatType;
      case DOUBLE -> DataTypes.DoubleType;
      case INT96 -> DataTypes.TimestampType;
      case INT32, INT64 -> integer(column, logical);
      case BYTE_ARRAY -> {
        boolean text =
            logical.isSetSTRING()
                || logical.isSetENUM()
                || logical.isSetJSON()
                || converted == ConvertedType.UTF8
                || converted == ConvertedType.ENUM
                || converted == ConvertedType.JSON;
        yield text || (binaryAsString && converted == null)
            ? DataTypes.StringType
            : DataTypes.BinaryType;
      }
      case FIXED_LEN_BYTE_ARRAY -> {
        if (logical.isSetFLOAT16() && column.type_length == 2) {
          yield DataTypes.FloatType;
        }
        if (converted == ConvertedType.INTERVAL && column.type_length == 12) {
          yield DataTypes.CalendarIntervalType;
        }
        yield isUuid(column) ? DataTypes.StringType : DataTypes.BinaryType;
      }
    };
  }

  static LogicalType logical(SchemaElement column) {
    return column.isSetLogicalType() ? column.logicalType : new LogicalType();
  }

  public static boolean isUuid(SchemaElement column) {
    return logical(column).isSetUUID() && column.type_length == 16;
  }

  public static boolean isUnsigned(SchemaElement column) {
    if (logical(column).isSetINTEGER()) {
      return !column.logicalType.getINTEGER().isSigned;
    }
    return column.isSetConverted_type() && column.converted_type.name().startsWith("UINT");
  }

  /** The nanoseconds in one unit of a time or a timestamp. */
  public static long unitNanos(SchemaElement column) {
    LogicalType logical = logical(column);
    if (logical.isSetTIME() || logical.isSetTIMESTAMP()) {
      TimeUnit unit = logical.isSetTIME() ? logical.getTIME().unit : logical.getTIMESTAMP().unit;
      return unit.isSetMILLIS() ? 1_000_000 : unit.isSetMICROS() ? 1000 : 1;
    }
    return column.converted_type.name().endsWith("MILLIS") ? 1_000_000 : 1000;
  }

  private static DataType integer(SchemaElement column, LogicalType logical) {
    String converted = column.isSetConverted_type() ? column.converted_type.name() : "";
    if (logical.isSetDATE() || converted.equals("DATE")) {
      return DataTypes.DateType;
    }
    if (logical.isSetTIME() || converted.startsWith("TIME_")) {
      return DataTypes.createTimeType();
    }
    if (logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP_")) {
      return logical.isSetTIMESTAMP() && !logical.getTIMESTAMP().isAdjustedToUTC
          ? DataTypes.TimestampNTZType
          : DataTypes.TimestampType;
    }
    int bits = column.type == Type.INT32 ? Integer.SIZE : Long.SIZE;
    if (logical.isSetINTEGER()) {
      bits = logical.getINTEGER().bitWidth;
    } else if (converted.contains("INT_")) {
      bits = Integer.parseInt(converted.substring(converted.indexOf('_') + 1));
    }
    return switch (isUnsigned(column) ? 2 * bits : bits) {
      case Byte.SIZE -> DataTypes.ByteType;
      case Short.SIZE -> DataTypes.ShortType;
      case Integer.SIZE -> DataTypes.IntegerType;
      case Long.SIZE -> DataTypes.LongType;
      default -> new DecimalType(UNSIGNED_LONG_DIGITS, 0);
    };
  }

  private static DataType decimal(SchemaElement column, int precision, int scale) {
    if (precision < 1
        || precision > DecimalType.MAX_PRECISION()
        || scale < 0
        || scale > precision) {
      throw new AnalysisException(
          "PARQUET_TYPE_ILLEGAL",
          "The column `"
              + column.name
              + "` is DECIMAL("
              + precision
              + ","
              + scale
              + "), but decimals have from 1 to 38 digits.");
    }
    return new DecimalType(precision, scale);
  }
}
