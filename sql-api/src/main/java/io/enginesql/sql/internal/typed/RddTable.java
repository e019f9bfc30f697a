package io.enginesql.sql.internal.typed;

import io.enginesql.connector.TableStatistics;
import io.enginesql.exec.internal.FlowTable;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.util.List;

/** The objects of an RDD, which the tasks that compute them also encode. */
record RddTable<T, S extends T>(Node<S> objects, ObjectEncoder<T> encoder) implements FlowTable {
  // Nothing is known before the RDD runs. Joins measure their sides anyway.
  static final long GUESSED_ROWS = 1_000_000;

  @Override
  public String name() {
    return "RDD";
  }

  @Override
  public StructType schema() {
    return encoder.schema();
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(GUESSED_ROWS, GUESSED_ROWS * schema().defaultSize());
  }

  @Override
  public Node<Batch> batches(List<Integer> columns, int batchRows) {
    int[] positions = columns.stream().mapToInt(Integer::intValue).toArray();
    ObjectEncoder<T> output = encoder;
    return StepNode.of(
        objects,
        "rows of an RDD",
        false,
        (input, partition, task) ->
            Iterators.map(output.encode(input, batchRows), batch -> batch.project(positions)));
  }
}
