package io.enginesql.function.internal.calendar;

import io.enginesql.function.internal.number.Decimals;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;

/** The proleptic Gregorian calendar, on days and microseconds since 1970. */
public final class Dates {
  public static final long MICROS_PER_SECOND = 1_000_000;
  public static final long MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
  public static final long MICROS_PER_HOUR = 60 * MICROS_PER_MINUTE;
  public static final long MICROS_PER_DAY = 24 * MICROS_PER_HOUR;
  public static final long NANOS_PER_SECOND = 1_000_000_000;
  public static final long NANOS_PER_DAY = 1000 * MICROS_PER_DAY;

  // Years are counted from March, so that a leap day ends one, and in eras of 400. Starting many
  // eras back keeps all quotients positive.
  private static final long DAYS_PER_ERA = 146_097;
  private static final long ERAS_BACK = 3_000_000;
  private static final long EPOCH = 719_468 + ERAS_BACK * DAYS_PER_ERA;

  private Dates() {}

  /** The day with these fields, which must be valid. */
  public static long of(long year, int month, int day) {
    long years = year + ERAS_BACK * 400 - (month <= 2 ? 1 : 0);
    int dayOfYear = (153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5 + day - 1;
    return years * 365 + years / 4 - years / 100 + years / 400 + dayOfYear - EPOCH;
  }

  public static boolean isValid(long year, int month, int day) {
    return month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, month);
  }

  public static int lengthOfMonth(long year, int month) {
    return Month.of(month).length(Year.isLeap(year));
  }

  public static long year(long days) {
    return fields(days) >> 9;
  }

  public static int month(long days) {
    return (int) (fields(days) >> 5) & 15;
  }

  public static int dayOfMonth(long days) {
    return (int) fields(days) & 31;
  }

  /** The year, then four bits of month and five of day. */
  private static long fields(long days) {
    long quarterDays = 4 * (days + EPOCH) + 3;
    long century = quarterDays / DAYS_PER_ERA;
    int inCentury = (int) (quarterDays - century * DAYS_PER_ERA) | 3;
    int dayOfYear = inCentury % 1461 / 4;
    int sinceMarch = (5 * dayOfYear + 2) / 153;
    int day = dayOfYear - (153 * sinceMarch + 2) / 5 + 1;
    int nextYear = (sinceMarch + 6) >> 4;
    long year = 100 * century + inCentury / 1461 - ERAS_BACK * 400 + nextYear;
    return year << 9 | (sinceMarch + 3 - 12 * nextYear) << 5 | day;
  }

  public static long quarter(long days) {
    return (month(days) + 2) / 3;
  }

  public static long dayOfYear(long days) {
    return days - of(year(days), 1, 1) + 1;
  }

  /** From 0 for Monday. */
  public static int weekday(long days) {
    return Math.floorMod(days + 3, 7);
  }

  /** The year that the day's ISO week belongs to, which is that of its Thursday. */
  public static long weekYear(long days) {
    return year(days - weekday(days) + 3);
  }

  public static long weekOfYear(long days) {
    return (dayOfYear(days - weekday(days) + 3) + 6) / 7;
  }

  public static long lastDayOfMonth(long days) {
    return days - dayOfMonth(days) + lengthOfMonth(year(days), month(days));
  }

  /** The months from January of the year 0 to the day's month. */
  public static long monthNumber(long days) {
    return year(days) * 12 + month(days) - 1;
  }

  /** The same day some months on, or the last of that month if it is too short. */
  public static long addMonths(long days, long months) {
    long target = monthNumber(days) + Math.toIntExact(months);
    long year = Math.floorDiv(target, 12);
    int month = Math.floorMod(target, 12) + 1;
    return Math.toIntExact(of(year, month, Math.min(dayOfMonth(days), lengthOfMonth(year, month))));
  }

  public static long dayOf(long micros) {
    return Math.floorDiv(micros, MICROS_PER_DAY);
  }

  public static long timeOfDay(long micros) {
    return Math.floorMod(micros, MICROS_PER_DAY);
  }

  /** The microseconds of a time on a day. Throws {@link ArithmeticException} out of range. */
  public static long atTime(long days, long microsOfDay) {
    // The earliest day starts before the earliest timestamp.
    return days < 0
        ? Math.addExact(Math.multiplyExact(days + 1, MICROS_PER_DAY), microsOfDay - MICROS_PER_DAY)
        : Math.addExact(Math.multiplyExact(days, MICROS_PER_DAY), microsOfDay);
  }

  public static long toMicros(LocalDateTime time) {
    return atTime(time.toLocalDate().toEpochDay(), time.toLocalTime().toNanoOfDay() / 1000);
  }

  public static Instant toInstant(long micros) {
    return Instant.ofEpochSecond(
        Math.floorDiv(micros, MICROS_PER_SECOND), Math.floorMod(micros, MICROS_PER_SECOND) * 1000);
  }

  public static LocalDateTime toDateTime(long micros) {
    return LocalDateTime.ofInstant(toInstant(micros), ZoneOffset.UTC);
  }

  /** Drops the digits of a time's nanoseconds that its type does not have. */
  public static long truncateTime(long nanos, int precision) {
    return nanos - nanos % Decimals.powerOfTen(9 - precision);
  }
}
