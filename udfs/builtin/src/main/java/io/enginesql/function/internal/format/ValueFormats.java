package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.DatetimePattern;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How CSV and JSON spell single values, as the options say. Each reader and writer serves one
 * thread.
 */
public record ValueFormats(Options options, SqlSettings settings) implements Serializable {
  /** The options that this class reads. */
  public static final String OPTIONS =
      """
      timeZone locale dateFormat timeFormat timestampFormat timestampNTZFormat nanValue positiveInf
      negativeInf enableDateTimeParsingFallback""";

  /** The option {@code timeZone}, or else the session's zone. */
  public static ZoneId zone(Options options, SqlSettings settings) {
    String name = options.get("timeZone");
    return name == null ? settings.zone() : Zone.named(name).id();
  }

  /** A reader for a type that is not nested. */
  public TextReader reader(DataType type) {
    TextReader cast = TextReader.of(type, CastMode.ANSI, zone(options, settings));
    String pattern = pattern(type);
    if (pattern != null) {
      TextReader exact = patternReader(type, DatetimePattern.forParsing(pattern, locale()));
      return options.flag("enableDateTimeParsingFallback", false) ? either(exact, cast) : exact;
    }
    return switch (type.kind()) {
      case BOOLEAN -> PlainText::readBoolean;
      case BYTE, SHORT, INTEGER, LONG -> PlainText.integers(type, cast);
      case FLOAT, DOUBLE -> floats(cast);
      case DECIMAL ->
          options.has("locale")
              ? localDecimals(cast)
              : PlainText.decimals((DecimalType) type, either(cast, localDecimals(cast)));
      case DATE -> PlainText.dates(cast);
      default -> cast;
    };
  }

  /**
   * A writer for any type.
   *
   * @param exact whether a timestamp keeps its microseconds, which Spark's default form drops
   */
  public TextWriter writer(DataType type, boolean exact) {
    ZoneId zone = zone(options, settings);
    String pattern = pattern(type);
    if (pattern != null) {
      return patternWriter(type, pattern);
    }
    if (type.kind().isTimestamp()) {
      boolean zoned = type.kind() == TypeKind.TIMESTAMP;
      String seconds = "yyyy-MM-dd'T'HH:mm:ss";
      String offset = !zoned ? "" : exact ? "XXXXX" : "XXX";
      TextWriter millis = patternWriter(type, seconds + ".SSS" + offset);
      TextWriter micros = exact ? patternWriter(type, seconds + ".SSSSSS" + offset) : millis;
      return (values, row, out) ->
          (values.getLong(row) % 1000 == 0 ? millis : micros).write(values, row, out);
    }
    return type.kind().isNested() || type.kind() == TypeKind.BINARY
        ? TextWriter.forDisplay(type, zone)
        : TextWriter.of(type, CastMode.ANSI, zone);
  }

  /** The pattern that the options give for a type, if they do. */
  public @Nullable String pattern(DataType type) {
    return switch (type.kind()) {
      case DATE -> options.get("dateFormat");
      case TIME -> options.get("timeFormat");
      case TIMESTAMP -> options.get("timestampFormat");
      case TIMESTAMP_NTZ -> options.get("timestampNTZFormat");
      default -> null;
    };
  }

  static String string(byte[] data, int start, int end) {
    return new String(data, start, end - start, StandardCharsets.UTF_8);
  }

  private Locale locale() {
    String tag = options.get("locale");
    return tag == null ? Locale.US : Locale.forLanguageTag(tag.replace('_', '-'));
  }

  private static TextReader either(TextReader first, TextReader second) {
    return (data, start, end, out) ->
        first.read(data, start, end, out) || second.read(data, start, end, out);
  }

  private TextReader floats(TextReader cast) {
    Map<String, Double> words = new HashMap<>();
    words.put(options.text("nanValue", "NaN"), Double.NaN);
    words.put(options.text("positiveInf", "Inf"), Double.POSITIVE_INFINITY);
    words.put(options.text("negativeInf", "-Inf"), Double.NEGATIVE_INFINITY);
    return (data, start, end, out) -> {
      // Java takes 12D and 3F for numbers, but in a file they are seats or codes.
      int last = start < end ? data[end - 1] | 0x20 : 0;
      if (last != 'd' && last != 'f' && cast.read(data, start, end, out)) {
        return true;
      }
      Double word = words.get(string(data, start, end));
      if (word != null) {
        out.appendDouble(word);
      }
      return word != null;
    };
  }

  private TextReader localDecimals(TextReader cast) {
    DecimalFormatSymbols symbols =
        options.has("locale") ? DecimalFormatSymbols.getInstance(locale()) : null;
    String groups = symbols == null ? "," : String.valueOf(symbols.getGroupingSeparator());
    char point = symbols == null ? '.' : symbols.getDecimalSeparator();
    return (data, start, end, out) -> {
      String text = string(data, start, end);
      int last = text.lastIndexOf(groups);
      int pointAt = text.indexOf(point) < 0 ? text.stripTrailing().length() : text.indexOf(point);
      // In 12,5 the comma is not between thousands, and dropping it would give another number.
      if (last >= 0 && pointAt - last != 4) {
        return false;
      }
      Bytes plain = Bytes.of(text.replace(groups, "").replace(point, '.'));
      return cast.read(plain.data(), 0, plain.length(), out);
    };
  }

  private TextReader patternReader(DataType type, DatetimePattern pattern) {
    Zone zone = new Zone(zone(options, settings));
    ToLongFunction<String> parse =
        switch (type.kind()) {
          case DATE -> pattern::parseDate;
          case TIME ->
              text -> Dates.truncateTime(pattern.parseTime(text), ((TimeType) type).precision());
          case TIMESTAMP -> text -> pattern.parseTimestamp(text, zone);
          default -> pattern::parseLocalTimestamp;
        };
    return (data, start, end, out) -> {
      try {
        out.appendLong(parse.applyAsLong(string(data, start, end)));
        return true;
      } catch (SqlException mismatch) {
        return false;
      }
    };
  }

  private TextWriter patternWriter(DataType type, String text) {
    DatetimePattern pattern = DatetimePattern.forFormatting(text, locale());
    Zone zone = new Zone(zone(options, settings));
    return (values, row, out) -> {
      long value = values.getLong(row);
      out.write(
          Bytes.of(
              switch (type.kind()) {
                case DATE -> pattern.formatDate(value);
                case TIME -> pattern.formatTime(value);
                case TIMESTAMP -> pattern.formatTimestamp(value, zone);
                default -> pattern.formatLocalTimestamp(value);
              }));
    };
  }
}
