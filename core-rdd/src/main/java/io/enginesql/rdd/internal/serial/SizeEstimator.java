package io.enginesql.rdd.internal.serial;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the heap that an object holds on to. It samples large collections, and knows the JDK's by
 * their interfaces, because their fields are closed to reflection.
 */
public final class SizeEstimator {
  private static final int HEADER = 16;
  private static final int REFERENCE = 4;
  private static final int HASH_ENTRY = 40;
  private static final int SAMPLES = 16;
  private static final int DEEPEST = 64;
  private static final int MOST_OBJECTS = 4096;

  private record Layout(long bytes, List<Field> references) {}

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          long bytes = HEADER;
          List<Field> references = new ArrayList<>();
          for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers())) {
                bytes += widthOf(field.getType());
                if (!field.getType().isPrimitive() && field.trySetAccessible()) {
                  references.add(field);
                }
              }
            }
          }
          return new Layout(bytes, references);
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private SizeEstimator() {}

  public static long estimate(@Nullable Object value) {
    return new SizeEstimator().sizeOf(value, 0);
  }

  private static int widthOf(Class<?> type) {
    if (type == long.class || type == double.class) {
      return 8;
    }
    if (type == byte.class || type == boolean.class) {
      return 1;
    }
    return type == char.class || type == short.class ? 2 : REFERENCE;
  }

  private long sizeOf(@Nullable Object value, int depth) {
    if (value == null || value instanceof Enum || value instanceof SharedByReference) {
      return 0;
    }
    if (value instanceof CharSequence text) {
      boolean wide = text.length() > 0 && text.charAt(text.length() / 2) > 0xff;
      return 3 * HEADER + (wide ? 2L : 1L) * text.length();
    }
    if (value instanceof BigDecimal || value instanceof BigInteger) {
      return 6 * HEADER;
    }
    if (value instanceof Number) {
      return HEADER + Long.BYTES;
    }
    if (depth > DEEPEST || seen.size() > MOST_OBJECTS) {
      return 4 * HEADER;
    }
    return seen.add(value) ? sizeOfComposite(value, depth + 1) : 0;
  }

  private long sizeOfComposite(Object value, int depth) {
    if (value instanceof Object[] array) {
      return HEADER + sizeOfAll(Arrays.asList(array), REFERENCE, depth);
    }
    if (value.getClass().isArray()) {
      return HEADER + (long) Array.getLength(value) * widthOf(value.getClass().getComponentType());
    }
    if (value instanceof Collection<?> all) {
      return 3 * HEADER + sizeOfAll(all, all instanceof ArrayList ? 6 : HASH_ENTRY, depth);
    }
    if (value instanceof Map<?, ?> map) {
      return 4 * HEADER
          + sizeOfAll(map.keySet(), HASH_ENTRY, depth)
          + sizeOfAll(map.values(), 0, depth);
    }
    if (value instanceof BitSet bits) {
      return 3 * HEADER + bits.size() / Byte.SIZE;
    }
    if (value instanceof ByteBuffer buffer) {
      return 4L * HEADER + buffer.capacity();
    }
    Layout layout = LAYOUTS.get(value.getClass());
    long bytes = layout.bytes();
    for (Field field : layout.references()) {
      bytes += sizeOf(Fields.read(field, value), depth);
    }
    return bytes;
  }

  /** The first element is counted once, since it pays for whatever all of them share. */
  private long sizeOfAll(Collection<?> elements, int overhead, int depth) {
    Iterator<?> iterator = elements.iterator();
    if (!iterator.hasNext()) {
      return 0;
    }
    long first = sizeOf(iterator.next(), depth);
    int others = elements.size() - 1;
    int samples = Math.min(others, SAMPLES);
    long sampled = 0;
    for (int i = 0; i < samples; i++) {
      Object element =
          elements instanceof List<?> list && list instanceof RandomAccess
              ? list.get(1 + (int) ((long) i * others / samples))
              : iterator.next();
      sampled += sizeOf(element, depth);
    }
    return first + sampled * others / Math.max(1, samples) + (others + 1L) * overhead;
  }
}
