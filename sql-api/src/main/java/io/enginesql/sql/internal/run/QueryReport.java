package io.enginesql.sql.internal.run;

import io.enginesql.exec.internal.Profile;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.physical.PlanPrinter;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.Figures;
import io.enginesql.rdd.internal.backend.JobDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the web pages and the event log, if there are any, of one run of a query. */
final class QueryReport {
  private static final AtomicLong NEXT_ID = new AtomicLong();

  private final Environment environment;
  private final Profile profile;
  private final long id;
  private final List<PlanPrinter.Line> plan;
  private volatile @Nullable String failure;

  /** Reports the start. */
  QueryReport(Environment environment, Profile wanted, Supplier<List<PlanPrinter.Line>> lines) {
    boolean observed = environment.isObserved();
    this.environment = environment;
    this.profile = observed && wanted == Profile.OFF ? Profile.recording() : wanted;
    this.id = observed ? NEXT_ID.getAndIncrement() : -1;
    this.plan = observed ? lines.get() : List.of();
    if (observed) {
      environment.post(
          new Event.QueryStarted(
              System.currentTimeMillis(),
              id,
              environment.localProperties().get(JobDescription.DESCRIPTION),
              plan.stream().map(QueryReport::describe).toList()));
    }
  }

  private static Event.PlanLine describe(PlanPrinter.Line line) {
    PhysicalPlan operator = line.operator();
    return new Event.PlanLine(
        line.depth(), line.text(), operator == null ? -1 : Math.round(operator.estimatedRows()));
  }

  Profile profile() {
    return profile;
  }

  /** Marks the jobs that the work starts as this query's, and notes if it fails. */
  <R> R during(Supplier<R> work) {
    if (!environment.isObserved()) {
      return work.get();
    }
    String outer = environment.localProperties().get(JobDescription.QUERY);
    environment.setLocalProperty(JobDescription.QUERY, Long.toString(id));
    try {
      return work.get();
    } catch (RuntimeException | Error e) {
      failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
      throw e;
    } finally {
      environment.setLocalProperty(JobDescription.QUERY, outer);
    }
  }

  void during(Runnable work) {
    during(
        () -> {
          work.run();
          return true;
        });
  }

  void end() {
    if (environment.isObserved()) {
      List<@Nullable Figures> figures = new ArrayList<>();
      for (PlanPrinter.Line line : plan) {
        PhysicalPlan operator = line.operator();
        figures.add(operator == null ? null : profile.of(operator).orElse(null));
      }
      environment.post(new Event.QueryEnded(System.currentTimeMillis(), id, figures, failure));
    }
  }
}
