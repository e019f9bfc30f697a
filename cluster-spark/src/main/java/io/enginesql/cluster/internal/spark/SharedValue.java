package io.enginesql.cluster.internal.spark;

import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.util.KnownSizeEstimation;
import org.jspecify.annotations.Nullable;

/** A broadcast value. Spark keeps one for each executor, and with it the engine's object. */
final class SharedValue implements KnownSizeEstimation, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int HEAP_PER_SERIALIZED_BYTE = 3;

  private final byte[] bytes;
  private transient @Nullable Object decoded;

  SharedValue(byte[] bytes) {
    this.bytes = bytes;
  }

  synchronized Object decoded(Function<byte[], Object> decoder) {
    if (decoded == null) {
      decoded = decoder.apply(bytes);
    }
    return decoded;
  }

  @Override
  public long estimatedSize() {
    return (long) bytes.length * HEAP_PER_SERIALIZED_BYTE;
  }
}
