package io.enginesql.function.internal.calendar;

import io.enginesql.core.error.SqlException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One of Spark's datetime patterns, such as {@code yyyy-MM-dd HH:mm}, compiled. The parsing methods
 * throw CANNOT_PARSE_TIMESTAMP, and take what the pattern lacks from 1970-01-01 00:00.
 */
public final class DatetimePattern {
  private static final String WEEK_BASED = "YWwuec";
  private static final String UNSUPPORTED = "AnNpB";
  private static final String ONLY_FOR_FORMATTING = "EFqQ";
  private static final String NAMES = "GMLEQq";

  private final String pattern;
  private final DateTimeFormatter formatter;
  private final @Nullable DigitPattern digits;

  private DatetimePattern(String pattern, boolean parsing, Locale locale) {
    this.pattern = pattern;
    List<String> runs = split(pattern);
    digits = DigitPattern.of(runs);
    try {
      formatter =
          compile(runs, parsing).toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new SqlException(
          "INVALID_DATETIME_PATTERN.WITH_SUGGESTION",
          "'" + pattern + "' is not a datetime pattern: " + e.getMessage(),
          e);
    }
  }

  public static DatetimePattern forParsing(String pattern) {
    return forParsing(pattern, Locale.US);
  }

  public static DatetimePattern forParsing(String pattern, Locale locale) {
    return new DatetimePattern(pattern, true, locale);
  }

  public static DatetimePattern forFormatting(String pattern) {
    return forFormatting(pattern, Locale.US);
  }

  public static DatetimePattern forFormatting(String pattern, Locale locale) {
    return new DatetimePattern(pattern, false, locale);
  }

  public String formatDate(long days) {
    return format(LocalDate.ofEpochDay(days));
  }

  public String formatTime(long nanos) {
    return format(LocalTime.ofNanoOfDay(nanos));
  }

  public String formatTimestamp(long micros, Zone zone) {
    String text = digits == null ? null : digits.format(zone.dayOf(micros), zone.timeOfDay(micros));
    return text != null ? text : format(Dates.toInstant(micros).atZone(zone.id()));
  }

  public String formatLocalTimestamp(long micros) {
    String text =
        digits == null ? null : digits.format(Dates.dayOf(micros), Dates.timeOfDay(micros));
    return text != null ? text : format(Dates.toDateTime(micros));
  }

  public long parseDate(String text) {
    return parse(text, Dates::dayOf, fields -> Math.toIntExact(date(fields).toEpochDay()));
  }

  public long parseTime(String text) {
    return parse(
        text, local -> Dates.timeOfDay(local) * 1000, fields -> time(fields).toNanoOfDay());
  }

  public long parseTimestamp(String text, Zone defaultZone) {
    return parse(
        text,
        defaultZone::toInstant,
        fields -> {
          ZoneId given = fields.query(TemporalQueries.zone());
          return (given == null ? defaultZone : new Zone(given)).toInstant(local(fields));
        });
  }

  /** Reads a local time, whatever zone the text names. */
  public long parseIgnoringZone(String text) {
    return parse(text, local -> local, DatetimePattern::local);
  }

  /** Refuses a text that names a zone. */
  public long parseLocalTimestamp(String text) {
    return parse(
        text,
        local -> local,
        fields -> {
          if (fields.query(TemporalQueries.zone()) != null) {
            throw new DateTimeException("TIMESTAMP_NTZ has no time zone");
          }
          return local(fields);
        });
  }

  private String format(TemporalAccessor value) {
    try {
      return formatter.format(value);
    } catch (DateTimeException e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.PATTERN",
          "Cannot write " + value + " as '" + pattern + "': " + e.getMessage(),
          e);
    }
  }

  /** Makes the value of a local time if the short cut finds one, or else of the parsed fields. */
  private long parse(
      String text, LongUnaryOperator ofLocal, ToLongFunction<TemporalAccessor> value) {
    long local = digits == null ? DatetimeText.INVALID : digits.parse(text);
    if (local != DatetimeText.INVALID) {
      return ofLocal.applyAsLong(local);
    }
    try {
      return value.applyAsLong(formatter.parse(text));
    } catch (DateTimeException | ArithmeticException e) {
      throw new SqlException(
          "CANNOT_PARSE_TIMESTAMP",
          "Cannot read '" + text + "' as '" + pattern + "': " + e.getMessage(),
          e);
    }
  }

  private static long local(TemporalAccessor fields) {
    return Dates.toMicros(date(fields).atTime(time(fields)));
  }

  private static LocalDate date(TemporalAccessor fields) {
    LocalDate whole = fields.query(TemporalQueries.localDate());
    if (whole != null) {
      return whole;
    }
    int year = field(fields, ChronoField.YEAR, field(fields, ChronoField.YEAR_OF_ERA, 1970));
    LocalDate start = LocalDate.ofYearDay(year, field(fields, ChronoField.DAY_OF_YEAR, 1));
    LocalDate date =
        LocalDate.of(
            year,
            field(fields, ChronoField.MONTH_OF_YEAR, start.getMonthValue()),
            field(fields, ChronoField.DAY_OF_MONTH, start.getDayOfMonth()));
    if (fields.isSupported(ChronoField.DAY_OF_YEAR) && !date.equals(start)) {
      throw new DateTimeException("the day of the year contradicts the other fields");
    }
    return date;
  }

  private static LocalTime time(TemporalAccessor fields) {
    LocalTime whole = fields.query(TemporalQueries.localTime());
    if (whole != null) {
      return whole;
    }
    int byHalves =
        field(fields, ChronoField.HOUR_OF_AMPM, 0) + 12 * field(fields, ChronoField.AMPM_OF_DAY, 0);
    return LocalTime.of(
        field(fields, ChronoField.HOUR_OF_DAY, byHalves),
        field(fields, ChronoField.MINUTE_OF_HOUR, 0),
        field(fields, ChronoField.SECOND_OF_MINUTE, 0),
        field(fields, ChronoField.NANO_OF_SECOND, 0));
  }

  private static int field(TemporalAccessor fields, ChronoField field, int absent) {
    return fields.isSupported(field) ? fields.get(field) : absent;
  }

  private DateTimeFormatterBuilder compile(List<String> runs, boolean parsing) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    boolean hasEra = runs.stream().anyMatch(run -> run.charAt(0) == 'G');
    for (String run : runs) {
      char letter = run.charAt(0);
      int count = run.length();
      check(letter, count, parsing);
      switch (letter) {
        case 'y' -> builder.appendPattern((hasEra ? "y" : "u").repeat(count));
        case 'S' ->
            builder.appendFraction(ChronoField.NANO_OF_SECOND, parsing ? 1 : count, count, false);
        // What F means to Java depends on its version.
        case 'F' -> builder.appendValue(ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH);
        default -> builder.appendPattern(run);
      }
    }
    return builder;
  }

  /** Splits a pattern into quoted texts and runs of one character. */
  private static List<String> split(String pattern) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    while (start < pattern.length()) {
      int end = endOfRun(pattern, start);
      runs.add(pattern.substring(start, end));
      start = end;
    }
    return runs;
  }

  private static int endOfRun(String pattern, int start) {
    char letter = pattern.charAt(start);
    int end = start;
    while (end < pattern.length() && pattern.charAt(end) == letter) {
      int last = letter == '\'' ? pattern.indexOf('\'', end + 1) : end;
      end = last < 0 ? pattern.length() : last + 1;
    }
    return end;
  }

  private void check(char letter, int count, boolean parsing) {
    if (WEEK_BASED.indexOf(letter) >= 0) {
      throw new SqlException(
          "INCONSISTENT_BEHAVIOR_CROSS_VERSION."
              + (letter == 'e' || letter == 'c'
                  ? "DATETIME_WEEK_BASED_PATTERN"
                  : "DATETIME_PATTERN_RECOGNITION"),
          "The week-based letter %c in '%s' is not supported. Use y for the year, or extract."
              .formatted(letter, pattern));
    }
    if (UNSUPPORTED.indexOf(letter) >= 0) {
      throw new SqlException(
          "INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER",
          "The letter " + letter + " in '" + pattern + "' is not supported.");
    }
    boolean tooLong =
        (NAMES.indexOf(letter) >= 0 && count > 4)
            || (letter == 'y' && count > 6)
            || ("dHhKkms".indexOf(letter) >= 0 && count > 2)
            || (letter == 'D' && count > 3)
            || (letter == 'z' && count > 4)
            || (letter == 'Z' && count > 5)
            || (letter == 'S' && count > 9)
            || ((letter == 'F' || letter == 'a') && count > 1);
    if (tooLong || (parsing && ONLY_FOR_FORMATTING.indexOf(letter) >= 0)) {
      throw new SqlException(
          "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION",
          "In '%s', the letter %c %s."
              .formatted(pattern, letter, tooLong ? "is repeated too often" : "cannot be parsed"));
    }
  }
}
