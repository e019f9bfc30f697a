package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Block;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.spark.NarrowDependency;
import scala.collection.immutable.Seq;

/** Tells Spark which cached partitions a task reads, so that it runs where they are. */
final class CacheDependency extends NarrowDependency<Block> {
  private static final long serialVersionUID = 1L;

  private final transient IntFunction<int[]> partitionsRead;

  CacheDependency(StageRdd cache, IntFunction<int[]> partitionsRead) {
    super(cache);
    this.partitionsRead = partitionsRead;
  }

  @Override
  public Seq<Object> getParents(int partition) {
    return Scala.list(
        Arrays.stream(partitionsRead.apply(partition)).<Object>mapToObj(Integer::valueOf).toList());
  }
}
