package io.enginesql.types;

import java.util.List;

/** The constants for types without parameters, and factories for the others. */
public final class DataTypes {
  /** VOID, the type of a bare NULL. */
  public static final DataType NullType = new NullType();

  /** BOOLEAN. */
  public static final DataType BooleanType = new BooleanType();

  /** TINYINT, of 8 bits. */
  public static final DataType ByteType = new ByteType();

  /** SMALLINT, of 16 bits. */
  public static final DataType ShortType = new ShortType();

  /** INT, of 32 bits. */
  public static final DataType IntegerType = new IntegerType();

  /** BIGINT, of 64 bits. */
  public static final DataType LongType = new LongType();

  /** FLOAT, of 32 bits. */
  public static final DataType FloatType = new FloatType();

  /** DOUBLE, of 64 bits. */
  public static final DataType DoubleType = new DoubleType();

  /** STRING, of any length. */
  public static final DataType StringType = new StringType();

  /** BINARY, of any length. */
  public static final DataType BinaryType = new BinaryType();

  /** DATE, a day without a time zone. */
  public static final DataType DateType = new DateType();

  /** TIMESTAMP, an instant that shows in the session's time zone. */
  public static final DataType TimestampType = new TimestampType();

  /** TIMESTAMP_NTZ, a date and a time without a time zone. */
  public static final DataType TimestampNTZType = new TimestampNTZType();

  /** INTERVAL, of months, days and microseconds together. */
  public static final DataType CalendarIntervalType = new CalendarIntervalType();

  private static final List<DataType> CONSTANTS =
      List.of(
          NullType,
          BooleanType,
          ByteType,
          ShortType,
          IntegerType,
          LongType,
          FloatType,
          DoubleType,
          StringType,
          BinaryType,
          DateType,
          TimestampType,
          TimestampNTZType,
          CalendarIntervalType);

  private DataTypes() {}

  /** DECIMAL(10,0). */
  public static DecimalType createDecimalType() {
    return new DecimalType();
  }

  /** A DECIMAL of so many digits in all, and after the point. */
  public static DecimalType createDecimalType(int precision, int scale) {
    return new DecimalType(precision, scale);
  }

  /** A CHAR, which is padded to so many characters. */
  public static CharType createCharType(int length) {
    return new CharType(length);
  }

  /** A VARCHAR of at most so many characters. */
  public static VarcharType createVarcharType(int length) {
    return new VarcharType(length);
  }

  /** A TIME with microseconds. */
  public static TimeType createTimeType() {
    return new TimeType();
  }

  /** A TIME with so many digits after the second. */
  public static TimeType createTimeType(int precision) {
    return new TimeType(precision);
  }

  /** INTERVAL YEAR TO MONTH. */
  public static YearMonthIntervalType createYearMonthIntervalType() {
    return new YearMonthIntervalType(YearMonthIntervalType.YEAR(), YearMonthIntervalType.MONTH());
  }

  /** An interval between two of the fields that {@link YearMonthIntervalType} names. */
  public static YearMonthIntervalType createYearMonthIntervalType(byte startField, byte endField) {
    return new YearMonthIntervalType(startField, endField);
  }

  /** INTERVAL DAY TO SECOND. */
  public static DayTimeIntervalType createDayTimeIntervalType() {
    return new DayTimeIntervalType(DayTimeIntervalType.DAY(), DayTimeIntervalType.SECOND());
  }

  /** An interval between two of the fields that {@link DayTimeIntervalType} names. */
  public static DayTimeIntervalType createDayTimeIntervalType(byte startField, byte endField) {
    return new DayTimeIntervalType(startField, endField);
  }

  /** An ARRAY whose elements may be null. */
  public static ArrayType createArrayType(DataType elementType) {
    return new ArrayType(elementType, true);
  }

  /** An ARRAY, and whether its elements may be null. */
  public static ArrayType createArrayType(DataType elementType, boolean containsNull) {
    return new ArrayType(elementType, containsNull);
  }

  /** A MAP whose values may be null. */
  public static MapType createMapType(DataType keyType, DataType valueType) {
    return new MapType(keyType, valueType, true);
  }

  /** A MAP, and whether its values may be null. */
  public static MapType createMapType(
      DataType keyType, DataType valueType, boolean valueContainsNull) {
    return new MapType(keyType, valueType, valueContainsNull);
  }

  /** A field without metadata. */
  public static StructField createStructField(String name, DataType type, boolean nullable) {
    return new StructField(name, type, nullable, Metadata.empty());
  }

  /** A field with metadata. */
  public static StructField createStructField(
      String name, DataType type, boolean nullable, Metadata metadata) {
    return new StructField(name, type, nullable, metadata);
  }

  /** A STRUCT, or the columns of a table. */
  public static StructType createStructType(List<StructField> fields) {
    return new StructType(fields.toArray(new StructField[0]));
  }

  /** A STRUCT, or the columns of a table. */
  public static StructType createStructType(StructField[] fields) {
    return new StructType(fields);
  }

  static DataType canonical(DataType type) {
    int index = CONSTANTS.indexOf(type);
    return index < 0 ? type : CONSTANTS.get(index);
  }
}
