package io.enginesql.udf.spi;

import io.enginesql.rdd.internal.serial.JavaSerialization;
import io.enginesql.types.DataType;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate over the Java objects that rows hold. It is simpler than an {@link Accumulator}, and
 * slower.
 *
 * @param <S> the state of one group, which may be changed in place
 */
public interface RowAggregate<S> extends Serializable {
  /** What the arguments are cast to; or empty, to take any arguments as they are. */
  default List<DataType> parameterTypes() {
    return List.of();
  }

  DataType resultType();

  S start();

  S add(S state, List<@Nullable Object> arguments);

  /** The second state is that of later rows. */
  S merge(S first, S second);

  /** Must leave the state as it is, since a window adds more rows afterwards. */
  @Nullable Object finish(S state);

  /** A state that is not {@link Serializable} needs this method and {@link #load} overridden. */
  default byte[] save(S state) {
    return JavaSerialization.serialize(state);
  }

  @SuppressWarnings("unchecked") // The bytes are those that save gave.
  default S load(byte[] saved) {
    return (S) JavaSerialization.deserialize(saved, 0, saved.length);
  }
}
