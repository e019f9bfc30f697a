package io.enginesql.sql.internal.encoder;

import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For maps. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
record MapCodec(Class<?> javaClass, Codec key, Codec value) implements Codec {
  @Override
  public DataType type() {
    return new MapType(key.type(), value.type(), value.nullable());
  }

  @Override
  public boolean holdsRows() {
    return key.holdsRows() || value.holdsRows();
  }

  @Override
  public Object toValue(Object object) {
    return convert(
        (Map<?, ?>) object, key::toValueOrNull, value::toValueOrNull, new LinkedHashMap<>());
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    if (!(stored instanceof MapType map)) {
      return Widenings.between(stored, type(), place);
    }
    Reader keys = key.reader(map.keyType(), place.field("key"));
    Reader values = value.reader(map.valueType(), place.field("value"));
    return entries ->
        entries == null
            ? null
            : convert((Map<?, ?>) entries, keys, values, Containers.map(javaClass));
  }

  private static Object convert(
      Map<?, ?> entries,
      Reader keys,
      Reader values,
      Map<@Nullable Object, @Nullable Object> target) {
    entries.forEach(
        (entryKey, entryValue) -> target.put(keys.read(entryKey), values.read(entryValue)));
    return target;
  }
}
