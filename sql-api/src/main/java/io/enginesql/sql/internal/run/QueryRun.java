package io.enginesql.sql.internal.run;

import io.enginesql.core.Row;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.Execution;
import io.enginesql.exec.internal.Profile;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.planner.internal.Planner;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.physical.PlanPrinter;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.observe.Outcome;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.calcite.rel.RelNode;

/** One run of a query: it is planned anew, with the settings and the time of that moment. */
public final class QueryRun {

  private final SessionState session;
  private final SqlSettings settings;
  private final StructType schema;
  private final long startMicros;
  private final boolean deep;
  private final PhysicalPlan plan;
  private final Outcome outcome;

  public QueryRun(SessionState session, BoundQuery query) {
    this(session, query, "collect");
  }

  /** A run that listeners know as this action. */
  public QueryRun(SessionState session, BoundQuery query, String action) {
    EvaluationContext constants = EvaluationContext.now();
    this.session = session;
    this.settings = session.settings();
    this.schema = query.schema();
    this.startMicros = constants.queryStartMicros();
    RelNode logical = query.relation().node();
    this.outcome = new Outcome(session, this, logical, action);
    Planner planner = new Planner(settings, constants, session.cache()::substitute);
    this.deep = DeepPlans.isDeep(logical, RelNode::getInputs);
    this.plan = step(() -> planner.plan(logical));
  }

  private QueryRun(QueryRun original, PhysicalPlan plan) {
    this.session = original.session;
    this.settings = original.settings;
    this.schema = original.schema;
    this.startMicros = original.startMicros;
    this.deep = original.deep;
    this.plan = plan;
    this.outcome = original.outcome;
  }

  /**
   * The same rows in the same order, still computed by all cores but handed over in one partition.
   */
  public QueryRun inOnePartition() {
    return new QueryRun(
        this,
        new PhysicalPlan(
            new Operator.Apply(new Step.Repartition(List.of(), 1)),
            List.of(plan),
            plan.types(),
            plan.estimatedRows()));
  }

  /** Runs the function on each partition of the result. */
  public <R> List<R> run(PartitionFunction<Batch, R> function) {
    return run(function, Profile.OFF, results -> {});
  }

  /** Like {@link #run(PartitionFunction)}, with a last step that must succeed for the run to. */
  public <R> List<R> run(PartitionFunction<Batch, R> function, Consumer<List<R>> commit) {
    return run(function, Profile.OFF, commit);
  }

  public StructType schema() {
    return schema;
  }

  public List<Row> collect() {
    JavaValues values = new JavaValues(settings.get(Settings.JAVA_TIME));
    return collect(batch -> values.rows(schema, batch));
  }

  /** The whole result as objects; or an error that says what to do, if they would not fit. */
  public <T> List<T> collect(Function<Batch, List<T>> decoder) {
    List<DataType> types = plan.types();
    ResultLimit inTasks = new ResultLimit(settings);
    // A copy keeps no page or dictionary alive that its rows do not need.
    List<List<Batch>> partitions =
        run(
            (batches, task) ->
                Iterators.toList(
                    Iterators.map(
                        batches,
                        batch -> inTasks.admit(BatchBuilder.concatenate(types, List.of(batch))))));
    ResultLimit inDriver = new ResultLimit(settings);
    List<T> objects = new ArrayList<>();
    try {
      partitions.forEach(
          batches ->
              batches.forEach(batch -> objects.addAll(decoder.apply(inDriver.admit(batch)))));
    } catch (OutOfMemoryError e) {
      objects.clear();
      throw ResultLimit.heapExceeded();
    }
    return objects;
  }

  /** The result in order and in bounded memory. The caller closes it, or reads it to its end. */
  public ResultStream stream() {
    QueryReport report = report(Profile.OFF);
    return start(
        report,
        (execution, result) ->
            new ResultStream(session.backend(), execution, report, outcome, result, plan.types()));
  }

  /** Runs all stages but the last, and hands that to a reader, which must close the execution. */
  public <R> R start(BiFunction<Execution, Node<Batch>, R> reader) {
    record Started<R>(Execution execution, R reader) {}
    Started<R> started =
        start(
            report(Profile.OFF),
            (execution, result) -> new Started<>(execution, reader.apply(execution, result)));
    outcome.succeeded(started.execution);
    return started.reader;
  }

  private <R> R start(QueryReport report, BiFunction<Execution, Node<Batch>, R> reader) {
    Execution execution = execution(report);
    try {
      return report.during(() -> reader.apply(execution, step(execution::start)));
    } catch (RuntimeException | Error e) {
      execution.close();
      outcome.failed(e);
      throw e;
    }
  }

  public String explain(SessionCommand.ExplainMode mode) {
    Function<PhysicalPlan, String> notes =
        switch (mode) {
          case SIMPLE, FORMATTED, CODEGEN -> operator -> "";
          case EXTENDED, COST ->
              operator ->
                  String.format(Locale.ROOT, "  (about %,.0f rows)", operator.estimatedRows());
          case ANALYZE -> measure();
        };
    return DeepPlans.call(
        deep, () -> PlanPrinter.print(plan, List.of(schema.fieldNames()), settings, notes));
  }

  private Function<PhysicalPlan, String> measure() {
    Profile profile = Profile.recording();
    run((batches, task) -> Iterators.count(batches), profile, counts -> {});
    return notes(profile);
  }

  private static Function<PhysicalPlan, String> notes(Profile profile) {
    return operator ->
        profile
            .of(operator)
            .map(
                work ->
                    String.format(
                        Locale.ROOT,
                        "  (%,d rows, %.1f ms; expected %,.0f)",
                        work.rows(),
                        work.nanos() / 1e6,
                        operator.estimatedRows()))
            .orElse("  (not run)");
  }

  private <R> List<R> run(
      PartitionFunction<Batch, R> function, Profile profile, Consumer<List<R>> commit) {
    QueryReport report = report(profile);
    Execution execution = execution(report);
    List<R> results;
    try (execution) {
      results =
          report.during(() -> step(() -> session.backend().runJob(execution.start(), function)));
      commit.accept(results);
    } catch (RuntimeException | Error e) {
      outcome.failed(e);
      throw e;
    }
    outcome.succeeded(execution);
    return results;
  }

  /** Work of the driver that recurses along the plan, and that cancelling its jobs stops too. */
  private <R> R step(Supplier<R> work) {
    return session.backend().environment().cancellable(() -> DeepPlans.call(deep, work));
  }

  private QueryReport report(Profile wanted) {
    return new QueryReport(
        session.backend().environment(),
        wanted,
        () ->
            DeepPlans.call(
                deep, () -> PlanPrinter.lines(plan, List.of(schema.fieldNames()), settings)));
  }

  private Execution execution(QueryReport report) {
    Execution execution =
        new Execution(session.backend(), plan, settings, startMicros, report.profile());
    execution.whenClosed(report::end);
    return execution;
  }
}
