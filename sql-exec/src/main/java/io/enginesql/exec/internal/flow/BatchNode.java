package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.vector.Batch;
import java.util.Iterator;
import java.util.List;

/** The RDD node behind a {@link Flow}. */
final class BatchNode extends Node<Batch> {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final int partitions;
  private final TaskScope.Query query;
  private final Flow.Source source;

  BatchNode(
      String label,
      List<? extends Dependency> dependencies,
      int partitions,
      TaskScope.Query query,
      Flow.Source source) {
    super(dependencies);
    this.label = label;
    this.partitions = partitions;
    this.query = query;
    this.source = source;
  }

  @Override
  protected int countPartitions() {
    return partitions;
  }

  @Override
  protected Iterator<Batch> compute(int partition, Task task) {
    return source.open(partition, query.open(partition, task));
  }

  @Override
  public List<String> preferredLocations(int partition) {
    return source.hosts(partition);
  }

  @Override
  public String label() {
    return label;
  }
}
