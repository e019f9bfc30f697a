package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.Tuple2;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A value, such as the zero of a fold, of which each user needs a copy that it may change. */
public final class Prototype<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final DataSerializer serializer;

  @SuppressWarnings("serial") // Either of an immutable, serializable type, or the bytes.
  private final Object frozen;

  public Prototype(T value, DataSerializer serializer) {
    this.serializer = serializer;
    this.frozen = isImmutable(value) ? value : serializer.serialize(value);
  }

  /** Whether a value is of a well-known type that is safe to share. */
  public static boolean isImmutable(@Nullable Object value) {
    if (value instanceof Tuple2<?, ?> pair) {
      return isImmutable(pair._1()) && isImmutable(pair._2());
    }
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character
        || value instanceof Boolean
        || value instanceof Enum
        || value instanceof BigDecimal
        || value instanceof BigInteger;
  }

  @SuppressWarnings("unchecked")
  public T copy() {
    return (T)
        (frozen instanceof byte[] bytes ? serializer.deserialize(bytes, 0, bytes.length) : frozen);
  }
}
