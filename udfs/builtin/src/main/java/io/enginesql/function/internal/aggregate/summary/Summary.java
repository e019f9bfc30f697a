package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.nio.ByteBuffer;

/** What one group keeps of its values, for aggregates whose state is an object. */
public interface Summary {
  /** Takes in a value that is not null. */
  void add(FlatVector values, int row);

  /** Takes in the {@link #state} of a summary of later values. */
  void merge(ByteBuffer state);

  /** The summary as bytes, which the caller copies. */
  byte[] state();

  void appendResult(VectorBuilder out);

  long retainedBytes();

  /** Travels with the plan, and makes empty summaries. */
  @FunctionalInterface
  interface Factory extends Serializable {
    Summary create();
  }
}
