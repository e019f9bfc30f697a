package io.enginesql.core.internal;

import io.enginesql.core.Row;
import io.enginesql.core.error.SqlException;
import io.enginesql.types.ArrayType;
import io.enginesql.types.CalendarInterval;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts users' Java objects into vectors: the reverse of {@link JavaValues}. */
public final class JavaInput {
  private JavaInput() {}

  /** A batch of the rows, checked against the schema. */
  public static Batch batch(StructType schema, List<? extends Row> rows) {
    StructBuilder structs = (StructBuilder) VectorBuilder.of(schema, rows.size());
    for (Row row : rows) {
      append(schema, false, row, structs, "the row");
    }
    Vector[] columns = new Vector[schema.size()];
    Arrays.setAll(columns, i -> structs.field(i).build());
    return new Batch(columns, rows.size());
  }

  /**
   * Appends one value, and refuses one that is not of the type. After a refusal, the builder is of
   * no further use.
   *
   * @param place what errors call the value, such as "the result of `f`"
   */
  public static void append(
      DataType type,
      boolean nullable,
      @Nullable Object value,
      VectorBuilder builder,
      String place) {
    try {
      append(type, nullable, value, builder);
    } catch (Misfit misfit) {
      throw new SqlException(
          misfit.condition, "Cannot take " + misfit.path + place + ": " + misfit.getMessage());
    }
  }

  private static void append(
      DataType type, boolean nullable, @Nullable Object value, VectorBuilder builder) {
    if (value == null) {
      if (!nullable) {
        throw new Misfit("NOT_NULL_ASSERT_VIOLATION", "it is null, but declared never to be.");
      }
      builder.appendNull();
      return;
    }
    try {
      appendValue(type, value, builder);
    } catch (ArithmeticException e) {
      throw new Misfit(
          "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION",
          value + " does not fit " + type.sql() + ".");
    }
  }

  private static void appendValue(DataType type, Object value, VectorBuilder builder) {
    switch (type.kind()) {
      case NULL -> throw wrongClass(type, value);
      case BOOLEAN -> builder.appendBoolean(as(Boolean.class, type, value));
      case BYTE -> builder.appendLong(as(Byte.class, type, value));
      case SHORT -> builder.appendLong(as(Short.class, type, value));
      case INTEGER -> builder.appendLong(as(Integer.class, type, value));
      case LONG -> builder.appendLong(as(Long.class, type, value));
      case FLOAT -> builder.appendDouble(as(Float.class, type, value));
      case DOUBLE -> builder.appendDouble(as(Double.class, type, value));
      case DECIMAL -> builder.appendDecimal(decimal((DecimalType) type, value));
      case STRING ->
          builder.appendString(
              value instanceof Character ? value.toString() : as(String.class, type, value));
      case BINARY -> builder.appendBytes(Bytes.of(as(byte[].class, type, value)));
      case DATE ->
          builder.appendLong(
              Math.toIntExact(
                  (value instanceof Date date
                          ? date.toLocalDate()
                          : as(LocalDate.class, type, value))
                      .toEpochDay()));
      case TIME -> builder.appendLong(nanos((TimeType) type, as(LocalTime.class, type, value)));
      case TIMESTAMP ->
          builder.appendLong(
              micros(
                  value instanceof Timestamp time
                      ? time.toInstant()
                      : as(Instant.class, type, value)));
      case TIMESTAMP_NTZ ->
          builder.appendLong(
              micros(as(LocalDateTime.class, type, value).toInstant(ZoneOffset.UTC)));
      case YEAR_MONTH_INTERVAL ->
          builder.appendLong(Math.toIntExact(as(Period.class, type, value).toTotalMonths()));
      case DAY_TIME_INTERVAL ->
          builder.appendLong(micros(Instant.EPOCH.plus(as(Duration.class, type, value))));
      case CALENDAR_INTERVAL ->
          interval(as(CalendarInterval.class, type, value), (StructBuilder) builder);
      case ARRAY -> array((ArrayType) type, value, (ArrayBuilder) builder);
      case MAP -> map((MapType) type, as(Map.class, type, value), (ArrayBuilder) builder);
      case STRUCT -> struct((StructType) type, as(Row.class, type, value), (StructBuilder) builder);
    }
  }

  private static BigDecimal decimal(DecimalType type, Object value) {
    BigDecimal given =
        value instanceof BigInteger whole
            ? new BigDecimal(whole)
            : as(BigDecimal.class, type, value);
    BigDecimal rounded = given.setScale(type.scale(), RoundingMode.HALF_UP);
    if (rounded.precision() > type.precision()) {
      throw new ArithmeticException();
    }
    return rounded;
  }

  private static long nanos(TimeType type, LocalTime time) {
    long unit = (long) Math.pow(10, 9 - type.precision());
    return time.toNanoOfDay() / unit * unit;
  }

  private static long micros(Instant instant) {
    // Before 1970 the seconds are rounded down, and alone could overflow where the sum does not.
    int carry = instant.getEpochSecond() < 0 ? 1 : 0;
    return Math.addExact(
        Math.multiplyExact(instant.getEpochSecond() + carry, 1_000_000L),
        instant.getNano() / 1000 - carry * 1_000_000L);
  }

  private static void interval(CalendarInterval interval, StructBuilder parts) {
    parts.field(0).appendLong(interval.months);
    parts.field(1).appendLong(interval.days);
    parts.field(2).appendLong(interval.microseconds);
    parts.endStruct();
  }

  private static void array(ArrayType type, Object value, ArrayBuilder arrays) {
    Iterable<?> elements =
        value.getClass().isArray()
            ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList()
            : as(Collection.class, type, value);
    try {
      for (Object element : elements) {
        append(type.elementType(), type.containsNull(), element, arrays.elements());
      }
    } catch (Misfit misfit) {
      throw misfit.within("an element of ");
    }
    arrays.endArray();
  }

  private static void map(MapType type, Map<?, ?> map, ArrayBuilder maps) {
    StructBuilder entries = (StructBuilder) maps.elements();
    try {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (entry.getKey() == null) {
          throw new Misfit("NULL_MAP_KEY", "its key is null.");
        }
        append(type.keyType(), false, entry.getKey(), entries.field(0));
        append(type.valueType(), type.valueContainsNull(), entry.getValue(), entries.field(1));
        entries.endStruct();
      }
    } catch (Misfit misfit) {
      throw misfit.within("an entry of ");
    }
    maps.endArray();
  }

  private static void struct(StructType type, Row row, StructBuilder structs) {
    if (row.length() != type.size()) {
      throw new Misfit(
          "INVALID_EXTERNAL_TYPE",
          "it has "
              + row.length()
              + " values for the "
              + type.size()
              + " fields of "
              + type.sql()
              + ".");
    }
    for (int i = 0; i < type.size(); i++) {
      StructField field = type.apply(i);
      try {
        append(field.dataType(), field.nullable(), row.get(i), structs.field(i));
      } catch (Misfit misfit) {
        throw misfit.within("the field `" + field.name() + "` of ");
      }
    }
    structs.endStruct();
  }

  private static <T> T as(Class<T> expected, DataType type, Object value) {
    if (!expected.isInstance(value)) {
      throw wrongClass(type, value);
    }
    return expected.cast(value);
  }

  private static Misfit wrongClass(DataType type, Object value) {
    return new Misfit(
        "INVALID_EXTERNAL_TYPE",
        "a " + value.getClass().getTypeName() + " is not a value of the type " + type.sql() + ".");
  }

  /** Collects the way to a bad value while the stack unwinds, so that good values cost no text. */
  private static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String condition;
    private String path = "";

    Misfit(String condition, String reason) {
      super(reason, null, false, false);
      this.condition = condition;
    }

    Misfit within(String container) {
      path += container;
      return this;
    }
  }
}
