package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.ReducerNode;
import io.enginesql.rdd.internal.graph.Shuffle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Runs jobs. Every method may be called from many threads at once. A job blocks its caller, and is
 * cancelled with a {@link JobCancelledException} when that thread is interrupted.
 */
public interface Backend extends AutoCloseable {
  Environment environment();

  /** How many tasks can run at once. */
  int parallelism();

  /** A task's share of the memory budget while all cores are busy. */
  default long memoryPerTask() {
    return environment().memory().limit() / parallelism();
  }

  /** Whether stored blocks can vanish with a process, so that their lineage is still needed. */
  default boolean mayLoseBlocks() {
    return false;
  }

  /** The name that a cluster has given to this application. */
  default Optional<String> applicationId() {
    return Optional.empty();
  }

  /** Hands on a file or folder that was put among the environment's added files. */
  default void addFile(Path file) throws IOException {}

  /** Runs any missing shuffles, then the function; returns one result per listed partition. */
  <T, R> List<R> runJob(Node<T> node, int[] partitions, PartitionFunction<T, R> function);

  default <T, R> List<R> runJob(Node<T> node, PartitionFunction<T, R> function) {
    int[] partitions = new int[node.partitionCount()];
    for (int i = 0; i < partitions.length; i++) {
      partitions[i] = i;
    }
    return runJob(node, partitions, function);
  }

  /** Runs the map side now, unless it has run, and returns the bytes sent to each reducer. */
  long[] runShuffle(Shuffle<?> shuffle);

  /** Brings the blocks of one reducer to the driver. The caller knows that they fit. */
  default <B> List<B> collect(Shuffle<B> shuffle, int reducer) {
    return runJob(
            new ReducerNode<>(shuffle),
            new int[] {reducer},
            (blocks, task) -> Iterators.toList(blocks))
        .get(0);
  }

  /** Lets a shuffle's output be freed. A later job that misses it runs the map side again. */
  void release(Shuffle<?> shuffle);

  /** Frees a value that only the recomputation of lost blocks could need again. */
  default void release(Broadcast<?> broadcast) {
    broadcast.destroy();
  }

  /** Frees a node's cached partitions, and stops caching it. */
  void uncache(Node<?> node);

  /** Shares a read-only value with tasks until {@link Broadcast#destroy}. */
  <T> Broadcast<T> broadcast(T value);

  /** Cancels the running jobs that match. */
  void cancelJobs(Predicate<JobDescription> which, String reason);

  @Override
  void close();
}
