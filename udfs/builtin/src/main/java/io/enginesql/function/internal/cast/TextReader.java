package io.enginesql.function.internal.cast;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.DatetimeText;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.function.internal.number.TextCursor;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.VectorBuilder;
import java.time.ZoneId;

/** Reads values of one type from UTF-8 text, as a cast from a string does. */
@FunctionalInterface
public interface TextReader {
  /** Appends the value and returns true, or appends nothing if the text is not such a value. */
  boolean read(byte[] data, int start, int end, VectorBuilder out);

  /** A reader for a type that is not nested. */
  static TextReader of(DataType type, CastMode mode, ZoneId sessionZone) {
    return switch (type.kind()) {
      case BOOLEAN -> NumberText::readBoolean;
      case BYTE, SHORT, INTEGER, LONG -> {
        int bits = Integers.bits(type);
        boolean truncates = mode == CastMode.LEGACY;
        yield (data, start, end, out) ->
            NumberText.readInteger(data, start, end, bits, truncates, out);
      }
      case FLOAT -> (data, start, end, out) -> NumberText.readFloating(data, start, end, true, out);
      case DOUBLE ->
          (data, start, end, out) -> NumberText.readFloating(data, start, end, false, out);
      case DECIMAL ->
          (data, start, end, out) ->
              NumberText.readDecimal(data, start, end, (DecimalType) type, out);
      case STRING, BINARY ->
          (data, start, end, out) -> {
            ((BytesBuilder) out).append(data, start, end - start);
            return true;
          };
      case DATE -> (data, start, end, out) -> append(DatetimeText.parseDate(data, start, end), out);
      case TIME ->
          (data, start, end, out) -> {
            long nanos = DatetimeText.parseTime(data, start, end);
            return nanos != DatetimeText.INVALID
                && append(Dates.truncateTime(nanos, ((TimeType) type).precision()), out);
          };
      case TIMESTAMP -> {
        Zone zone = new Zone(sessionZone);
        yield (data, start, end, out) ->
            append(DatetimeText.parseTimestamp(data, start, end, zone), out);
      }
      case TIMESTAMP_NTZ ->
          (data, start, end, out) ->
              append(DatetimeText.parseLocalTimestamp(data, start, end), out);
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL, CALENDAR_INTERVAL ->
          (data, start, end, out) ->
              readInterval(new TextCursor(data, start, end).rest(), type, out);
      case NULL, ARRAY, MAP, STRUCT -> (data, start, end, out) -> false;
    };
  }

  private static boolean append(long datetime, VectorBuilder out) {
    if (datetime != DatetimeText.INVALID) {
      out.appendLong(datetime);
    }
    return datetime != DatetimeText.INVALID;
  }

  private static boolean readInterval(String text, DataType type, VectorBuilder out) {
    if (type.kind() == TypeKind.CALENDAR_INTERVAL) {
      CalendarSpan span = IntervalText.parseSpan(text);
      if (span != null) {
        span.appendTo(out);
      }
      return span != null;
    }
    try {
      out.appendLong(IntervalText.parse(text, type));
      return true;
    } catch (SqlException malformed) {
      return false;
    }
  }
}
