package io.enginesql.source.internal.csv;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;

/** The ways in which a detected column may write its values, the narrowest first. */
enum Spelling {
  BOOLEAN,
  INTEGER,
  HUGE_INTEGER,
  DECIMAL_POINT,
  DECIMAL_COMMA,
  /** With the year first, or the month by name. */
  DATE,
  DAY_FIRST_DATE,
  MONTH_FIRST_DATE,
  TIMESTAMP,
  DAY_FIRST_TIMESTAMP,
  MONTH_FIRST_TIMESTAMP,
  TIME,
  TEXT;

  DataType type(SqlSettings settings) {
    return switch (this) {
      case BOOLEAN -> DataTypes.BooleanType;
      case INTEGER -> DataTypes.LongType;
      case HUGE_INTEGER -> new DecimalType(DecimalType.MAX_PRECISION(), 0);
      case DECIMAL_POINT, DECIMAL_COMMA -> DataTypes.DoubleType;
      case DATE, DAY_FIRST_DATE, MONTH_FIRST_DATE -> DataTypes.DateType;
      case TIMESTAMP, DAY_FIRST_TIMESTAMP, MONTH_FIRST_TIMESTAMP -> settings.timestampType();
      case TIME -> DataTypes.createTimeType();
      case TEXT -> DataTypes.StringType;
    };
  }

  /**
   * Reads this spelling as a type. Where a schema asks for another kind, that has its usual one.
   */
  TextReader reader(DataType type, ValueFormats formats) {
    TextReader usual = formats.reader(type);
    if (formats.pattern(type) != null) {
      return usual;
    }
    TypeKind kind = type.kind();
    boolean dated = kind == TypeKind.DATE || kind.isTimestamp();
    return switch (this) {
      case INTEGER, HUGE_INTEGER -> kind.isNumeric() ? LooseNumbers.integers(usual) : usual;
      case DECIMAL_POINT -> kind.isNumeric() ? LooseNumbers.fractions('.', usual) : usual;
      case DECIMAL_COMMA -> kind.isNumeric() ? LooseNumbers.fractions(',', usual) : usual;
      case DATE, TIMESTAMP -> dated ? new LooseDates(LooseDates.Order.UNKNOWN, kind, usual) : usual;
      case DAY_FIRST_DATE, DAY_FIRST_TIMESTAMP ->
          dated ? new LooseDates(LooseDates.Order.DAY_FIRST, kind, usual) : usual;
      case MONTH_FIRST_DATE, MONTH_FIRST_TIMESTAMP ->
          dated ? new LooseDates(LooseDates.Order.MONTH_FIRST, kind, usual) : usual;
      case TIME -> kind == TypeKind.TIME ? LooseDates.times(usual) : usual;
      case BOOLEAN, TEXT -> usual;
    };
  }
}
