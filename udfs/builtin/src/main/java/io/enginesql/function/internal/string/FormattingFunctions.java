package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.DATE;
import static io.enginesql.udf.spi.ArgumentType.DECIMAL;
import static io.enginesql.udf.spi.ArgumentType.FLOAT;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Values written in a format, and numbers read from one. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class FormattingFunctions implements FunctionFamily {
  private static final String GROUPED = "#,##0";

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "format_string",
                "Fills a format of `java.util.Formatter` with values.",
                "format_string('%s has %03d', 'bin', 7)",
                "bin has 007")
            .alias("printf")
            .takes(STRING)
            .repeated(ANY)
            .scalar(FormattingFunctions::formatString),
        function(
                "format_number",
                "A number with thousands separators and so many decimals, or in a format of"
                    + " `java.text.DecimalFormat`.",
                "format_number(9876.543, 1)",
                "9,876.5")
            .takes(NUMERIC.exactly(), INT.or(STRING).exactly())
            .scalar(FormattingFunctions::formatNumber),
        function(
                "to_char",
                "A number in a format as for `to_number`, a date or time as `date_format` writes"
                    + " it, or bytes as `hex`, `base64` or `utf-8`.",
                "to_char(-1234.5, 'S9,999.00')",
                "-1,234.50")
            .alias("to_varchar")
            .takes(ANY, STRING)
            .scalar(FormattingFunctions::toChar),
        function(
                "to_number",
                "Reads a decimal in a format of `9` and `0` (digits), `,` or `G`, `.` or `D`, `$`,"
                    + " and the signs `S`, `MI` and `PR`.",
                "to_number('$1,234.5', '$9,999.99')",
                "1234.50")
            .takes(STRING, STRING)
            .scalar(call -> toNumber(call, true)),
        function(
                "try_to_number",
                "Like `to_number`, but null for a text that does not match.",
                "try_to_number('1234', '99')",
                "NULL")
            .takes(STRING, STRING)
            .scalar(call -> toNumber(call, false)));
  }

  private static Expression formatString(CallSite call) {
    if (call.argument(0) instanceof Literal literal
        && String.valueOf(literal.value()).contains("%0$")) {
      throw call.error(
          "INVALID_PARAMETER_VALUE.ZERO_INDEX",
          "a format counts its values from %1$, not from %0$.");
    }
    CallSite plain =
        call.with(
            call.arguments().stream()
                .map(
                    value ->
                        value.type().kind().isNested()
                                || value.type().kind() == TypeKind.CALENDAR_INTERVAL
                            ? call.cast(value, StringType)
                            : value)
                .toList());
    List<DataType> types = plain.types();
    return RowCalls.withNulls(
        plain,
        StringType,
        call.argument(0).nullable(),
        (in, row, out) -> {
          if (in[0].isNull(row)) {
            out.appendNull();
            return;
          }
          @Nullable Object[] values = new Object[in.length - 1];
          for (int i = 1; i < in.length; i++) {
            values[i - 1] = javaValue(types.get(i), in[i], row);
          }
          try {
            out.appendString(String.format(Locale.US, in[0].getString(row), values));
          } catch (IllegalFormatException e) {
            throw new SqlException(
                "INVALID_PARAMETER_VALUE.PATTERN",
                "The format '"
                    + in[0].getString(row)
                    + "' does not suit its values: "
                    + e.getMessage(),
                e);
          }
        });
  }

  /** A value in the box of its own width, on which Java's formats and overloads depend. */
  public static @Nullable Object javaValue(DataType type, FlatVector values, int row) {
    if (values.isNull(row)) {
      return null;
    }
    return switch (type.kind()) {
      case BYTE -> (byte) values.getLong(row);
      case SHORT -> (short) values.getLong(row);
      case INTEGER, DATE, YEAR_MONTH_INTERVAL -> values.getInt(row);
      case FLOAT -> (float) values.getDouble(row);
      case STRING -> values.getString(row);
      default -> Values.get(type, values, row);
    };
  }

  private static Expression formatNumber(CallSite call) {
    DataType type = call.type(0);
    return call.nullable(
        StringType,
        task -> {
          Compiled<DecimalFormat> patterns = new Compiled<>(FormattingFunctions::decimalFormat);
          DecimalFormat grouped = decimalFormat(GROUPED);
          return Kernels.rows(
              StringType,
              (in, row, out) -> {
                Object number = Values.get(type, in[0], row);
                if (in[1] instanceof BytesVector) {
                  out.appendString(patterns.get(in[1], row).format(number));
                } else if (in[1].getInt(row) < 0) {
                  out.appendNull();
                } else {
                  grouped.setMaximumFractionDigits(in[1].getInt(row));
                  grouped.setMinimumFractionDigits(in[1].getInt(row));
                  out.appendString(grouped.format(number));
                }
              });
        });
  }

  private static DecimalFormat decimalFormat(String pattern) {
    try {
      return new DecimalFormat(
          pattern.isEmpty() ? GROUPED : pattern, DecimalFormatSymbols.getInstance(Locale.US));
    } catch (IllegalArgumentException e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.PATTERN", "'" + pattern + "' is not a number format.", e);
    }
  }

  private static Expression toChar(CallSite written) {
    TypeKind kind = written.type(0).kind();
    if (Coercion.isDatetime(kind) || kind == TypeKind.TIME) {
      written.showAs("date_format({*})");
      return written.call("date_format", written.argument(0), written.argument(1));
    }
    if (kind == TypeKind.BINARY) {
      return bytesToChar(written);
    }
    CallSite call = written.coerced(DECIMAL);
    call.showAs("to_char({*})");
    if (!(call.constant(1) instanceof Bytes format)) {
      return Literal.nullOf(StringType);
    }
    NumberPicture picture = new NumberPicture(format.toString());
    int scale = Decimals.scale(call.type(0));
    return RowCalls.strict(
        call,
        StringType,
        (in, row, out) -> out.appendString(picture.format(in[0].getDecimal(row, scale))));
  }

  private static Expression bytesToChar(CallSite call) {
    if (!call.isConstant(1)) {
      throw call.error("NON_FOLDABLE_ARGUMENT", "the format of a binary value must be a constant.");
    }
    Object written = call.constant(1);
    String format = String.valueOf(written).strip().toLowerCase(Locale.ROOT);
    if (format.equals("hex") || format.equals("base64")) {
      call.showAs(call.name().equals("to_char") ? format + "({0})" : "{name}({0})");
      return call.call(format, call.argument(0));
    }
    if (!format.equals("utf-8")) {
      throw call.error(
          written == null
              ? "INVALID_PARAMETER_VALUE.NULL"
              : "INVALID_PARAMETER_VALUE.BINARY_FORMAT",
          "the format of a binary value must be hex, base64 or utf-8.");
    }
    call.showAs(call.name().equals("to_char") ? "decode({*})" : "{name}({*})");
    return call.call("decode", call.argument(0), Literal.of(format));
  }

  private static Expression toNumber(CallSite call, boolean fails) {
    if (!(call.constant(1) instanceof Bytes format)) {
      return Literal.nullOf(DecimalType.USER_DEFAULT());
    }
    NumberPicture picture = new NumberPicture(format.toString());
    return RowCalls.failsOrNull(
        call,
        fails,
        picture.type(),
        (in, row, out) -> out.appendDecimal(picture.parse(in[0].getString(row))));
  }
}
