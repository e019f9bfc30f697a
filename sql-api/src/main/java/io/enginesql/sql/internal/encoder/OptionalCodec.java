package io.enginesql.sql.internal.encoder;

import io.enginesql.types.DataType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores an empty Optional, the JDK's or that of the RDD API, as null. */
record OptionalCodec(Class<?> javaClass, Codec content) implements Codec {
  @Override
  public DataType type() {
    return content.type();
  }

  @Override
  public @Nullable Object toValue(Object object) {
    return content.toValueOrNull(
        object instanceof Optional<?> optional
            ? optional.orElse(null)
            : ((io.enginesql.rdd.Optional<?>) object).orNull());
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    Reader contents = content.reader(stored, place);
    return javaClass == Optional.class
        ? value -> Optional.ofNullable(contents.read(value))
        : value -> io.enginesql.rdd.Optional.ofNullable(contents.read(value));
  }
}
