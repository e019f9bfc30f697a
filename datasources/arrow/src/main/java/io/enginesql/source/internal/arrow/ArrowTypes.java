package io.enginesql.source.internal.arrow;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/** Our types as Arrow's and back. */
final class ArrowTypes {
  private static final int UNSIGNED_LONG_DIGITS = 20;

  private ArrowTypes() {}

  static StructType read(List<Field> fields) {
    return DataTypes.createStructType(
        fields.stream()
            .map(
                field ->
                    DataTypes.createStructField(
                        Objects.toString(field.getName(), ""), read(field), true))
            .toList());
  }

  /** The field must have the type of its values, also if it is encoded with a dictionary. */
  static DataType read(Field field) {
    ArrowType type = field.getType();
    List<Field> children = field.getChildren();
    return switch (type.getTypeID()) {
      case Null -> DataTypes.NullType;
      case Bool -> DataTypes.BooleanType;
      case Int -> integer((ArrowType.Int) type);
      case FloatingPoint ->
          ((ArrowType.FloatingPoint) type).getPrecision() == FloatingPointPrecision.DOUBLE
              ? DataTypes.DoubleType
              : DataTypes.FloatType;
      case Decimal ->
          new DecimalType(
              ((ArrowType.Decimal) type).getPrecision(), ((ArrowType.Decimal) type).getScale());
      case Utf8, LargeUtf8, Utf8View -> DataTypes.StringType;
      case Binary, LargeBinary, BinaryView, FixedSizeBinary -> DataTypes.BinaryType;
      case Date -> DataTypes.DateType;
      case Time -> DataTypes.createTimeType();
      case Timestamp ->
          ((ArrowType.Timestamp) type).getTimezone() == null
              ? DataTypes.TimestampNTZType
              : DataTypes.TimestampType;
      case Duration -> DataTypes.createDayTimeIntervalType();
      case Interval ->
          ((ArrowType.Interval) type).getUnit() == IntervalUnit.YEAR_MONTH
              ? DataTypes.createYearMonthIntervalType()
              : DataTypes.CalendarIntervalType;
      case List, LargeList, FixedSizeList -> new ArrayType(read(children.get(0)), true);
      case Map ->
          new MapType(
              read(children.get(0).getChildren().get(0)),
              read(children.get(0).getChildren().get(1)),
              true);
      case Struct -> read(children);
      default ->
          throw new AnalysisException(
              "UNSUPPORTED_ARROWTYPE",
              "`"
                  + field.getName()
                  + "` is Arrow's "
                  + type
                  + ", which has no SQL type. Give a schema that leaves it out.");
    };
  }

  /** The nanoseconds in one unit. */
  static long nanos(TimeUnit unit) {
    return switch (unit) {
      case SECOND -> 1_000_000_000;
      case MILLISECOND -> 1_000_000;
      case MICROSECOND -> 1000;
      case NANOSECOND -> 1;
    };
  }

  static List<Field> write(StructType struct, ZoneId zone) {
    return Stream.of(struct.fields())
        .map(field -> write(field.name(), field.dataType(), true, zone))
        .toList();
  }

  private static Field write(String name, DataType type, boolean nullable, ZoneId zone) {
    List<Field> children = List.of();
    if (type instanceof StructType struct) {
      children = write(struct, zone);
    } else if (type instanceof ArrayType array) {
      children = List.of(write("element", array.elementType(), true, zone));
    } else if (type instanceof MapType map) {
      List<Field> entry =
          List.of(
              write("key", map.keyType(), false, zone),
              write("value", map.valueType(), true, zone));
      children =
          List.of(new Field("entries", FieldType.notNullable(ArrowType.Struct.INSTANCE), entry));
    }
    return new Field(name, new FieldType(nullable, arrowType(type, zone), null), children);
  }

  private static ArrowType arrowType(DataType type, ZoneId zone) {
    return switch (type.kind()) {
      case NULL -> ArrowType.Null.INSTANCE;
      case BOOLEAN -> ArrowType.Bool.INSTANCE;
      case BYTE, SHORT, INTEGER, LONG -> new ArrowType.Int(Byte.SIZE * type.defaultSize(), true);
      case FLOAT -> new ArrowType.FloatingPoint(FloatingPointPrecision.SINGLE);
      case DOUBLE -> new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);
      case DECIMAL ->
          new ArrowType.Decimal(
              ((DecimalType) type).precision(), ((DecimalType) type).scale(), 128);
      case STRING -> ArrowType.Utf8.INSTANCE;
      case BINARY -> ArrowType.Binary.INSTANCE;
      case DATE -> new ArrowType.Date(DateUnit.DAY);
      case TIME -> new ArrowType.Time(TimeUnit.NANOSECOND, Long.SIZE);
      case TIMESTAMP ->
          new ArrowType.Timestamp(
              TimeUnit.MICROSECOND, zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
      case TIMESTAMP_NTZ -> new ArrowType.Timestamp(TimeUnit.MICROSECOND, null);
      case YEAR_MONTH_INTERVAL -> new ArrowType.Interval(IntervalUnit.YEAR_MONTH);
      case DAY_TIME_INTERVAL -> new ArrowType.Duration(TimeUnit.MICROSECOND);
      case CALENDAR_INTERVAL -> new ArrowType.Interval(IntervalUnit.MONTH_DAY_NANO);
      case ARRAY -> ArrowType.List.INSTANCE;
      case MAP -> new ArrowType.Map(false);
      case STRUCT -> ArrowType.Struct.INSTANCE;
    };
  }

  private static DataType integer(ArrowType.Int type) {
    return switch (type.getIsSigned() ? type.getBitWidth() : 2 * type.getBitWidth()) {
      case Byte.SIZE -> DataTypes.ByteType;
      case Short.SIZE -> DataTypes.ShortType;
      case Integer.SIZE -> DataTypes.IntegerType;
      case Long.SIZE -> DataTypes.LongType;
      default -> new DecimalType(UNSIGNED_LONG_DIGITS, 0);
    };
  }
}
