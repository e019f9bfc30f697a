package io.enginesql.cluster.internal.wire;

import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.serial.BlockCodec;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the tasks of a stage do with the partitions of its last node. */
public sealed interface StageWork extends Serializable {
  /** Gives the driver a value. */
  record Result<T, R>(Node<T> node, PartitionFunction<T, R> function) implements StageWork {}

  /** Sends blocks to reducers. If routed by position, the driver must confirm the output. */
  record MapSide<B>(
      Node<Shuffle.Routed<B>> node, int reducerCount, BlockCodec<B> codec, boolean byPosition)
      implements StageWork {}

  /** Packs the partition for the cache. */
  record CacheFill<T, B>(Node<T> node, Caching<T, B> caching) implements StageWork {}

  /** Follows the work in a stage's code, for each variable of JShell's that its functions read. */
  record ShellVariable(String name, @Nullable Object value) implements Serializable {}
}
