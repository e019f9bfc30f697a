package io.enginesql.function.internal.cast;

import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.DatetimeText;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;

/** Makes the {@link TextWriter} of each type. */
record TextWriters(CastMode mode, ZoneId zone, boolean forDisplay) {
  private static final Bytes TRUE = Bytes.of("true");
  private static final Bytes FALSE = Bytes.of("false");
  private static final Bytes COMMA = Bytes.of(", ");
  private static final Bytes ARROW = Bytes.of(" -> ");

  /** The most digits after the point at which no decimal needs an exponent. */
  private static final int ALWAYS_PLAIN_SCALE = 6;

  TextWriter of(DataType type) {
    return switch (type.kind()) {
      case NULL, BYTE, SHORT, INTEGER, LONG ->
          (values, row, out) -> NumberText.write(values.getLong(row), 0, out);
      case BOOLEAN -> (values, row, out) -> out.write(values.getBoolean(row) ? TRUE : FALSE);
      case FLOAT ->
          (values, row, out) -> out.write(Bytes.of(Float.toString((float) values.getDouble(row))));
      case DOUBLE ->
          (values, row, out) -> out.write(Bytes.of(Double.toString(values.getDouble(row))));
      case DECIMAL -> decimal(Decimals.scale(type));
      case STRING -> (values, row, out) -> out.write(values.getBytes(row));
      case BINARY -> forDisplay ? TextWriters::writeHexadecimal : of(DataTypes.StringType);
      case DATE -> (values, row, out) -> DatetimeText.writeDate(values.getLong(row), out);
      case TIME -> (values, row, out) -> DatetimeText.writeTime(values.getLong(row), out);
      case TIMESTAMP, TIMESTAMP_NTZ -> {
        Zone clocks = Zone.of(type, zone);
        yield (values, row, out) -> DatetimeText.writeTimestamp(values.getLong(row), clocks, out);
      }
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL ->
          (values, row, out) -> IntervalText.write(values.getLong(row), type, out);
      case CALENDAR_INTERVAL ->
          (values, row, out) -> out.write(Bytes.of(CalendarSpan.read(values, row).toString()));
      case ARRAY -> list('[', orNull(Layout.elementType(type)), ']');
      case MAP -> list('{', fields(Layout.elementType(type), ARROW), '}');
      case STRUCT -> {
        TextWriter fields = fields(type, COMMA);
        yield (values, row, out) -> {
          out.write('{');
          fields.write(values, row, out);
          out.write('}');
        };
      }
    };
  }

  private TextWriter decimal(int scale) {
    boolean plain = mode != CastMode.LEGACY || scale <= ALWAYS_PLAIN_SCALE;
    return (values, row, out) -> {
      long unscaled = Decimals.unscaled(values, row);
      if (plain && unscaled != Decimals.TOO_LARGE && scale <= Layout.LONG_DIGITS) {
        NumberText.write(unscaled, scale, out);
      } else {
        BigDecimal value = values.getDecimal(row, scale);
        out.write(Bytes.of(plain ? value.toPlainString() : value.toString()));
      }
    };
  }

  private static void writeHexadecimal(FlatVector values, int row, BytesBuilder out) {
    byte[] bytes = values.getBytes(row).toArray();
    String digits = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    out.write(Bytes.of("[" + digits + "]"));
  }

  private TextWriter orNull(DataType type) {
    TextWriter writer = of(type);
    Bytes absent = Bytes.of(forDisplay ? "NULL" : "null");
    return (values, row, out) -> {
      if (values.isNull(row)) {
        out.write(absent);
      } else {
        writer.write(values, row, out);
      }
    };
  }

  private static TextWriter list(char open, TextWriter element, char close) {
    return (values, row, out) -> {
      ArrayVector arrays = (ArrayVector) values;
      out.write(open);
      for (int i = 0; i < arrays.lengths()[row]; i++) {
        if (i > 0) {
          out.write(COMMA);
        }
        element.write(arrays.elements(), arrays.starts()[row] + i, out);
      }
      out.write(close);
    };
  }

  private TextWriter fields(DataType struct, Bytes separator) {
    List<TextWriter> writers = Layout.fieldTypes(struct).stream().map(this::orNull).toList();
    return (values, row, out) -> {
      for (int i = 0; i < writers.size(); i++) {
        if (i > 0) {
          out.write(separator);
        }
        writers.get(i).write(((StructVector) values).field(i), row, out);
      }
    };
  }
}
