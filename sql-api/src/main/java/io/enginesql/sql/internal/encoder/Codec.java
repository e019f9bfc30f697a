package io.enginesql.sql.internal.encoder;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.types.DataType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Converts between the objects of one Java type and the values that a {@link Row} holds. */
public interface Codec extends Serializable {
  DataType type();

  Class<?> javaClass();

  default boolean nullable() {
    return !javaClass().isPrimitive();
  }

  /** Whether some values reach the user as they are, so that the session decides what a date is. */
  default boolean holdsRows() {
    return false;
  }

  /** The codec for use in a context, whose settings say how Kryo works. */
  default Codec on(Environment environment) {
    return this;
  }

  @Nullable Object toValue(Object object);

  /** What makes objects of the values of a stored type; or an error, if that type does not fit. */
  Reader reader(DataType stored, Place place);

  /** Makes an object of a value, which may be null. */
  @FunctionalInterface
  interface Reader extends Serializable {
    @Nullable Object read(@Nullable Object value);
  }

  default @Nullable Object toValueOrNull(@Nullable Object object) {
    return object == null ? null : toValue(object);
  }
}
