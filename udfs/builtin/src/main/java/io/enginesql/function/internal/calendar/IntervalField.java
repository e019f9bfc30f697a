package io.enginesql.function.internal.calendar;

import io.enginesql.types.DataType;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.YearMonthIntervalType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of the two standard kinds of interval, from the largest to the smallest. */
public enum IntervalField {
  YEAR(12, ' '),
  MONTH(1, '-'),
  DAY(Dates.MICROS_PER_DAY, ' '),
  HOUR(Dates.MICROS_PER_HOUR, ' '),
  MINUTE(Dates.MICROS_PER_MINUTE, ':'),
  SECOND(Dates.MICROS_PER_SECOND, ':');

  private static final List<IntervalField> YEAR_MONTH = List.of(YEAR, MONTH);
  private static final List<IntervalField> DAY_TIME = List.of(DAY, HOUR, MINUTE, SECOND);

  private final long size;
  private final char separator;

  IntervalField(long size, char separator) {
    this.size = size;
    this.separator = separator;
  }

  /** The fields that an interval type is written with. */
  public static List<IntervalField> of(DataType type) {
    if (type instanceof YearMonthIntervalType months) {
      return YEAR_MONTH.subList(months.startField(), months.endField() + 1);
    }
    DayTimeIntervalType micros = (DayTimeIntervalType) type;
    return DAY_TIME.subList(micros.startField(), micros.endField() + 1);
  }

  public static @Nullable IntervalField named(String unit) {
    for (IntervalField field : values()) {
      if (field.name().equalsIgnoreCase(unit)) {
        return field;
      }
    }
    return null;
  }

  public static IntervalField last(DataType type) {
    List<IntervalField> fields = of(type);
    return fields.get(fields.size() - 1);
  }

  /** The type that runs from this field to another, if there is one. */
  public Optional<DataType> to(IntervalField end) {
    List<IntervalField> kind = YEAR_MONTH.contains(this) ? YEAR_MONTH : DAY_TIME;
    byte first = (byte) kind.indexOf(this);
    byte last = (byte) kind.indexOf(end);
    if (last < first) {
      return Optional.empty();
    }
    return Optional.of(
        kind.contains(YEAR)
            ? new YearMonthIntervalType(first, last)
            : new DayTimeIntervalType(first, last));
  }

  /** In months or microseconds. */
  public long size() {
    return size;
  }

  /** What stands between the field before and this one. */
  char separator() {
    return separator;
  }
}
