package io.enginesql.source.internal.file;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/**
 * Converts from the calendar of {@code java.util}, which is Julian before October 1582 and knows no
 * time zone rules before 1900. Dates and times keep what they read as, not their instants.
 */
public final class HybridCalendar {
  /** The first day on which the calendars agree. */
  public static final long FIRST_COMMON_DAY = -141_427;

  /** The first microsecond at which they agree in every time zone. */
  public static final long FIRST_COMMON_MICROSECOND = -2_208_902_400_000_000L;

  private static final long MILLIS_PER_DAY = 86_400_000;

  private HybridCalendar() {}

  public static long toProlepticDays(long days) {
    return days >= FIRST_COMMON_DAY
        ? days
        : fields(days * MILLIS_PER_DAY, ZoneOffset.UTC).toLocalDate().toEpochDay();
  }

  public static long toProlepticMicros(long micros, ZoneId zone) {
    if (micros >= FIRST_COMMON_MICROSECOND) {
      return micros;
    }
    Instant instant = fields(Math.floorDiv(micros, 1000), zone).atZone(zone).toInstant();
    return instant.toEpochMilli() * 1000 + Math.floorMod(micros, 1000);
  }

  private static LocalDateTime fields(long millis, ZoneId zone) {
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(zone));
    calendar.setTimeInMillis(millis);
    int year = calendar.get(Calendar.YEAR);
    // Counting days from the first of the month copes with a 29 February that only Julian has.
    return LocalDate.of(
            calendar.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
            calendar.get(Calendar.MONTH) + 1,
            1)
        .plusDays(calendar.get(Calendar.DAY_OF_MONTH) - 1L)
        .atTime(
            calendar.get(Calendar.HOUR_OF_DAY),
            calendar.get(Calendar.MINUTE),
            calendar.get(Calendar.SECOND),
            calendar.get(Calendar.MILLISECOND) * 1_000_000);
  }
}
