package io.enginesql.function.internal.number;

import io.enginesql.types.DecimalType;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.Layout;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The text of numbers and booleans. A reader appends the value, or returns false. */
public final class NumberText {
  // Up to these, the digits and the power of ten are exact, so that one division rounds correctly.
  private static final long EXACT_IN_DOUBLE = 1L << 53;
  private static final long EXACT_IN_FLOAT = 1L << 24;
  private static final int FLOAT_POWERS = 10;

  private NumberText() {}

  /** Digits with perhaps a sign and a point, if they are few enough for a long. */
  private static final class Plain {
    boolean negative;
    long digits;
    int scale;

    boolean read(byte[] data, int start, int end) {
      TextCursor text = new TextCursor(data, start, end);
      negative = text.skipSign();
      int count = readDigits(text);
      scale = text.skip('.') ? readDigits(text) : 0;
      return text.atEnd() && count + scale > 0 && count + scale <= Layout.LONG_DIGITS;
    }

    private int readDigits(TextCursor text) {
      int count = 0;
      for (int digit = text.digit(); digit >= 0; digit = text.digit()) {
        digits = digits * 10 + digit;
        count++;
      }
      return count;
    }
  }

  /** Reads an integer of so many bits. With {@code truncates}, it may have a fraction. */
  public static boolean readInteger(
      byte[] data, int start, int end, int bits, boolean truncates, VectorBuilder out) {
    TextCursor text = new TextCursor(data, start, end);
    boolean negative = text.skipSign();
    if (text.atEnd()) {
      return false;
    }
    // Summed below zero, where there is room for the smallest long.
    long value = 0;
    for (int digit = text.digit(); digit >= 0; digit = text.digit()) {
      if (value < Long.MIN_VALUE / 10 || value * 10 - digit > 0) {
        return false;
      }
      value = value * 10 - digit;
    }
    if (truncates && text.skip('.')) {
      text.nanos();
    }
    long smallest = -1L << (bits - 1);
    if (!text.atEnd() || value < (negative ? smallest : smallest + 1)) {
      return false;
    }
    out.appendLong(negative ? value : -value);
    return true;
  }

  public static boolean readFloating(
      byte[] data, int start, int end, boolean single, VectorBuilder out) {
    Plain plain = new Plain();
    if (plain.read(data, start, end)
        && plain.digits < (single ? EXACT_IN_FLOAT : EXACT_IN_DOUBLE)
        && (!single || plain.scale <= FLOAT_POWERS)) {
      long power = Decimals.powerOfTen(plain.scale);
      double value =
          single ? (float) plain.digits / (float) power : (double) plain.digits / (double) power;
      out.appendDouble(plain.negative ? -value : value);
      return true;
    }
    String text = new TextCursor(data, start, end).rest();
    try {
      out.appendDouble(
          switch (text.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> single ? Float.parseFloat(text) : Double.parseDouble(text);
          });
      return true;
    } catch (NumberFormatException malformed) {
      return false;
    }
  }

  public static boolean readDecimal(
      byte[] data, int start, int end, DecimalType type, VectorBuilder out) {
    Plain plain = new Plain();
    if (plain.read(data, start, end)) {
      long signed = plain.negative ? -plain.digits : plain.digits;
      if (Decimals.append(Decimals.rescale(signed, type.scale() - plain.scale), type, out)) {
        return true;
      }
    }
    BigDecimal value = parseDecimal(new TextCursor(data, start, end).rest());
    return value != null && Decimals.append(value, type, out);
  }

  public static @Nullable BigDecimal parseDecimal(String text) {
    try {
      return new BigDecimal(text.trim());
    } catch (NumberFormatException malformed) {
      return null;
    }
  }

  public static boolean readBoolean(byte[] data, int start, int end, VectorBuilder out) {
    switch (new TextCursor(data, start, end).rest().toLowerCase(Locale.ROOT)) {
      case "t", "true", "y", "yes", "1" -> out.appendBoolean(true);
      case "f", "false", "n", "no", "0" -> out.appendBoolean(false);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Writes a value without its sign, with zeros in front up to a width. */
  public static void writeDigits(long value, int width, BytesBuilder out) {
    byte[] digits = new byte[20];
    int start = digits.length;
    for (long rest = value; rest != 0; rest /= 10) {
      digits[--start] = (byte) ('0' + Math.abs(rest % 10));
    }
    for (int i = digits.length - start; i < width; i++) {
      out.write('0');
    }
    out.write(digits, start, digits.length - start);
  }

  /** Writes an integer, or an unscaled decimal of a scale up to 18. */
  public static void write(long value, int scale, BytesBuilder out) {
    if (value < 0) {
      out.write('-');
    }
    if (scale == 0) {
      writeDigits(value, 1, out);
    } else {
      long power = Decimals.powerOfTen(scale);
      writeDigits(value / power, 1, out);
      out.write('.');
      writeDigits(value % power, scale, out);
    }
  }
}
