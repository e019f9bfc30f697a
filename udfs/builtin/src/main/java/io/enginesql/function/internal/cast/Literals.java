package io.enginesql.function.internal.cast;

import io.enginesql.core.ParseException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.DatetimeText;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.number.HexText;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads literals from their text, and writes them for column names and statements. */
public final class Literals {
  private Literals() {}

  /** A number with its sign and suffix, such as {@code -1.5BD}. */
  public static Literal number(String source) {
    String text = source.toUpperCase(Locale.ROOT);
    String digits = text.substring(0, text.length() - 1);
    if (text.endsWith("BD")) {
      return decimal(text.substring(0, text.length() - 2));
    }
    return switch (text.charAt(text.length() - 1)) {
      case 'Y' -> integer(digits, DataTypes.ByteType);
      case 'S' -> integer(digits, DataTypes.ShortType);
      case 'L' -> integer(digits, DataTypes.LongType);
      case 'F' -> floating(digits, Float.parseFloat(digits), DataTypes.FloatType);
      case 'D' -> floating(digits, Double.parseDouble(digits), DataTypes.DoubleType);
      default -> unsuffixed(text);
    };
  }

  /** A decimal of just the value's digits. */
  public static Literal of(BigDecimal value) {
    long precision = Math.max(value.precision() - Math.min(0L, value.scale()), value.scale());
    if (precision > DecimalType.MAX_PRECISION()) {
      throw new ParseException(
          "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION",
          "A decimal has at most 38 digits, but " + value + " has " + precision + ".");
    }
    int scale = Math.max(0, value.scale());
    return new Literal(
        value.setScale(scale, RoundingMode.UNNECESSARY), new DecimalType((int) precision, scale));
  }

  /** A literal such as {@code DATE '2024-02-29'}. The type is in upper case. */
  public static Literal typed(String type, String text, SqlSettings settings) {
    Optional<Literal> literal =
        switch (type) {
          case "DATE" -> datetime(text, DataTypes.DateType, settings);
          case "TIME" -> time(text, settings);
          case "TIMESTAMP_NTZ" -> datetime(text, DataTypes.TimestampNTZType, settings);
          case "TIMESTAMP_LTZ" -> datetime(text, DataTypes.TimestampType, settings);
          case "TIMESTAMP" -> {
            Bytes bytes = Bytes.of(text);
            boolean zoned = DatetimeText.hasZone(bytes.data(), 0, bytes.length());
            yield datetime(
                text, zoned ? DataTypes.TimestampType : settings.timestampType(), settings);
          }
          case "INTERVAL" -> IntervalText.literal(text);
          case "X" -> binary(text);
          default ->
              throw new ParseException(
                  "UNSUPPORTED_TYPED_LITERAL",
                  "There are no literals of the type " + type + ". Use CAST.");
        };
    return literal.orElseThrow(
        () ->
            new ParseException(
                "INVALID_TYPED_LITERAL", "'" + text + "' is not a valid " + type + " literal."));
  }

  /** The literal {@code INTERVAL 1 DAY 2 HOURS} or {@code INTERVAL '1-2' YEAR TO MONTH}. */
  public static Literal interval(List<IntervalText.Part> parts, @Nullable String toUnit) {
    return IntervalText.literal(parts, toUnit);
  }

  /** How a literal shows in a column's name. */
  public static String text(Literal literal, SqlSettings settings) {
    Object value = literal.value();
    TypeKind kind = literal.type().kind();
    if (value == null) {
      return "NULL";
    }
    if (kind == TypeKind.FLOAT) {
      return Float.toString(((Double) value).floatValue());
    }
    return kind.isNumeric() || kind == TypeKind.STRING ? value.toString() : sql(literal, settings);
  }

  /** A literal as a statement would spell it. */
  public static String sql(Literal literal, SqlSettings settings) {
    DataType type = literal.type();
    Object value = literal.value();
    if (value == null) {
      return type.kind() == TypeKind.NULL ? "NULL" : "CAST(NULL AS " + type.sql() + ")";
    }
    if (type.kind().isNested()) {
      return nestedSql((List<?>) value, type, settings);
    }
    String text = castToString(literal, settings.zone());
    if (value instanceof Double number && !Double.isFinite(number)) {
      return "CAST('" + text + "' AS " + type.sql() + ")";
    }
    return switch (type.kind()) {
      case BYTE -> text + "Y";
      case SHORT -> text + "S";
      case LONG -> text + "L";
      case FLOAT -> text + "F";
      case DOUBLE -> text + "D";
      case DECIMAL -> text + "BD";
      case STRING -> quote(text);
      case BINARY ->
          "X'" + HexFormat.of().withUpperCase().formatHex(((Bytes) value).toArray()) + "'";
      case TIME -> "TIME " + quote(text);
      case DATE, TIMESTAMP, TIMESTAMP_NTZ, CALENDAR_INTERVAL -> type.sql() + " " + quote(text);
      default -> text;
    };
  }

  /** What a cast to a string makes of a literal that is not null. */
  public static String castToString(Literal literal, ZoneId zone) {
    FlatVector vector = ConstantVector.of(literal.type(), literal.value(), 1).value();
    return TextWriter.of(literal.type(), CastMode.ANSI, zone).text(vector, 0);
  }

  /** The date or timestamp that a word such as {@code today} stands for. */
  static Optional<Literal> special(String text, DataType type, ZoneId sessionZone) {
    String[] words = text.strip().split("\\s+", 2);
    String word = words[0].toLowerCase(Locale.ROOT);
    // A zone may follow, and has no effect.
    if (words.length > 1 && (word.equals("now") || !isZone(words[1]))) {
      return Optional.empty();
    }
    int offset = List.of("yesterday", "today", "tomorrow").indexOf(word);
    if (word.equals("epoch")) {
      return Optional.of(new Literal(0L, type));
    }
    if (offset < 0 && !word.equals("now")) {
      return Optional.empty();
    }
    Zone zone = new Zone(sessionZone);
    long now = EvaluationContext.now().queryStartMicros();
    long instant = offset < 0 ? now : zone.startOfDay(zone.dayOf(now) + offset - 1);
    long value =
        switch (type.kind()) {
          case DATE -> zone.dayOf(instant);
          case TIMESTAMP_NTZ -> zone.toLocal(instant);
          default -> instant;
        };
    return Optional.of(new Literal(value, type));
  }

  private static boolean isZone(String name) {
    try {
      Settings.parseZone(name);
      return true;
    } catch (DateTimeException unknown) {
      return false;
    }
  }

  private static String nestedSql(List<?> parts, DataType type, SqlSettings settings) {
    String function = type instanceof StructType ? "NAMED_STRUCT" : type.kind().name();
    StringJoiner sql = new StringJoiner(", ", function + "(", ")");
    for (int i = 0; i < parts.size(); i++) {
      if (type instanceof StructType struct) {
        sql.add(quote(struct.apply(i).name()));
        sql.add(sql(new Literal(parts.get(i), struct.apply(i).dataType()), settings));
      } else if (type instanceof MapType map) {
        List<?> entry = (List<?>) parts.get(i);
        sql.add(sql(new Literal(entry.get(0), map.keyType()), settings));
        sql.add(sql(new Literal(entry.get(1), map.valueType()), settings));
      } else {
        sql.add(sql(new Literal(parts.get(i), Layout.elementType(type)), settings));
      }
    }
    return sql.toString();
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private static Literal unsuffixed(String text) {
    if (text.indexOf('E') >= 0) {
      return floating(text, Double.parseDouble(text), DataTypes.DoubleType);
    }
    if (text.indexOf('.') < 0) {
      BigInteger value = new BigInteger(text);
      if (value.bitLength() < Long.SIZE) {
        return value.bitLength() < Integer.SIZE
            ? Literal.of(value.intValue())
            : Literal.of(value.longValue());
      }
    }
    return decimal(text);
  }

  private static Literal decimal(String text) {
    BigDecimal value = NumberText.parseDecimal(text);
    if (value == null) {
      throw outOfRange(text, DecimalType.SYSTEM_DEFAULT());
    }
    return of(value);
  }

  private static Literal integer(String digits, DataType type) {
    BigInteger value = new BigInteger(digits);
    if (value.bitLength() >= Integers.bits(type)) {
      throw outOfRange(digits, type);
    }
    return new Literal(value.longValue(), type);
  }

  private static Literal floating(String digits, double value, DataType type) {
    if (Double.isInfinite(value)) {
      throw outOfRange(digits, type);
    }
    return new Literal(value, type);
  }

  private static SqlException outOfRange(String digits, DataType type) {
    return new ParseException(
        "INVALID_NUMERIC_LITERAL_RANGE", digits + " is outside the range of " + type.sql() + ".");
  }

  private static Optional<Literal> datetime(String text, DataType type, SqlSettings settings) {
    Optional<Literal> value = read(text, type, settings);
    return value.isPresent() ? value : special(text, type, settings.zone());
  }

  /** A time has six digits after the seconds, or as many more as it is written with. */
  private static Optional<Literal> time(String text, SqlSettings settings) {
    int point = text.indexOf('.');
    long digits = point < 0 ? 0 : text.substring(point).chars().filter(Character::isDigit).count();
    return read(text, new TimeType((int) Math.min(9, Math.max(6, digits))), settings);
  }

  private static Optional<Literal> read(String text, DataType type, SqlSettings settings) {
    Bytes bytes = Bytes.of(text);
    VectorBuilder value = VectorBuilder.of(type, 1);
    return TextReader.of(type, CastMode.ANSI, settings.zone())
            .read(bytes.data(), 0, bytes.length(), value)
        ? Optional.of(new Literal(value.build().getLong(0), type))
        : Optional.empty();
  }

  private static Optional<Literal> binary(String digits) {
    return Optional.ofNullable(HexText.decode(digits))
        .map(bytes -> new Literal(bytes, DataTypes.BinaryType));
  }
}
