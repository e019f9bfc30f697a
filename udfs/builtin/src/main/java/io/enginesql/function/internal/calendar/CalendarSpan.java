package io.enginesql.function.internal.calendar;

import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** A value of the type INTERVAL, whose months, days and microseconds are counted apart. */
public record CalendarSpan(int months, int days, long micros) {
  public static CalendarSpan read(FlatVector vector, int row) {
    StructVector parts = (StructVector) vector;
    return new CalendarSpan(
        parts.field(0).getInt(row), parts.field(1).getInt(row), parts.field(2).getLong(row));
  }

  /** Throws {@link ArithmeticException} if a part is out of range. */
  public static CalendarSpan exact(long months, long days, long micros) {
    return new CalendarSpan(Math.toIntExact(months), Math.toIntExact(days), micros);
  }

  public void appendTo(VectorBuilder builder) {
    StructBuilder parts = (StructBuilder) builder;
    parts.field(0).appendLong(months);
    parts.field(1).appendLong(days);
    parts.field(2).appendLong(micros);
    parts.endStruct();
  }

  public CalendarSpan plus(CalendarSpan other) {
    return exact(
        (long) months + other.months,
        (long) days + other.days,
        Math.addExact(micros, other.micros));
  }

  public CalendarSpan negate() {
    return exact(-(long) months, -(long) days, Math.negateExact(micros));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("0 seconds");
    add(text, months / 12, "years");
    add(text, months % 12, "months");
    add(text, days, "days");
    add(text, micros / Dates.MICROS_PER_HOUR, "hours");
    add(text, micros / Dates.MICROS_PER_MINUTE % 60, "minutes");
    long rest = micros % Dates.MICROS_PER_MINUTE;
    if (rest != 0) {
      text.add(BigDecimal.valueOf(rest, 6).stripTrailingZeros().toPlainString() + " seconds");
    }
    return text.toString();
  }

  private static void add(StringJoiner text, long amount, String unit) {
    if (amount != 0) {
      text.add(amount + " " + unit);
    }
  }
}
