package io.enginesql.sql.internal.encoder;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For arrays and collections. */
record SequenceCodec(Class<?> javaClass, Codec element) implements Codec {
  @Override
  public DataType type() {
    return new ArrayType(element.type(), element.nullable());
  }

  @Override
  public boolean holdsRows() {
    return element.holdsRows();
  }

  @Override
  public Object toValue(Object object) {
    if (element instanceof ValueCodec && (object instanceof Collection || javaClass.isArray())) {
      return object;
    }
    List<@Nullable Object> values = new ArrayList<>();
    Iterable<?> elements =
        object instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) object;
    elements.forEach(each -> values.add(element.toValueOrNull(each)));
    return values;
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    if (!(stored instanceof ArrayType array)) {
      return Widenings.between(stored, type(), place);
    }
    Reader elements = element.reader(array.elementType(), place.field("element"));
    return value -> value == null ? null : read((List<?>) value, elements);
  }

  private Object read(List<?> values, Reader elements) {
    if (javaClass.isArray()) {
      Object array = Array.newInstance(javaClass.getComponentType(), values.size());
      for (int i = 0; i < values.size(); i++) {
        Array.set(array, i, elements.read(values.get(i)));
      }
      return array;
    }
    Collection<@Nullable Object> collection = Containers.collection(javaClass);
    values.forEach(value -> collection.add(elements.read(value)));
    return collection;
  }
}
