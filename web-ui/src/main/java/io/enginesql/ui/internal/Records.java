package io.enginesql.ui.internal;

import io.enginesql.core.internal.Json;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns records into the maps and lists of {@link Json}, by their components' names, and back. */
final class Records {
  private Records() {}

  static Map<String, @Nullable Object> members(Record record) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        members.put(component.getName(), toJson(component.getAccessor().invoke(record)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return members;
  }

  static @Nullable Object toJson(@Nullable Object value) {
    if (value instanceof Record record) {
      return members(record);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Records::toJson).toList();
    }
    return value instanceof Enum<?> constant ? constant.name() : value;
  }

  /** Ignores members that it does not know. Throws IllegalArgumentException if one does not fit. */
  static <T> T fromJson(Map<?, ?> members, Class<T> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      RecordComponent component = components[i];
      types[i] = component.getType();
      values[i] =
          convert(
              members.get(component.getName()), component.getAnnotatedType(), component.getName());
    }
    try {
      Constructor<T> constructor = type.getDeclaredConstructor(types);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Object convert(
      @Nullable Object value, AnnotatedType wanted, String name) {
    Type type =
        wanted.getType() instanceof ParameterizedType generic
            ? generic.getRawType()
            : wanted.getType();
    if (value == null && wanted.isAnnotationPresent(Nullable.class)) {
      return null;
    }
    if ((type == int.class || type == Integer.class)
        && value instanceof Long number
        && number == number.intValue()) {
      return number.intValue();
    }
    if ((type == long.class && value instanceof Long)
        || (type == String.class && value instanceof String)) {
      return value;
    }
    if (type == List.class && value instanceof List<?> items) {
      AnnotatedType element =
          ((AnnotatedParameterizedType) wanted).getAnnotatedActualTypeArguments()[0];
      return items.stream().map(item -> convert(item, element, name)).toList();
    }
    if (value instanceof Map<?, ?> members) {
      if (type instanceof Class<?> nested && nested.isRecord()) {
        return fromJson(members, nested);
      }
      if (type == Map.class && members.values().stream().allMatch(String.class::isInstance)) {
        return members;
      }
    }
    throw new IllegalArgumentException("'" + name + "' is missing or of the wrong kind");
  }
}
