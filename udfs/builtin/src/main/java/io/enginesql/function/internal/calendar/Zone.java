package io.enginesql.function.internal.calendar;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;

/** Converts between instants and what the clocks of one time zone show, both in microseconds. */
public final class Zone implements Serializable {
  public static final Zone UTC = new Zone(ZoneOffset.UTC);

  private static final long serialVersionUID = 1L;
  private static final long VARIES = Long.MIN_VALUE;

  private final ZoneId id;
  private final long fixedOffset;

  public Zone(ZoneId id) {
    this.id = id;
    ZoneRules rules = id.getRules();
    fixedOffset = rules.isFixedOffset() ? micros(rules.getOffset(Instant.EPOCH)) : VARIES;
  }

  /** The zone whose clocks show the values of a type: UTC for all but TIMESTAMP. */
  public static Zone of(DataType type, ZoneId sessionZone) {
    return type.kind() == TypeKind.TIMESTAMP ? new Zone(sessionZone) : UTC;
  }

  public static Zone named(String name) {
    try {
      return new Zone(Settings.parseZone(name));
    } catch (DateTimeException e) {
      throw new SqlException(
          "INVALID_TIMEZONE",
          "'"
              + name
              + "' is not a time zone. Name a region, like Asia/Tokyo, or an offset, like +09:00.",
          e);
    }
  }

  public ZoneId id() {
    return id;
  }

  /** What to add to an instant to get the local time. */
  public long offsetAt(long instant) {
    return fixedOffset != VARIES
        ? fixedOffset
        : micros(id.getRules().getOffset(Dates.toInstant(instant)));
  }

  public long toLocal(long instant) {
    return Math.addExact(instant, offsetAt(instant));
  }

  /** A time that the clocks skip is moved on by the gap. One they show twice is the earlier. */
  public long toInstant(long local) {
    long offset =
        fixedOffset != VARIES
            ? fixedOffset
            : micros(id.getRules().getOffset(Dates.toDateTime(local)));
    return Math.subtractExact(local, offset);
  }

  /** Like {@link #toInstant}, but a time shown twice keeps the offset of another instant. */
  public long toInstantNear(long local, long other) {
    long offset = offsetAt(other);
    long candidate = Math.subtractExact(local, offset);
    return offsetAt(candidate) == offset ? candidate : toInstant(local);
  }

  public long dayOf(long instant) {
    return Dates.dayOf(instant) + Dates.dayOf(Dates.timeOfDay(instant) + offsetAt(instant));
  }

  public long timeOfDay(long instant) {
    return Dates.timeOfDay(Dates.timeOfDay(instant) + offsetAt(instant));
  }

  public long startOfDay(long days) {
    return toInstant(Dates.atTime(days, 0));
  }

  /** Moves by months, keeping the time of day. */
  public long addMonths(long instant, long months) {
    return months == 0 ? instant : onDay(instant, Dates.addMonths(dayOf(instant), months));
  }

  /** Moves by days, keeping the time of day. */
  public long addDays(long instant, long days) {
    return days == 0 ? instant : onDay(instant, Math.addExact(dayOf(instant), days));
  }

  /** Adds a day-time interval: its whole days by the calendar, the rest by the clock. */
  public long addDayTime(long instant, long micros) {
    return Math.addExact(
        addDays(instant, micros / Dates.MICROS_PER_DAY), micros % Dates.MICROS_PER_DAY);
  }

  private long onDay(long instant, long day) {
    return toInstantNear(Dates.atTime(day, timeOfDay(instant)), instant);
  }

  private static long micros(ZoneOffset offset) {
    return offset.getTotalSeconds() * Dates.MICROS_PER_SECOND;
  }
}
