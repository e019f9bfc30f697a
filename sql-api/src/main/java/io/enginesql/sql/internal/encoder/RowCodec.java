package io.enginesql.sql.internal.encoder;

import io.enginesql.core.Row;
import io.enginesql.core.internal.ArrayRow;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;
import java.util.Map;

/** For rows of a declared schema. Fields are found by name, unless all are in place already. */
public record RowCodec(StructType type) implements Codec {
  @Override
  public Class<?> javaClass() {
    return Row.class;
  }

  @Override
  public boolean holdsRows() {
    return true;
  }

  @Override
  public Object toValue(Object object) {
    return object;
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    if (!(stored instanceof StructType struct) || Types.sameIgnoringNullability(stored, type)) {
      return Widenings.between(stored, type, place);
    }
    int[] positions = new int[type.size()];
    Reader[] readers = new Reader[type.size()];
    for (int i = 0; i < positions.length; i++) {
      StructField field = type.apply(i);
      positions[i] = StructCodec.position(struct, field.name(), place);
      readers[i] =
          of(field.dataType())
              .reader(struct.apply(positions[i]).dataType(), place.field(field.name()));
    }
    return value ->
        value == null
            ? null
            : new ArrayRow(StructCodec.readFields((Row) value, positions, readers), type);
  }

  private static Codec of(DataType type) {
    if (type instanceof StructType struct) {
      return new RowCodec(struct);
    } else if (type instanceof ArrayType array) {
      return new SequenceCodec(List.class, of(array.elementType()));
    }
    return type instanceof MapType map
        ? new MapCodec(Map.class, of(map.keyType()), of(map.valueType()))
        : ValueCodec.of(type, Object.class);
  }
}
