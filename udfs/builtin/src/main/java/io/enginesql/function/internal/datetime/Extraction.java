package io.enginesql.function.internal.datetime;

import io.enginesql.function.internal.arithmetic.TemporalArithmetic;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.IntervalField;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Kernels;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** EXTRACT, with all the spellings of its fields. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class Extraction {
  private static final DecimalType SECONDS = new DecimalType(8, 6);

  private Extraction() {}

  static Expression resolve(CallSite call) {
    if (!call.isConstant(0)
        || !(call.type(0).kind() == TypeKind.STRING || call.type(0).kind() == TypeKind.NULL)) {
      throw call.error("NON_FOLDABLE_ARGUMENT", "the field must be a constant string.");
    }
    Object written = call.constant(0);
    if (written == null) {
      return Literal.nullOf(DataTypes.DoubleType);
    }
    String field = canonical(written.toString().toUpperCase(Locale.ROOT));
    DataType source = call.type(1);
    Expression result =
        TemporalArithmetic.isInterval(source.kind())
            ? ofInterval(call.with(call.argument(1)), field)
            : ofPoint(call, field);
    if (result == null) {
      throw call.error("INVALID_EXTRACT_FIELD", source.sql() + " has no field `" + written + "`.");
    }
    return result;
  }

  private static String canonical(String field) {
    return switch (field) {
      case "Y", "YEARS", "YR", "YRS" -> "YEAR";
      case "QTR" -> "QUARTER";
      case "MON", "MONS", "MONTHS" -> "MONTH";
      case "W", "WEEKS" -> "WEEK";
      case "D", "DAYS" -> "DAY";
      case "DOW" -> "DAYOFWEEK";
      case "DOW_ISO" -> "DAYOFWEEK_ISO";
      case "H", "HOURS", "HR", "HRS" -> "HOUR";
      case "M", "MIN", "MINS", "MINUTES" -> "MINUTE";
      case "S", "SEC", "SECONDS", "SECS" -> "SECOND";
      default -> field;
    };
  }

  private static @Nullable Expression ofPoint(CallSite call, String field) {
    Expression source = call.argument(1);
    if (field.equals("SECOND")) {
      CallSite time = call.with(call.coerce(1, ArgumentType.ANY_TIMESTAMP.or(ArgumentType.TIME)));
      return FieldFunctions.clockField(time, SECONDS, 1, Dates.MICROS_PER_MINUTE);
    }
    if (field.equals("HOUR") || field.equals("MINUTE")) {
      return call.call(field, source);
    }
    if (source.type().kind() == TypeKind.TIME) {
      return null;
    }
    return switch (field) {
      case "YEAR", "QUARTER", "MONTH", "DAY", "DAYOFWEEK" -> call.call(field, source);
      case "WEEK" -> call.call("weekofyear", source);
      case "DOY" -> call.call("dayofyear", source);
      case "DAYOFWEEK_ISO" -> call.call("+", call.call("weekday", source), Literal.of(1));
      case "YEAROFWEEK" ->
          call.with(call.coerce(1, ArgumentType.DATE))
              .strict(DataTypes.IntegerType, task -> Kernels.longToLong(Dates::weekYear));
      default -> null;
    };
  }

  private static @Nullable Expression ofInterval(CallSite source, String name) {
    IntervalField field = IntervalField.named(name);
    if (field == null) {
      return null;
    }
    if (source.type(0).kind() != TypeKind.CALENDAR_INTERVAL) {
      return IntervalField.of(source.type(0)).contains(field)
          ? source.strict(typeOf(field), task -> Kernels.longToLong(value -> part(value, field)))
          : null;
    }
    return source.strict(
        typeOf(field),
        task ->
            Kernels.rows(
                typeOf(field),
                (spans, row, out) -> {
                  CalendarSpan span = CalendarSpan.read(spans[0], row);
                  boolean inMonths = field.compareTo(IntervalField.DAY) < 0;
                  long days = field == IntervalField.DAY ? span.days() : 0;
                  out.appendLong(days + part(inMonths ? span.months() : span.micros(), field));
                }));
  }

  private static DataType typeOf(IntervalField field) {
    return switch (field) {
      case YEAR, DAY -> DataTypes.IntegerType;
      case MONTH, HOUR, MINUTE -> DataTypes.ByteType;
      case SECOND -> SECONDS;
    };
  }

  private static long part(long value, IntervalField field) {
    return switch (field) {
      case YEAR, DAY -> value / field.size();
      case MONTH -> value % 12;
      case HOUR -> value / field.size() % 24;
      case MINUTE -> value / field.size() % 60;
      case SECOND -> value % Dates.MICROS_PER_MINUTE;
    };
  }
}
