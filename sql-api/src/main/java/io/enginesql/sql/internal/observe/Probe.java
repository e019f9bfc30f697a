package io.enginesql.sql.internal.observe;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.RowFactory;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.Execution;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.internal.frame.Frame;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.calcite.rel.RelNode;
import org.jspecify.annotations.Nullable;

/** One call of {@code observe}: it stands in the plan, and keeps on the driver what runs report. */
public final class Probe implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final transient CompletableFuture<Row> first = new CompletableFuture<>();
  private transient volatile @Nullable Row latest;
  private transient volatile @Nullable Row ofCachedRows;

  public Probe(String name) {
    if (name.isEmpty()) {
      throw new AnalysisException(
          "INVALID_OBSERVED_METRICS.MISSING_NAME", "Observed metrics need a name.");
    }
    this.name = name;
  }

  public String name() {
    return name;
  }

  public Frame attachTo(Frame rows, List<ExpressionNode> metrics) {
    BoundQuery observed = rows.session().binder().observe(rows.query(), metrics, this);
    allIn(observed.relation().node());
    return Frame.of(rows.session(), observed);
  }

  /** The metrics of the first run, which has no fields if that did not compute them. */
  public Row awaitFirst() throws InterruptedException {
    try {
      return first.get();
    } catch (ExecutionException e) {
      throw new EngineException(
          "The action that was to compute the metrics `" + name + "` failed: " + e.getCause(),
          requireNonNull(e.getCause()));
    }
  }

  /** Keeps the metrics of rows that were just cached, as no later run computes them again. */
  public static void cached(Execution execution, SqlSettings settings) {
    deliver(execution, settings).forEach((probe, row) -> probe.ofCachedRows = row);
  }

  /** The probes of a plan. Refuses two of the same name. */
  static List<Probe> allIn(RelNode plan) {
    Map<String, Probe> probes = new LinkedHashMap<>();
    Set<RelNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<RelNode> waiting = new ArrayDeque<>(List.of(plan));
    while (!waiting.isEmpty()) {
      RelNode node = waiting.pop();
      node.getInputs().stream().filter(seen::add).forEach(waiting::push);
      if (node instanceof StepRel step
          && step.step() instanceof Step.Observe observe
          && observe.metrics().owner() instanceof Probe probe
          && probes.computeIfAbsent(probe.name, name -> probe) != probe) {
        throw new AnalysisException(
            "DUPLICATED_METRICS_NAME",
            "Two calls of observe in one query have the name `" + probe.name + "`. Rename one.");
      }
    }
    return List.copyOf(probes.values());
  }

  /** Hands each probe what the execution has computed for it, and returns all that. */
  static Map<Probe, Row> deliver(Execution execution, SqlSettings settings) {
    JavaValues values = new JavaValues(settings.get(Settings.JAVA_TIME));
    Map<Probe, Row> rows = new LinkedHashMap<>();
    execution
        .observed()
        .forEach(
            (metrics, batch) ->
                rows.put((Probe) metrics.owner(), values.rows(metrics.schema(), batch).get(0)));
    rows.forEach(
        (probe, row) -> {
          probe.latest = row;
          probe.first.complete(row);
        });
    return rows;
  }

  /** Ends the wait for a run that did not compute the metrics; returns those of a cache, if any. */
  Optional<Row> passedOver() {
    first.complete(RowFactory.create());
    return Optional.ofNullable(ofCachedRows);
  }

  void failed(Throwable cause) {
    first.completeExceptionally(cause);
  }

  Optional<Row> latest() {
    return Optional.ofNullable(latest);
  }
}
