package io.enginesql.function.internal.datetime;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units that timestamps are truncated to, moved by and measured in, smallest first. */
enum DatetimeUnit {
  MICROSECOND(1, 0),
  MILLISECOND(1000, 0),
  SECOND(Dates.MICROS_PER_SECOND, 0),
  MINUTE(Dates.MICROS_PER_MINUTE, 0),
  HOUR(Dates.MICROS_PER_HOUR, 0),
  DAY(Dates.MICROS_PER_DAY, 0),
  WEEK(7 * Dates.MICROS_PER_DAY, 0),
  MONTH(0, 1),
  QUARTER(0, 3),
  YEAR(0, 12);

  private final long micros;
  private final int months;

  DatetimeUnit(long micros, int months) {
    this.micros = micros;
    this.months = months;
  }

  static Optional<DatetimeUnit> named(String name) {
    return Arrays.stream(values()).filter(unit -> unit.name().equalsIgnoreCase(name)).findFirst();
  }

  static Optional<DatetimeUnit> forTruncation(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "YYYY", "YY" -> Optional.of(YEAR);
      case "MM", "MON" -> Optional.of(MONTH);
      case "DD" -> Optional.of(DAY);
      default -> named(name);
    };
  }

  /** For units up to a week. */
  long micros() {
    return micros;
  }

  /** For units from a week up. */
  long firstDay(long days) {
    if (this == WEEK) {
      return days - Dates.weekday(days);
    }
    return Dates.of(Dates.year(days), (Dates.month(days) - 1) / months * months + 1, 1);
  }

  long truncate(long instant, Zone zone) {
    if (compareTo(DAY) > 0) {
      return zone.startOfDay(firstDay(zone.dayOf(instant)));
    }
    long local = zone.toLocal(instant);
    return zone.toInstantNear(Math.subtractExact(local, Math.floorMod(local, micros)), instant);
  }

  long add(long instant, long count, Zone zone) {
    if (months > 0) {
      return zone.addMonths(instant, Math.multiplyExact(count, months));
    }
    long distance = Math.multiplyExact(count, micros);
    return compareTo(DAY) < 0
        ? Math.addExact(instant, distance)
        : zone.addDayTime(instant, distance);
  }

  /** The whole units between two local times. */
  long between(long start, long end) {
    return months > 0
        ? ChronoUnit.MONTHS.between(Dates.toDateTime(start), Dates.toDateTime(end)) / months
        : Math.subtractExact(end, start) / micros;
  }
}
