package io.enginesql.core.internal;

import io.enginesql.core.Row;
import io.enginesql.types.ArrayType;
import io.enginesql.types.CalendarInterval;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of vectors into the Java objects that Spark's rows hold.
 *
 * @param javaTime whether dates and timestamps are {@code java.time} objects rather than those of
 *     {@code java.sql}
 */
public record JavaValues(boolean javaTime) implements Serializable {
  public List<Row> rows(StructType schema, Batch batch) {
    FlatVector[] columns =
        Arrays.stream(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    StructVector structs = new StructVector(columns, null, batch.size());
    List<Row> rows = new ArrayList<>(batch.size());
    for (int row = 0; row < batch.size(); row++) {
      rows.add(struct(schema, structs, row));
    }
    return rows;
  }

  public @Nullable Object get(DataType type, FlatVector vector, int row) {
    if (vector.isNull(row)) {
      return null;
    }
    return switch (type.kind()) {
      case NULL -> null;
      case BOOLEAN -> vector.getBoolean(row);
      case BYTE -> (byte) vector.getLong(row);
      case SHORT -> (short) vector.getLong(row);
      case INTEGER -> vector.getInt(row);
      case LONG -> vector.getLong(row);
      case FLOAT -> (float) vector.getDouble(row);
      case DOUBLE -> vector.getDouble(row);
      case DECIMAL -> vector.getDecimal(row, ((DecimalType) type).scale());
      case STRING -> vector.getString(row);
      case BINARY -> vector.getBytes(row).toArray();
      case DATE ->
          javaTime
              ? LocalDate.ofEpochDay(vector.getLong(row))
              : Date.valueOf(LocalDate.ofEpochDay(vector.getLong(row)));
      case TIME -> LocalTime.ofNanoOfDay(vector.getLong(row));
      case TIMESTAMP ->
          javaTime ? instant(vector.getLong(row)) : Timestamp.from(instant(vector.getLong(row)));
      case TIMESTAMP_NTZ -> LocalDateTime.ofInstant(instant(vector.getLong(row)), ZoneOffset.UTC);
      case YEAR_MONTH_INTERVAL -> Period.ofMonths(vector.getInt(row)).normalized();
      case DAY_TIME_INTERVAL -> Duration.of(vector.getLong(row), ChronoUnit.MICROS);
      case CALENDAR_INTERVAL -> interval((StructVector) vector, row);
      case ARRAY -> list((ArrayType) type, (ArrayVector) vector, row);
      case MAP -> map((MapType) type, (ArrayVector) vector, row);
      case STRUCT -> struct((StructType) type, (StructVector) vector, row);
    };
  }

  private static Instant instant(long micros) {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
  }

  private static CalendarInterval interval(StructVector parts, int row) {
    return new CalendarInterval(
        parts.field(0).getInt(row), parts.field(1).getInt(row), parts.field(2).getLong(row));
  }

  private List<@Nullable Object> list(ArrayType type, ArrayVector arrays, int row) {
    List<@Nullable Object> elements = new ArrayList<>(arrays.lengths()[row]);
    for (int i = 0; i < arrays.lengths()[row]; i++) {
      elements.add(get(type.elementType(), arrays.elements(), arrays.starts()[row] + i));
    }
    return elements;
  }

  private Map<@Nullable Object, @Nullable Object> map(MapType type, ArrayVector maps, int row) {
    StructVector entries = (StructVector) maps.elements();
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < maps.lengths()[row]; i++) {
      int entry = maps.starts()[row] + i;
      map.put(
          get(type.keyType(), entries.field(0), entry),
          get(type.valueType(), entries.field(1), entry));
    }
    return map;
  }

  private Row struct(StructType type, StructVector structs, int row) {
    @Nullable Object[] values = new Object[type.size()];
    for (int field = 0; field < values.length; field++) {
      values[field] = get(type.apply(field).dataType(), structs.field(field), row);
    }
    return new ArrayRow(values, type);
  }
}
