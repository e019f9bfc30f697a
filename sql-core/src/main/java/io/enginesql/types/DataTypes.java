package io.enginesql.types;

import java.util.List;

/** The constants for types without parameters, and factories for the others. */
public final class DataTypes {
  public static final DataType NullType = new NullType();
  public static final DataType BooleanType = new BooleanType();
  public static final DataType ByteType = new ByteType();
  public static final DataType ShortType = new ShortType();
  public static final DataType IntegerType = new IntegerType();
  public static final DataType LongType = new LongType();
  public static final DataType FloatType = new FloatType();
  public static final DataType DoubleType = new DoubleType();
  public static final DataType StringType = new StringType();
  public static final DataType BinaryType = new BinaryType();
  public static final DataType DateType = new DateType();
  public static final DataType TimestampType = new TimestampType();
  public static final DataType TimestampNTZType = new TimestampNTZType();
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

  public static DecimalType createDecimalType() {
    return new DecimalType();
  }

  public static DecimalType createDecimalType(int precision, int scale) {
    return new DecimalType(precision, scale);
  }

  public static CharType createCharType(int length) {
    return new CharType(length);
  }

  public static VarcharType createVarcharType(int length) {
    return new VarcharType(length);
  }

  public static TimeType createTimeType() {
    return new TimeType();
  }

  public static TimeType createTimeType(int precision) {
    return new TimeType(precision);
  }

  public static YearMonthIntervalType createYearMonthIntervalType() {
    return new YearMonthIntervalType(YearMonthIntervalType.YEAR(), YearMonthIntervalType.MONTH());
  }

  public static YearMonthIntervalType createYearMonthIntervalType(byte startField, byte endField) {
    return new YearMonthIntervalType(startField, endField);
  }

  public static DayTimeIntervalType createDayTimeIntervalType() {
    return new DayTimeIntervalType(DayTimeIntervalType.DAY(), DayTimeIntervalType.SECOND());
  }

  public static DayTimeIntervalType createDayTimeIntervalType(byte startField, byte endField) {
    return new DayTimeIntervalType(startField, endField);
  }

  public static ArrayType createArrayType(DataType elementType) {
    return new ArrayType(elementType, true);
  }

  public static ArrayType createArrayType(DataType elementType, boolean containsNull) {
    return new ArrayType(elementType, containsNull);
  }

  public static MapType createMapType(DataType keyType, DataType valueType) {
    return new MapType(keyType, valueType, true);
  }

  public static MapType createMapType(
      DataType keyType, DataType valueType, boolean valueContainsNull) {
    return new MapType(keyType, valueType, valueContainsNull);
  }

  public static StructField createStructField(String name, DataType type, boolean nullable) {
    return new StructField(name, type, nullable, Metadata.empty());
  }

  public static StructField createStructField(
      String name, DataType type, boolean nullable, Metadata metadata) {
    return new StructField(name, type, nullable, metadata);
  }

  public static StructType createStructType(List<StructField> fields) {
    return new StructType(fields.toArray(new StructField[0]));
  }

  public static StructType createStructType(StructField[] fields) {
    return new StructType(fields);
  }

  static DataType canonical(DataType type) {
    int index = CONSTANTS.indexOf(type);
    return index < 0 ? type : CONSTANTS.get(index);
  }
}
