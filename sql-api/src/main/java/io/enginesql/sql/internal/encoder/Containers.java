package io.enginesql.sql.internal.encoder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes an empty container that a property of some declared class can hold. */
final class Containers {
  private Containers() {}

  @SuppressWarnings({
    "unchecked",
    "JdkObsolete"
  }) // Of the JDK's queues, only LinkedList takes nulls.
  static Collection<@Nullable Object> collection(Class<?> declared) {
    if (declared.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    } else if (declared.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>();
    } else if (declared.isAssignableFrom(TreeSet.class)) {
      return new TreeSet<>();
    }
    return declared.isAssignableFrom(LinkedList.class)
        ? new LinkedList<>()
        : (Collection<@Nullable Object>) create(declared);
  }

  @SuppressWarnings("unchecked") // It is empty.
  static Map<@Nullable Object, @Nullable Object> map(Class<?> declared) {
    if (declared.isAssignableFrom(LinkedHashMap.class)) {
      return new LinkedHashMap<>();
    }
    return declared.isAssignableFrom(TreeMap.class)
        ? new TreeMap<>()
        : (Map<@Nullable Object, @Nullable Object>) create(declared);
  }

  private static Object create(Class<?> declared) {
    return Members.of(declared).create(new Object[0]);
  }
}
