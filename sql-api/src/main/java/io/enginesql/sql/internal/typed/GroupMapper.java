package io.enginesql.sql.internal.typed;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.Iterator;

/** Runs a function on each group of a sorted partition, whose first columns are the key. */
record GroupMapper<K, R>(
    String name,
    int keyCount,
    Decoder<K> keys,
    Functions<K, R> functions,
    ObjectEncoder<R> output,
    int batchRows)
    implements PartitionMapper {
  /** Gives each task its own function. */
  @FunctionalInterface
  interface Functions<K, R> extends Serializable {
    OfGroup<K, R> open(Task task);
  }

  /** What becomes of one group. */
  @FunctionalInterface
  interface OfGroup<K, R> {
    Iterator<R> apply(K key, Iterator<Batch> rows) throws Exception;
  }

  @Override
  public Iterator<Batch> map(Iterator<Batch> input, KernelContext context) {
    OfGroup<K, R> function = functions.open(Tasks.current());
    SortedGroups groups = new SortedGroups(input, keyCount);
    Iterator<Batch> firstRows = Batches.from(groups::nextGroup);
    return output.encode(
        Iterators.flatMap(
            firstRows, first -> function.apply(keys.decode(first).get(0), groups.rows())),
        batchRows);
  }
}
