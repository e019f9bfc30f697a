package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.number.HexText;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Values;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and bytes in other bases than ten. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class RadixFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function("bin", "An integer in base 2.", "bin(10)", "1010")
            .takes(BIGINT)
            .returns(
                DataTypes.StringType,
                task ->
                    Kernels.rows(
                        DataTypes.StringType,
                        (values, row, out) ->
                            out.appendString(Long.toBinaryString(values[0].getLong(row))))),
        function("hex", "An integer, or the bytes of a string, in base 16.", "hex(255)", "FF")
            .takes(BIGINT.or(BINARY).or(STRING))
            .returns(
                DataTypes.StringType,
                task ->
                    Kernels.rows(
                        DataTypes.StringType,
                        (values, row, out) -> out.appendString(hex(values[0], row)))),
        function(
                "unhex",
                "The bytes that digits of base 16 stand for, or null.",
                "unhex('6F6B')",
                "ok")
            .takes(STRING)
            .returnsNullable(
                DataTypes.BinaryType,
                task ->
                    Kernels.rows(
                        DataTypes.BinaryType,
                        (values, row, out) ->
                            Values.append(out, HexText.decode(values[0].getString(row))))),
        function(
                "conv",
                "Rewrites 64 bits from one base in another. A negative second base shows a sign.",
                "conv('ff', 16, 8)",
                "377")
            .takes(STRING, INT, INT)
            .scalar(RadixFunctions::convert));
  }

  private static String hex(FlatVector values, int row) {
    return values instanceof LongVector
        ? Long.toHexString(values.getLong(row)).toUpperCase(Locale.ROOT)
        : HexFormat.of().withUpperCase().formatHex(values.getBytes(row).toArray());
  }

  private static Expression convert(CallSite call) {
    boolean checked = call.ansi();
    return call.nullable(
        DataTypes.StringType,
        task ->
            Kernels.rows(
                DataTypes.StringType,
                (arguments, row, out) ->
                    Values.append(
                        out,
                        convert(
                            arguments[0].getString(row).trim(),
                            arguments[1].getInt(row),
                            arguments[2].getInt(row),
                            checked))));
  }

  private static @Nullable String convert(String text, int from, int to, boolean checked) {
    if (text.isEmpty() || !isRadix(from) || !isRadix(Math.abs(to))) {
      return null;
    }
    boolean negative = text.startsWith("-");
    long value = readUnsigned(negative ? text.substring(1) : text, from, checked);
    if (to > 0 && negative) {
      value = value < 0 ? -1 : -value;
    }
    String sign = to < 0 && (negative || value < 0) ? "-" : "";
    return sign
        + Long.toUnsignedString(to < 0 ? Math.abs(value) : value, Math.abs(to))
            .toUpperCase(Locale.ROOT);
  }

  private static boolean isRadix(int radix) {
    return radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
  }

  /** Reads up to the first character that is not a digit. */
  private static long readUnsigned(String text, int radix, boolean checked) {
    int end = 0;
    while (end < text.length()
        && text.charAt(end) < 128
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    try {
      return end == 0 ? 0 : Long.parseUnsignedLong(text, 0, end, radix);
    } catch (NumberFormatException e) {
      if (checked) {
        throw new SqlException("ARITHMETIC_OVERFLOW", "'" + text + "' has more than 64 bits.", e);
      }
      return -1;
    }
  }
}
