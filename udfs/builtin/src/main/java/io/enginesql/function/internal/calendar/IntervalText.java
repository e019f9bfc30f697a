package io.enginesql.function.internal.calendar;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.function.internal.number.TextCursor;
import io.enginesql.types.DataType;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.YearMonthIntervalType;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes intervals. */
public final class IntervalText {
  private static final Pattern WHOLE_LITERAL =
      Pattern.compile("(?is)INTERVAL\\s+([+-]?)'(.*)'\\s+(\\w+(?:\\s+TO\\s+\\w+)?)");
  private static final Pattern KEYWORD = Pattern.compile("(?i)interval\\s+");
  private static final Pattern AMOUNT_OF_UNIT =
      Pattern.compile("([+-]?)\\s*(\\d+\\.?\\d*|\\.\\d+)\\s+([a-z]+?)s?(?:\\s+|$)");

  private IntervalText() {}

  /** An amount of a unit, which is singular and in lower case. The amount may have its own sign. */
  public record Part(boolean negated, String amount, boolean quoted, String unit) {}

  /** What a list of amounts adds up to, and the fields that it names. */
  private record Sum(CalendarSpan span, TreeSet<IntervalField> fields) {}

  /** The literal {@code INTERVAL 1 DAY 2 HOURS} or {@code INTERVAL '1-2' YEAR TO MONTH}. */
  public static Literal literal(List<Part> parts, @Nullable String toUnit) {
    if (toUnit != null) {
      return unitToUnit(parts.get(0), toUnit);
    }
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      String amount = part.amount().strip();
      if (part.quoted() && amount.chars().anyMatch(Character::isLetter)) {
        throw malformed(
            "INVALID_VALUE", "'" + amount + "' is not a number of " + part.unit() + "s.");
      }
      if (part.negated()) {
        amount = amount.startsWith("-") ? amount.substring(1) : "-" + amount;
      }
      text.append(amount).append(' ').append(part.unit()).append(' ');
    }
    return literal(add(text.toString()), text.toString());
  }

  /** The literal {@code INTERVAL '1 day 2 hours'}, unless the text is malformed. */
  public static Optional<Literal> literal(String text) {
    return tryToAdd(text).map(sum -> literal(sum, text));
  }

  private static Literal literal(Sum sum, String text) {
    DataType type =
        sum.fields()
            .first()
            .to(sum.fields().last())
            .orElseThrow(
                () ->
                    malformed(
                        "MIXED_UNITS",
                        "Years and months cannot be mixed with smaller units: "
                            + text.strip()
                            + "."));
    CalendarSpan span = sum.span();
    if (type instanceof YearMonthIntervalType) {
      return new Literal((long) span.months(), type);
    }
    try {
      long days = Math.multiplyExact(span.days(), Dates.MICROS_PER_DAY);
      return new Literal(Math.addExact(days, span.micros()), type);
    } catch (ArithmeticException e) {
      throw new AnalysisException(
          "INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION",
          "The interval " + text.strip() + " is too long.",
          e);
    }
  }

  /** Reads amounts of units, such as {@code 1 month -2 hours}. Null if they are malformed. */
  public static @Nullable CalendarSpan parseSpan(String text) {
    return tryToAdd(text).map(Sum::span).orElse(null);
  }

  /** Reads the fields of an interval type, alone or as a whole literal, or else throws. */
  public static long parse(String text, DataType type) {
    Matcher literal = WHOLE_LITERAL.matcher(text.trim());
    if (!literal.matches()) {
      return parseFields(text, false, type);
    }
    if (!("INTERVAL " + literal.group(3).replaceAll("\\s+", " ")).equalsIgnoreCase(type.sql())) {
      throw unmatched(text, type);
    }
    return parseFields(literal.group(2), literal.group(1).equals("-"), type);
  }

  /** Writes the whole literal, such as {@code INTERVAL '1 02' DAY TO HOUR}. */
  public static void write(long value, DataType type, BytesBuilder out) {
    out.write(Bytes.of(value < 0 ? "INTERVAL '-" : "INTERVAL '"));
    List<IntervalField> fields = IntervalField.of(type);
    long rest = value;
    for (IntervalField field : fields) {
      if (field != fields.get(0)) {
        out.write(field.separator());
      }
      int width = field.compareTo(IntervalField.HOUR) >= 0 ? 2 : 1;
      NumberText.writeDigits(Math.abs(rest / field.size()), width, out);
      rest %= field.size();
    }
    if (fields.contains(IntervalField.SECOND)) {
      DatetimeText.writeFraction(Math.abs(rest) * 1000, out);
    }
    out.write(Bytes.of("'" + type.sql().substring("INTERVAL".length())));
  }

  private static Literal unitToUnit(Part part, String toUnit) {
    IntervalField first = IntervalField.named(part.unit());
    IntervalField last = IntervalField.named(toUnit);
    Optional<DataType> type =
        first == null || last == null || first == last ? Optional.empty() : first.to(last);
    if (type.isEmpty()) {
      throw malformed(
          "UNSUPPORTED_FROM_TO_EXPRESSION",
          "There is no interval from " + part.unit() + " to " + toUnit + ".");
    }
    if (!part.quoted()) {
      throw malformed("INVALID_VALUE", "The value of " + type.get().sql() + " must be in quotes.");
    }
    return new Literal(parseFields(part.amount(), part.negated(), type.get()), type.get());
  }

  private static long parseFields(String source, boolean negated, DataType type) {
    byte[] bytes = source.getBytes(StandardCharsets.UTF_8);
    TextCursor text = new TextCursor(bytes, 0, bytes.length);
    long sign = text.skipSign() != negated ? -1 : 1;
    List<IntervalField> fields = IntervalField.of(type);
    try {
      long leading = text.digit();
      if (leading < 0) {
        throw unmatched(source, type);
      }
      for (int digit = text.digit(); digit >= 0; digit = text.digit()) {
        leading = Math.addExact(Math.multiplyExact(leading, 10), digit);
      }
      long value = Math.multiplyExact(sign * leading, fields.get(0).size());
      for (int i = 1; i < fields.size(); i++) {
        IntervalField field = fields.get(i);
        int amount = text.skip(field.separator()) ? text.number(1, 2) : -1;
        if (amount < 0) {
          throw unmatched(source, type);
        }
        if (amount * field.size() >= fields.get(i - 1).size()) {
          throw malformed(
              "INTERVAL_PARSING",
              "In '" + source + "', " + amount + " is too large for the " + field + " field.");
        }
        value = Math.addExact(value, sign * amount * field.size());
      }
      if (fields.contains(IntervalField.SECOND) && text.skip('.')) {
        if (text.atEnd()) {
          throw unmatched(source, type);
        }
        value = Math.addExact(value, sign * (text.nanos() / 1000));
      }
      if (!text.atEnd()) {
        throw unmatched(source, type);
      }
      return type instanceof YearMonthIntervalType ? Math.toIntExact(value) : value;
    } catch (ArithmeticException e) {
      throw malformed("INTERVAL_PARSING", "'" + source + "' is too long for " + type.sql() + ".");
    }
  }

  private static Optional<Sum> tryToAdd(String text) {
    try {
      return Optional.of(add(text));
    } catch (ParseException malformed) {
      return Optional.empty();
    }
  }

  private static Sum add(String source) {
    String text = source.trim().toLowerCase(Locale.ROOT);
    Matcher keyword = KEYWORD.matcher(text);
    Matcher part = AMOUNT_OF_UNIT.matcher(text);
    int position = keyword.lookingAt() ? keyword.end() : 0;
    CalendarSpan total = new CalendarSpan(0, 0, 0);
    TreeSet<IntervalField> fields = new TreeSet<>();
    try {
      do {
        if (!part.region(position, text.length()).lookingAt()) {
          throw malformed(
              "INVALID_VALUE",
              "Expected a number and a unit at '" + text.substring(position) + "'.");
        }
        String unit = part.group(3);
        total = total.plus(span(new BigDecimal(part.group(1) + part.group(2)), unit));
        IntervalField named = unit.equals("week") ? IntervalField.DAY : IntervalField.named(unit);
        fields.add(named == null ? IntervalField.SECOND : named);
        position = part.end();
      } while (position < text.length());
    } catch (ArithmeticException e) {
      throw malformed("ARITHMETIC_EXCEPTION", "The interval " + text + " is too long.");
    }
    return new Sum(total, fields);
  }

  private static CalendarSpan span(BigDecimal amount, String unit) {
    if (amount.scale() > 9) {
      throw malformed("INVALID_PRECISION", amount + " has more than nine digits after the point.");
    }
    if (amount.scale() > 0 && !unit.equals("second")) {
      throw malformed("INVALID_FRACTION", "Only seconds may have a fraction, not " + unit + "s.");
    }
    return switch (unit) {
      case "year" -> CalendarSpan.exact(times(amount, 12), 0, 0);
      case "month" -> CalendarSpan.exact(times(amount, 1), 0, 0);
      case "week" -> CalendarSpan.exact(0, times(amount, 7), 0);
      case "day" -> CalendarSpan.exact(0, times(amount, 1), 0);
      case "hour" -> new CalendarSpan(0, 0, times(amount, Dates.MICROS_PER_HOUR));
      case "minute" -> new CalendarSpan(0, 0, times(amount, Dates.MICROS_PER_MINUTE));
      case "second" -> new CalendarSpan(0, 0, times(amount, Dates.MICROS_PER_SECOND));
      case "millisecond" -> new CalendarSpan(0, 0, times(amount, 1000));
      case "microsecond" -> new CalendarSpan(0, 0, times(amount, 1));
      default -> throw malformed("INVALID_UNIT", "An interval has no unit '" + unit + "'.");
    };
  }

  private static long times(BigDecimal amount, long size) {
    return amount.multiply(BigDecimal.valueOf(size)).toBigInteger().longValueExact();
  }

  private static SqlException unmatched(String text, DataType type) {
    return malformed(
        type instanceof DayTimeIntervalType
            ? "UNMATCHED_FORMAT_STRING_WITH_NOTICE"
            : "UNMATCHED_FORMAT_STRING",
        "'" + text + "' is not a value of " + type.sql() + ".");
  }

  private static SqlException malformed(String subCondition, String detail) {
    return new ParseException("INVALID_INTERVAL_FORMAT." + subCondition, detail);
  }
}
