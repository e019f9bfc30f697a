package io.enginesql.function.internal.calendar;

import static io.enginesql.function.internal.calendar.Dates.NANOS_PER_DAY;
import static io.enginesql.function.internal.calendar.Dates.NANOS_PER_SECOND;
import static io.enginesql.function.internal.calendar.Dates.atTime;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.function.internal.number.TextCursor;
import io.enginesql.vector.BytesBuilder;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The standard text of dates, times and timestamps, as casts read and write it. */
public final class DatetimeText {
  /** What the parsers return for text that they cannot read. */
  public static final long INVALID = Long.MIN_VALUE;

  private static final int DATE_YEAR_DIGITS = 7;
  private static final int TIMESTAMP_YEAR_DIGITS = 6;

  private DatetimeText() {}

  /** Reads {@code yyyy[-m[-d]]}. After a whole date, a space or a T ends the reading. */
  public static long parseDate(byte[] data, int start, int end) {
    TextCursor text = new TextCursor(data, start, end);
    long days = readDate(text, DATE_YEAR_DIGITS);
    return days == (int) days && (text.atEnd() || text.skip(' ') || text.skip('T'))
        ? days
        : INVALID;
  }

  /** Reads a date and perhaps a time and a zone, or just a time of today, as an instant. */
  public static long parseTimestamp(byte[] data, int start, int end, Zone defaultZone) {
    return readTimestamp(new TextCursor(data, start, end), defaultZone);
  }

  /** Reads a date and perhaps a time. A zone is allowed and has no effect. */
  public static long parseLocalTimestamp(byte[] data, int start, int end) {
    return readTimestamp(new TextCursor(data, start, end), null);
  }

  /** Reads {@code h:m[:s[.fraction]] [AM|PM]} as nanoseconds. */
  public static long parseTime(byte[] data, int start, int end) {
    TextCursor text = new TextCursor(data, start, end);
    if (!startsWithTime(text)) {
      return INVALID;
    }
    long nanos = readTime(text, true);
    if (nanos == INVALID || text.atEnd()) {
      return nanos;
    }
    String half = text.rest().strip();
    long hour = nanos / (3600 * NANOS_PER_SECOND);
    boolean afternoon = half.equalsIgnoreCase("PM");
    if (hour < 1 || hour > 12 || !(afternoon || half.equalsIgnoreCase("AM"))) {
      return INVALID;
    }
    return nanos % (NANOS_PER_DAY / 2) + (afternoon ? NANOS_PER_DAY / 2 : 0);
  }

  /** Whether the text of a timestamp goes on after its time, so with a zone if it is valid. */
  public static boolean hasZone(byte[] data, int start, int end) {
    TextCursor text = new TextCursor(data, start, end);
    boolean hasTime =
        startsWithTime(text)
            || (readDate(text, TIMESTAMP_YEAR_DIGITS) != INVALID
                && (text.skip(' ') || text.skip('T')));
    return hasTime && readTime(text, false) != INVALID && !text.atEnd();
  }

  private static boolean startsWithTime(TextCursor text) {
    return text.skip('T') || text.sees(':', 1) || text.sees(':', 2);
  }

  private static long readDate(TextCursor text, int mostYearDigits) {
    boolean negative = text.skipSign();
    int digits = text.number(4, mostYearDigits);
    int year = negative ? -digits : digits;
    int month = text.skip('-') ? text.number(1, 2) : text.atEnd() ? 1 : -1;
    int day = text.skip('-') ? text.number(1, 2) : text.atEnd() ? 1 : -1;
    return digits >= 0 && Dates.isValid(year, month, day) ? Dates.of(year, month, day) : INVALID;
  }

  /** Only the end of the text may follow a time without seconds, unless it is {@code open}. */
  private static long readTime(TextCursor text, boolean open) {
    int hour = text.number(1, 2);
    int minute = text.skip(':') ? text.number(1, 2) : 0;
    int second = text.skip(':') ? text.number(1, 2) : open || text.atEnd() ? 0 : -1;
    if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) {
      return INVALID;
    }
    long seconds = hour * 3600L + minute * 60L + second;
    return seconds * NANOS_PER_SECOND + (text.skip('.') ? text.nanos() : 0);
  }

  private static long readTimestamp(TextCursor text, @Nullable Zone defaultZone) {
    boolean timeOnly = startsWithTime(text);
    long days = timeOnly ? 0 : readDate(text, TIMESTAMP_YEAR_DIGITS);
    long nanos = 0;
    if (timeOnly || !text.atEnd()) {
      nanos = timeOnly || text.skip(' ') || text.skip('T') ? readTime(text, false) : INVALID;
    }
    if (days == INVALID || nanos == INVALID || (timeOnly && defaultZone == null)) {
      return INVALID;
    }
    try {
      Zone zone = text.atEnd() ? defaultZone : new Zone(Settings.parseZone(text.rest().strip()));
      if (defaultZone == null || zone == null) {
        return atTime(days, nanos / 1000);
      }
      long day = timeOnly ? LocalDate.now(zone.id()).toEpochDay() : days;
      return zone.toInstant(atTime(day, nanos / 1000));
    } catch (DateTimeException | ArithmeticException unknownZoneOrOutOfRange) {
      return INVALID;
    }
  }

  public static void writeDate(long days, BytesBuilder out) {
    long year = Dates.year(days);
    if (year < 0 || year > 9999) {
      out.write(year < 0 ? '-' : '+');
    }
    NumberText.writeDigits(Math.abs(year), 4, out);
    out.write('-');
    NumberText.writeDigits(Dates.month(days), 2, out);
    out.write('-');
    NumberText.writeDigits(Dates.dayOfMonth(days), 2, out);
  }

  public static void writeTime(long nanos, BytesBuilder out) {
    long seconds = nanos / NANOS_PER_SECOND;
    NumberText.writeDigits(seconds / 3600, 2, out);
    out.write(':');
    NumberText.writeDigits(seconds / 60 % 60, 2, out);
    out.write(':');
    NumberText.writeDigits(seconds % 60, 2, out);
    writeFraction(nanos % NANOS_PER_SECOND, out);
  }

  public static void writeTimestamp(long micros, Zone zone, BytesBuilder out) {
    writeDate(zone.dayOf(micros), out);
    out.write(' ');
    writeTime(zone.timeOfDay(micros) * 1000, out);
  }

  /** Writes a point and the digits up to the last that is not zero, or nothing for zero. */
  static void writeFraction(long nanos, BytesBuilder out) {
    if (nanos != 0) {
      long digits = nanos;
      int width = 9;
      for (; digits % 10 == 0; digits /= 10) {
        width--;
      }
      out.write('.');
      NumberText.writeDigits(digits, width, out);
    }
  }
}
