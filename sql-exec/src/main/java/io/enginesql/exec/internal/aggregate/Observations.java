package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.BatchOperator;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.Metrics;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.internal.api.Accumulators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.util.CollectionAccumulator;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The metrics of one query. Each task aggregates the rows that pass it, and sends its states to the
 * driver if it succeeds.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Observations {
  private final Stages stages;
  private final Map<Metrics, Watch> watches = new LinkedHashMap<>();

  private record Watch(int partitions, CollectionAccumulator<Part> parts) {}

  /** The states after some rows of a partition. */
  private record Part(int partition, long rows, Batch states) implements Serializable {}

  public Observations(Stages stages) {
    this.stages = stages;
  }

  /** The same rows. Of several uses of the step in one plan, the first counts. */
  public Flow watch(Flow input, Step.Observe step) {
    if (watches.containsKey(step.metrics())) {
      return input;
    }
    CollectionAccumulator<Part> parts = new CollectionAccumulator<>();
    Accumulators.register(parts, null);
    watches.put(step.metrics(), new Watch(input.partitions(), parts));
    return input.then(
        "observe", observe(step.inputs(), grouping(step.metrics()), Closure.of(parts)));
  }

  /** One row for each of the metrics whose step has run. */
  public Map<Metrics, Batch> results() {
    Map<Metrics, Batch> results = new LinkedHashMap<>();
    watches.forEach(
        (metrics, watch) -> {
          // A partition may have been computed again, or read only in part.
          SortedMap<Integer, Part> fullest = new TreeMap<>();
          for (Part part : watch.parts.value()) {
            fullest.merge(
                part.partition, part, (old, other) -> other.rows > old.rows ? other : old);
          }
          if (watch.partitions == 0 || !fullest.isEmpty()) {
            results.put(
                metrics, merge(metrics, fullest.values().stream().map(Part::states).toList()));
          }
        });
    return results;
  }

  private static BatchOperator observe(
      List<Expression> inputs, Grouping grouping, Closure<CollectionAccumulator<Part>> parts) {
    return (input, scope) -> {
      CollectionAccumulator<Part> own = parts.copyFor(scope.task());
      Projector arguments = new Projector(inputs, scope.context());
      Groups group = new Groups(grouping, 1, scope);
      long[] rows = {0};
      // A limit above may stop reading before the input ends.
      scope
          .task()
          .onCompletion(
              () ->
                  own.add(
                      new Part(scope.context().partition(), rows[0], group.states(scope).next())));
      return Batches.map(
          input,
          batch -> {
            group.addRows(arguments.project(batch));
            rows[0] += batch.size();
            return batch;
          });
    };
  }

  /** Runs in a task, as users' aggregate functions expect. */
  private Batch merge(Metrics metrics, List<Batch> states) {
    Grouping grouping = grouping(metrics);
    List<Expression> results = metrics.results();
    Flow merged =
        Flow.of(
            "observed metrics",
            Expressions.types(results),
            stages.query(),
            1,
            List.of(),
            (partition, scope) -> {
              Groups group = new Groups(grouping, 1, scope);
              states.forEach(group::addStates);
              return Batches.map(
                  group.results(scope), new Projector(results, scope.context())::project);
            });
    return stages.collect(merged).get(0);
  }

  private static Grouping grouping(Metrics metrics) {
    return new Grouping(new int[0], List.of(), metrics.calls());
  }
}
