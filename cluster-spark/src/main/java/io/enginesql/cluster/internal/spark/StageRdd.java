package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Block;
import io.enginesql.cluster.internal.link.StageCode;
import io.enginesql.cluster.internal.link.StagePlan;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Dependency;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** One of the engine's stages, or the part of one that fills a cache, as a single RDD. */
@SuppressWarnings("serial") // Spark's dependencies are serializable.
final class StageRdd extends RDD<Block> {
  private static final long serialVersionUID = 1L;
  private static final String BETWEEN_STEPS = " > ";

  /** Null for a cache, which is filled inside the task of whichever stage reads it. */
  private final @Nullable Reports reports;

  private transient volatile StagePlan plan;
  private volatile StageCode code;
  private volatile List<Dependency<?>> edges;

  StageRdd(SparkContext context, StagePlan plan, List<Dependency<?>> edges, boolean ownsTask) {
    super(context, Scala.list(List.of()), Scala.tag(Block.class));
    this.plan = plan;
    this.code = plan.code();
    this.edges = edges;
    this.reports = ownsTask ? Reports.registered(context, plan.reports()) : null;
    setName(String.join(BETWEEN_STEPS, plan.steps()));
  }

  static List<String> stepsOf(String name) {
    return name.isEmpty() ? List.of() : List.of(name.split(BETWEEN_STEPS, -1));
  }

  void replan(StagePlan newPlan, List<Dependency<?>> newEdges) {
    plan = newPlan;
    code = newPlan.code();
    edges = newEdges;
    clearDependencies();
  }

  @Override
  public Seq<Dependency<?>> getDependencies() {
    return Scala.list(edges);
  }

  @Override
  public Partition[] getPartitions() {
    Partition[] partitions = new Partition[plan.partitionCount()];
    Arrays.setAll(partitions, NumberedPartition::new);
    return partitions;
  }

  @Override
  public Seq<String> getPreferredLocations(Partition partition) {
    return Scala.list(plan.placement().hosts(partition.index()));
  }

  @Override
  public scala.collection.Iterator<Block> compute(Partition partition, TaskContext context) {
    Iterator<Block> blocks =
        reports == null
            ? SparkTask.current().fillCache(code, edges, partition.index())
            : new SparkTask(context, reports).run(code, edges, partition.index());
    return CollectionConverters.asScala(blocks);
  }
}
