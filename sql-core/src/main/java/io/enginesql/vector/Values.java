package io.enginesql.vector;

import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Single values as immutable objects, for literals, statistics and rare functions.
 *
 * <p>A boolean is a {@code Boolean}, a decimal a {@code BigDecimal} of the type's scale, anything
 * else of the LONG layout a {@code Long}, a float or double a {@code Double}, and a string or
 * binary value {@link Bytes}. The ARRAY and STRUCT layouts are lists, so a map is a list of
 * two-item lists.
 */
public final class Values {
  private Values() {}

  public static @Nullable Object get(DataType type, FlatVector vector, int row) {
    if (vector.isNull(row)) {
      return null;
    }
    if (type instanceof DecimalType decimal) {
      return vector.getDecimal(row, decimal.scale());
    }
    if (type.kind() == TypeKind.BOOLEAN) {
      return vector.getBoolean(row);
    }
    if (vector instanceof LongVector) {
      return vector.getLong(row);
    }
    if (vector instanceof DoubleVector) {
      return vector.getDouble(row);
    }
    if (vector instanceof BytesVector) {
      return Bytes.of(vector.getBytes(row).toArray());
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (vector instanceof ArrayVector arrays) {
      DataType elementType = Layout.elementType(type);
      for (int i = 0; i < arrays.lengths()[row]; i++) {
        items.add(get(elementType, arrays.elements(), arrays.starts()[row] + i));
      }
    } else {
      for (DataType fieldType : Layout.fieldTypes(type)) {
        items.add(get(fieldType, ((StructVector) vector).field(items.size()), row));
      }
    }
    return Collections.unmodifiableList(items);
  }

  /** Appends a boxed value. Any {@code Number} and a {@code String} are taken as well. */
  public static void append(VectorBuilder builder, @Nullable Object value) {
    if (value == null) {
      builder.appendNull();
    } else if (builder instanceof DoubleBuilder doubles) {
      doubles.append(((Number) value).doubleValue());
    } else if (value instanceof BigDecimal decimal) {
      builder.appendDecimal(decimal);
    } else if (value instanceof Number number) {
      builder.appendLong(number.longValue());
    } else if (value instanceof Boolean truth) {
      builder.appendBoolean(truth);
    } else if (value instanceof Bytes bytes) {
      builder.appendBytes(bytes);
    } else if (value instanceof String text) {
      builder.appendString(text);
    } else if (builder instanceof ArrayBuilder arrays) {
      ((List<?>) value).forEach(element -> append(arrays.elements(), element));
      arrays.endArray();
    } else {
      StructBuilder structs = (StructBuilder) builder;
      List<?> fields = (List<?>) value;
      for (int i = 0; i < fields.size(); i++) {
        append(structs.field(i), fields.get(i));
      }
      structs.endStruct();
    }
  }

  public static FlatVector toVector(DataType type, List<?> values) {
    VectorBuilder builder = VectorBuilder.of(type, values.size());
    for (Object value : values) {
      append(builder, value);
    }
    return builder.build();
  }

  /** Orders two values of one type as their vectors would, a null before any value. */
  public static int compare(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Boolean.compare(right == null, left == null);
    }
    if (left instanceof Long number) {
      return number.compareTo((Long) right);
    }
    if (left instanceof Bytes bytes) {
      return bytes.compareTo((Bytes) right);
    }
    if (left instanceof BigDecimal decimal) {
      return decimal.compareTo((BigDecimal) right);
    }
    if (left instanceof Double number) {
      return Long.compare(
          DoubleVector.orderedBits(number), DoubleVector.orderedBits((Double) right));
    }
    if (left instanceof Boolean truth) {
      return truth.compareTo((Boolean) right);
    }
    return Arrays.compare(((List<?>) left).toArray(), ((List<?>) right).toArray(), Values::compare);
  }
}
