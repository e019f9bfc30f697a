package io.enginesql.function.internal.datetime;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.vector.FlatVector;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;

/** Builds dates and times from arguments that hold their fields. */
final class DatetimeFields {
  /** The type of an argument of seconds, whose unscaled value is in microseconds. */
  static final ArgumentType SECONDS = ArgumentType.of(new DecimalType(16, 6));

  private DatetimeFields() {}

  /** From the first three arguments. */
  static long date(FlatVector[] fields, int row) {
    try {
      LocalDate date =
          LocalDate.of(fields[0].getInt(row), fields[1].getInt(row), fields[2].getInt(row));
      return Math.toIntExact(date.toEpochDay());
    } catch (DateTimeException | ArithmeticException e) {
      throw outOfBounds(
          "There is no date %d-%d-%d."
              .formatted(fields[0].getInt(row), fields[1].getInt(row), fields[2].getInt(row)));
    }
  }

  /** The microseconds of a time of day. */
  static long time(long hour, long minute, long micros) {
    if (hour < 0
        || hour > 23
        || minute < 0
        || minute > 59
        || micros < 0
        || micros >= Dates.MICROS_PER_MINUTE) {
      throw outOfBounds(
          "There is no time %d:%d:%s.".formatted(hour, minute, BigDecimal.valueOf(micros, 6)));
    }
    return hour * Dates.MICROS_PER_HOUR + minute * Dates.MICROS_PER_MINUTE + micros;
  }

  /** A local time from the first six arguments. A 60th second starts the next minute. */
  static long timestamp(FlatVector[] fields, int row) {
    long micros = fields[5].getLong(row);
    boolean leap = micros / Dates.MICROS_PER_SECOND == 60;
    if (leap && micros != Dates.MICROS_PER_MINUTE) {
      throw new SqlException(
          "INVALID_FRACTION_OF_SECOND",
          "The seconds are at most 60, not " + BigDecimal.valueOf(micros, 6) + ".");
    }
    long time = time(fields[3].getLong(row), fields[4].getLong(row), leap ? 0 : micros);
    return Dates.atTime(date(fields, row), leap ? time + micros : time);
  }

  private static SqlException outOfBounds(String detail) {
    return new SqlException("DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION", detail);
  }
}
