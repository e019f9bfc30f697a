package io.enginesql.cluster.spark;

import java.util.function.IntFunction;
import java.util.Arrays;
import io.enginesql.cluster.link.Block;
import scala.collection.immutable.Seq;
import org.apache.spark.NarrowDependency;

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
