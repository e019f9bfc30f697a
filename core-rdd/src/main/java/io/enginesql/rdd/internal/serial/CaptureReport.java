package io.enginesql.rdd.internal.serial;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says through which fields a closure reaches an object that cannot be serialized. */
public final class CaptureReport {
  private static final int MOST_OBJECTS = 100_000;

  private record Step(Object value, String path) {}

  private final Deque<Step> queue = new ArrayDeque<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private CaptureReport() {}

  public static String explain(@Nullable Object root, NotSerializableException failure) {
    String culprit = String.valueOf(failure.getMessage());
    return culprit
        + " is not Serializable."
        + new CaptureReport().pathTo(root, culprit)
        + "\nCopy what the function needs into local variables, create the object inside the"
        + " function (once per partition with mapPartitions), mark the field transient, or make"
        + " the class Serializable.";
  }

  private String pathTo(@Nullable Object root, String culprit) {
    offer(root, "");
    while (!queue.isEmpty() && seen.size() < MOST_OBJECTS) {
      Step step = queue.remove();
      Object value = step.value();
      if (value.getClass().getName().equals(culprit)) {
        return step.path().isEmpty() ? "" : " It is reached through" + step.path();
      }
      if (value instanceof Object[] array) {
        offerAll(Arrays.asList(array), step.path() + "\n  an element of that array");
      } else if (value instanceof Collection<?> collection) {
        offerAll(collection, step.path() + "\n  an element of that collection");
      } else if (value instanceof Map<?, ?> map) {
        offerAll(map.keySet(), step.path() + "\n  a key of that map");
        offerAll(map.values(), step.path() + "\n  a value of that map");
      } else if (value instanceof Serializable) {
        offerFields(step);
      }
    }
    return "";
  }

  private void offerFields(Step step) {
    for (Class<?> type = step.value().getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          offer(Fields.read(field, step.value()), step.path() + "\n  " + describe(field));
        }
      }
    }
  }

  private static String describe(Field field) {
    Class<?> owner = field.getDeclaringClass();
    String type = field.getType().getSimpleName();
    if (owner.isSynthetic()) {
      return "a " + type + " captured by a lambda in " + owner.getNestHost().getName();
    }
    return "the field " + type + " " + field.getName() + " of " + owner.getName();
  }

  private void offerAll(Collection<?> values, String path) {
    values.forEach(value -> offer(value, path));
  }

  private void offer(@Nullable Object value, String path) {
    if (value != null && seen.add(value)) {
      queue.add(new Step(value, path));
    }
  }
}
