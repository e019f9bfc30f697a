package io.enginesql.sql.internal;

import io.enginesql.core.Row;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.Execution;
import io.enginesql.exec.Profile;
import io.enginesql.function.eval.EvaluationContext;
import io.enginesql.parser.statement.SessionCommand;
import io.enginesql.planner.Planner;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.physical.Operator;
import io.enginesql.planner.physical.PhysicalPlan;
import io.enginesql.planner.physical.PlanPrinter;
import io.enginesql.planner.step.Step;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** One run of a query: it is planned anew, with the settings and the time of that moment. */
public final class QueryRun {
  private final SessionState session;
  private final SqlSettings settings;
  private final StructType schema;
  private final long startMicros;
  private final PhysicalPlan plan;

  public QueryRun(SessionState session, BoundQuery query) {
    EvaluationContext constants = EvaluationContext.now();
    this.session = session;
    this.settings = session.settings();
    this.schema = query.schema();
    this.startMicros = constants.queryStartMicros();
    this.plan =
        new Planner(settings, constants, session.cache()::substitute).plan(query.relation());
  }

  private QueryRun(QueryRun original, PhysicalPlan plan) {
    this.session = original.session;
    this.settings = original.settings;
    this.schema = original.schema;
    this.startMicros = original.startMicros;
    this.plan = plan;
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
    return run(function, Profile.OFF);
  }

  public List<Row> collect() {
    JavaValues values = new JavaValues(settings.get(Settings.JAVA_TIME));
    StructType rowType = schema;
    List<Row> rows = new ArrayList<>();
    run((batches, task) ->
            Iterators.toList(
                Iterators.flatMap(batches, batch -> values.rows(rowType, batch).iterator())))
        .forEach(rows::addAll);
    return rows;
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
    return PlanPrinter.print(plan, List.of(schema.fieldNames()), settings, notes);
  }

  private Function<PhysicalPlan, String> measure() {
    Profile profile = Profile.recording();
    run((batches, task) -> Iterators.count(batches), profile);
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

  private <R> List<R> run(PartitionFunction<Batch, R> function, Profile profile) {
    try (Execution execution =
        new Execution(session.backend(), plan, settings, startMicros, profile)) {
      return session.backend().runJob(execution.start(), function);
    }
  }
}
