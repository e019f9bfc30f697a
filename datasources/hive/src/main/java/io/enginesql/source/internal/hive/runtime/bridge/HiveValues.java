package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.hive.common.type.Date;
import org.apache.hadoop.hive.common.type.HiveDecimal;
import org.apache.hadoop.hive.common.type.Timestamp;
import org.apache.hadoop.hive.common.type.TimestampTZ;
import org.apache.hadoop.hive.serde2.io.ByteWritable;
import org.apache.hadoop.hive.serde2.io.DateWritableV2;
import org.apache.hadoop.hive.serde2.io.DoubleWritable;
import org.apache.hadoop.hive.serde2.io.HiveDecimalWritable;
import org.apache.hadoop.hive.serde2.io.ShortWritable;
import org.apache.hadoop.hive.serde2.io.TimestampWritableV2;
import org.apache.hadoop.hive.serde2.objectinspector.ListObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.MapObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.PrimitiveObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.StructField;
import org.apache.hadoop.hive.serde2.objectinspector.StructObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.primitive.StringObjectInspector;
import org.apache.hadoop.io.BooleanWritable;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.FloatWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Hive's objects and values that are boxed as {@link Values} says.
 *
 * @param zone in which Hive's timestamps, which have none, are instants
 */
record HiveValues(ZoneId zone) {
  /** A new object each time, since Hive's code may keep or change it. */
  @Nullable Object toHive(DataType type, @Nullable Object value) {
    if (value == null) {
      return null;
    }
    return switch (type.kind()) {
      case BOOLEAN -> new BooleanWritable((Boolean) value);
      case BYTE -> new ByteWritable(((Long) value).byteValue());
      case SHORT -> new ShortWritable(((Long) value).shortValue());
      case INTEGER -> new IntWritable(((Long) value).intValue());
      case LONG -> new LongWritable((Long) value);
      case FLOAT -> new FloatWritable(((Double) value).floatValue());
      case DOUBLE -> new DoubleWritable((Double) value);
      case DECIMAL -> new HiveDecimalWritable(HiveDecimal.create((BigDecimal) value));
      case STRING -> new Text(((Bytes) value).toArray());
      case BINARY -> new BytesWritable(((Bytes) value).toArray());
      case DATE -> new DateWritableV2(((Long) value).intValue());
      case TIMESTAMP, TIMESTAMP_NTZ ->
          new TimestampWritableV2(
              new Timestamp(
                  LocalDateTime.ofInstant(
                      Instant.EPOCH.plus((Long) value, ChronoUnit.MICROS), zoneOf(type))));
      default -> nestedToHive(type, (List<?>) value);
    };
  }

  private Object nestedToHive(DataType type, List<?> items) {
    if (type instanceof MapType map) {
      Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
      for (Object item : items) {
        List<?> entry = (List<?>) item;
        entries.put(toHive(map.keyType(), entry.get(0)), toHive(map.valueType(), entry.get(1)));
      }
      return entries;
    }
    List<@Nullable Object> parts = new ArrayList<>(items.size());
    for (Object item : items) {
      DataType partType =
          type instanceof StructType struct
              ? struct.apply(parts.size()).dataType()
              : ((ArrayType) type).elementType();
      parts.add(toHive(partType, item));
    }
    return parts;
  }

  /** The inspector must be of the given type. */
  @Nullable Object fromHive(DataType type, ObjectInspector inspector, @Nullable Object object) {
    if (object == null) {
      return null;
    }
    if (inspector instanceof PrimitiveObjectInspector primitive) {
      return type.kind() == TypeKind.NULL ? null : primitive(type, primitive, object);
    }
    List<@Nullable Object> parts = new ArrayList<>();
    if (inspector instanceof StructObjectInspector struct) {
      for (StructField field : struct.getAllStructFieldRefs()) {
        DataType fieldType = ((StructType) type).apply(parts.size()).dataType();
        parts.add(
            fromHive(
                fieldType,
                field.getFieldObjectInspector(),
                struct.getStructFieldData(object, field)));
      }
      return parts;
    }
    return inspector instanceof ListObjectInspector list
        ? items((ArrayType) type, list, list.getList(object))
        : entries((MapType) type, (MapObjectInspector) inspector, object);
  }

  private @Nullable Object items(
      ArrayType type, ListObjectInspector inspector, @Nullable List<?> items) {
    if (items == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(items.size());
    for (Object item : items) {
      values.add(fromHive(type.elementType(), inspector.getListElementObjectInspector(), item));
    }
    return values;
  }

  private @Nullable Object entries(MapType type, MapObjectInspector inspector, Object object) {
    Map<?, ?> map = inspector.getMap(object);
    if (map == null) {
      return null;
    }
    List<Object> entries = new ArrayList<>(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = fromHive(type.keyType(), inspector.getMapKeyObjectInspector(), entry.getKey());
      if (key == null) {
        throw new IllegalArgumentException("A map has a key that is null.");
      }
      entries.add(
          Arrays.asList(
              key,
              fromHive(
                  type.valueType(), inspector.getMapValueObjectInspector(), entry.getValue())));
    }
    return entries;
  }

  private @Nullable Object primitive(
      DataType type, PrimitiveObjectInspector inspector, Object object) {
    Object value =
        inspector.preferWritable() && inspector instanceof StringObjectInspector
            ? inspector.getPrimitiveWritableObject(object)
            : inspector.getPrimitiveJavaObject(object);
    if (value == null) {
      return null;
    }
    return switch (type.kind()) {
      case BYTE, SHORT, INTEGER, LONG -> ((Number) value).longValue();
      case FLOAT, DOUBLE -> ((Number) value).doubleValue();
      case DECIMAL -> decimal((HiveDecimal) value, (DecimalType) type);
      case STRING ->
          value instanceof Text text ? Bytes.of(text.copyBytes()) : Bytes.of(value.toString());
      case BINARY -> Bytes.of(((byte[]) value).clone());
      case DATE -> (long) ((Date) value).toEpochDay();
      case TIMESTAMP, TIMESTAMP_NTZ -> micros(type, value);
      default -> value;
    };
  }

  /** As in Hive, a value with too many digits for its type is null. */
  private static @Nullable BigDecimal decimal(HiveDecimal value, DecimalType type) {
    BigDecimal scaled = value.bigDecimalValue().setScale(type.scale(), RoundingMode.HALF_UP);
    return scaled.precision() > type.precision() ? null : scaled;
  }

  private long micros(DataType type, Object value) {
    Instant instant =
        value instanceof Timestamp time
            ? LocalDateTime.ofEpochSecond(time.toEpochSecond(), time.getNanos(), ZoneOffset.UTC)
                .atZone(zoneOf(type))
                .toInstant()
            : ((TimestampTZ) value).getZonedDateTime().toInstant();
    return Math.addExact(
        Math.multiplyExact(instant.getEpochSecond(), 1_000_000L), instant.getNano() / 1000);
  }

  private ZoneId zoneOf(DataType type) {
    return type.kind() == TypeKind.TIMESTAMP ? zone : ZoneOffset.UTC;
  }
}
