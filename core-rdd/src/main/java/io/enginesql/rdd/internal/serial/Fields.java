package io.enginesql.rdd.internal.serial;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reflection that needs no JVM flag. */
final class Fields {
  private Fields() {}

  /** The field's value, or null if its module is closed to us. */
  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
