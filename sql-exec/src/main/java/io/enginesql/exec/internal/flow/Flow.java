package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Partitions of batches that are ready to be computed.
 *
 * @param releases free what the flow reads, such as shuffle blocks and join tables, once it has
 *     been consumed
 */
public record Flow(
    Node<Batch> node, List<DataType> types, TaskScope.Query query, List<Runnable> releases) {
  /** Makes the batches of one partition. */
  @FunctionalInterface
  public interface Source extends Serializable {
    Iterator<Batch> open(int partition, TaskScope scope);

    /** Where the partition is cheapest to make. */
    default List<String> hosts(int partition) {
      return List.of();
    }
  }

  public static Flow of(
      String label,
      List<DataType> types,
      TaskScope.Query query,
      int partitions,
      List<? extends Dependency> dependencies,
      Source source) {
    return new Flow(
        new BatchNode(label, dependencies, partitions, query, source), types, query, List.of());
  }

  /** Rows that the driver holds, as one partition. */
  public static Flow local(List<DataType> types, TaskScope.Query query, List<Batch> batches) {
    return of(
        "local rows",
        types,
        query,
        batches.isEmpty() ? 0 : 1,
        List.of(),
        (partition, scope) ->
            Batches.flatMap(batches.iterator(), batch -> Batches.split(batch, scope)));
  }

  /** The partitions of all the flows, one flow after the other. */
  public static Flow union(List<Flow> flows) {
    int[] starts = new int[flows.size() + 1];
    List<Dependency> dependencies = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      int start = starts[i];
      int end = start + flows.get(i).partitions();
      starts[i + 1] = end;
      dependencies.add(
          new Dependency.Narrow(
              flows.get(i).node,
              partition ->
                  partition >= start && partition < end
                      ? new int[] {partition - start}
                      : new int[0]));
    }
    List<Node<Batch>> nodes = flows.stream().map(Flow::node).toList();
    Flow first = flows.get(0);
    return of(
            "union",
            first.types,
            first.query,
            starts[flows.size()],
            dependencies,
            (partition, scope) -> {
              int input = 0;
              while (starts[input + 1] <= partition) {
                input++;
              }
              return nodes.get(input).iterator(partition - starts[input], scope.task());
            })
        .holding(flows.stream().flatMap(flow -> flow.releases.stream()).toList());
  }

  public int partitions() {
    return node.partitionCount();
  }

  public Flow then(String label, BatchOperator operator) {
    return then(label, types, operator);
  }

  public Flow then(String label, List<DataType> outputTypes, BatchOperator operator) {
    Node<Batch> parent = node;
    return of(
            label,
            outputTypes,
            query,
            partitions(),
            List.of(Dependency.oneToOne(parent)),
            (partition, scope) -> operator.open(parent.iterator(partition, scope.task()), scope))
        .holding(releases);
  }

  /**
   * A flow whose partition i reads this one's from {@code bounds[i]} up to {@code bounds[i + 1]} in
   * turn.
   */
  public Flow regroup(int[] bounds) {
    Node<Batch> parent = node;
    Dependency.PartitionMapping mapping =
        partition -> Selections.range(bounds[partition], bounds[partition + 1] - bounds[partition]);
    return of(
            "coalesce",
            types,
            query,
            bounds.length - 1,
            List.of(new Dependency.Narrow(parent, mapping)),
            (partition, scope) ->
                Iterators.flatMap(
                    Arrays.stream(mapping.parentsOf(partition)).iterator(),
                    part -> parent.iterator(part, scope.task())))
        .holding(releases);
  }

  /** Joins neighbouring partitions until at most this many are left. */
  public Flow coalesce(int most) {
    int count = partitions();
    return count <= most
        ? this
        : regroup(
            IntStream.rangeClosed(0, most).map(i -> (int) ((long) count * i / most)).toArray());
  }

  public Flow holding(List<Runnable> more) {
    return new Flow(node, types, query, Stream.concat(releases.stream(), more.stream()).toList());
  }

  /** The same batches, for a consumer that is not the last. */
  public Flow borrowed() {
    return new Flow(node, types, query, List.of());
  }

  public void release() {
    releases.forEach(Runnable::run);
  }
}
