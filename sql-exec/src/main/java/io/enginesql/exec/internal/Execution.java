package io.enginesql.exec.internal;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.aggregate.Observations;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.step.Metrics;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.vector.Batch;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/**
 * One run of one physical plan. Closing it frees the shuffles and join tables that its result
 * reads.
 */
public final class Execution implements AutoCloseable {
  private final Stages stages;
  private final PhysicalPlan plan;
  private final Profile profile;
  private final Observations observations;
  private final AtomicReference<Runnable> whenClosed = new AtomicReference<>(() -> {});

  public Execution(
      Backend backend, PhysicalPlan plan, SqlSettings settings, long startMicros, Profile profile) {
    this.stages = new Stages(backend, new TaskScope.Query(startMicros, settings.batchRows()));
    this.plan = plan;
    this.profile = profile;
    this.observations = new Observations(stages);
  }

  /** Runs all stages but the last, and returns that one. */
  public Node<Batch> start() {
    return new PlanRunner(stages, plan, profile, observations, Map.of())
        .run(plan, List.of())
        .node();
  }

  /** A row for each of the plan's metrics that were computed, over the rows read so far. */
  public Map<Metrics, Batch> observed() {
    return observations.results();
  }

  @Override
  public void close() {
    stages.close();
    whenClosed.getAndSet(() -> {}).run();
  }

  /** The action runs once. */
  public void whenClosed(Runnable action) {
    whenClosed.set(action);
  }
}
