package io.enginesql.function.internal.format;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.vector.Layout;
import io.enginesql.vector.VectorBuilder;

/** Quick readers for the spellings that nearly all files use. Any other goes to a fallback. */
public final class PlainText {
  /** What {@link #integer} returns for other text. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int DATE_LENGTH = 10;

  private PlainText() {}

  /** The value of up to 18 digits, with perhaps a minus before them. */
  public static long integer(byte[] data, int start, int end) {
    boolean negative = start < end && data[start] == '-';
    int first = negative ? start + 1 : start;
    long value = first == end || end - first > Layout.LONG_DIGITS ? -1 : digits(data, first, end);
    return value < 0 ? NONE : negative ? -value : value;
  }

  /** The days of exactly {@code yyyy-MM-dd}. */
  public static long date(byte[] data, int start, int end) {
    if (end - start != DATE_LENGTH || data[start + 4] != '-' || data[start + 7] != '-') {
      return NONE;
    }
    long year = digits(data, start, start + 4);
    int month = (int) digits(data, start + 5, start + 7);
    int day = (int) digits(data, start + 8, end);
    return year >= 0 && Dates.isValid(year, month, day) ? Dates.of(year, month, day) : NONE;
  }

  static TextReader integers(DataType type, TextReader fallback) {
    int spareBits = Long.SIZE - Byte.SIZE * type.defaultSize();
    return (data, start, end, out) -> {
      long value = integer(data, start, end);
      if (value != NONE && value << spareBits >> spareBits == value) {
        out.appendLong(value);
        return true;
      }
      // Unlike a cast, Spark's readers take no space around an integer.
      return start < end
          && data[start] > ' '
          && data[end - 1] > ' '
          && fallback.read(data, start, end, out);
    };
  }

  static TextReader dates(TextReader fallback) {
    return (data, start, end, out) -> {
      long days = date(data, start, end);
      if (days == NONE) {
        return fallback.read(data, start, end, out);
      }
      out.appendLong(days);
      return true;
    };
  }

  static TextReader decimals(DecimalType type, TextReader fallback) {
    int scale = type.scale();
    if (scale == 0 || Layout.of(type) != Layout.LONG) {
      return fallback;
    }
    int integerDigits = type.precision() - scale;
    long power = Decimals.powerOfTen(scale);
    return (data, start, end, out) -> {
      int point = end - scale - 1;
      if (point > start && data[point] == '.' && point - start <= integerDigits) {
        long whole = integer(data, start, point);
        long fraction = digits(data, point + 1, end);
        if (whole != NONE && fraction >= 0) {
          out.appendLong(whole * power + (data[start] == '-' ? -fraction : fraction));
          return true;
        }
      }
      return fallback.read(data, start, end, out);
    };
  }

  public static boolean readBoolean(byte[] data, int start, int end, VectorBuilder out) {
    boolean truth = isWord(data, start, end, "true");
    if (!truth && !isWord(data, start, end, "false")) {
      return false;
    }
    out.appendBoolean(truth);
    return true;
  }

  private static boolean isWord(byte[] data, int start, int end, String word) {
    boolean same = end - start == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = (data[start + i] | 0x20) == word.charAt(i);
    }
    return same;
  }

  /** The value of a few digits, or -1. */
  private static long digits(byte[] data, int start, int end) {
    long value = 0;
    int faults = 0;
    for (int i = start; i < end; i++) {
      int digit = data[i] - '0';
      faults |= digit | (9 - digit);
      value = value * 10 + digit;
    }
    return faults < 0 ? -1 : value;
  }
}
