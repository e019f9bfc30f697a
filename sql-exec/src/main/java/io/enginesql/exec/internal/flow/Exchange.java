package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * A finished shuffle of batches, and the measured size of each bucket. The backend spills its
 * blocks as it must.
 */
public final class Exchange {
  private final Shuffle<Batch> shuffle;
  private final long[] bytes;
  private final List<DataType> types;
  private final TaskScope.Query query;
  private final Runnable release;

  Exchange(Shuffle<Batch> shuffle, long[] bytes, Flow input, Runnable release) {
    this.shuffle = shuffle;
    this.bytes = bytes;
    this.types = input.types();
    this.query = input.query();
    this.release = release;
  }

  Shuffle<Batch> shuffle() {
    return shuffle;
  }

  public void release() {
    release.run();
  }

  public long totalBytes() {
    return Arrays.stream(bytes).sum();
  }

  public long largestBucketBytes() {
    return Arrays.stream(bytes).max().orElse(0);
  }

  /** A partition for each bucket. */
  public Flow byBucket() {
    Shuffle<Batch> source = shuffle;
    return read(bytes.length, (bucket, scope) -> scope.task().read(source, bucket));
  }

  /** For an exchange with one bucket: the partitions as they were before it. */
  public Flow byMapTask() {
    Shuffle<Batch> source = shuffle;
    return read(
        source.parent().partitionCount(),
        (map, scope) -> scope.task().read(source, 0, map, map + 1));
  }

  private Flow read(int partitions, Flow.Source blocks) {
    return Flow.of(
            "exchange",
            types,
            query,
            partitions,
            List.of(shuffle),
            (partition, scope) ->
                Batches.map(
                    blocks.open(partition, scope),
                    block -> {
                      scope.task().checkCancelled();
                      return block;
                    }))
        .holding(List.of(release));
  }
}
