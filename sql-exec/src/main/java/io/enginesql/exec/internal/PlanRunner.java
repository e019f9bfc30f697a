package io.enginesql.exec.internal;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.aggregate.Aggregations;
import io.enginesql.exec.internal.aggregate.Observations;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Router;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.join.Joins;
import io.enginesql.exec.internal.scan.RuntimeFilter;
import io.enginesql.exec.internal.scan.Scans;
import io.enginesql.exec.internal.sort.Sorts;
import io.enginesql.exec.internal.stream.Limits;
import io.enginesql.exec.internal.stream.RowNumbers;
import io.enginesql.exec.internal.stream.RowOperators;
import io.enginesql.exec.internal.window.Windows;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.planner.internal.step.ScalarSubqueries;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.Values;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Starts each operator of a plan, inputs first. */
final class PlanRunner {
  private final Stages stages;
  private final Profile profile;
  private final Observations observations;
  private final Map<WorkTable, Flow> workTables;
  private final Set<PhysicalPlan> repeated;
  private final Map<PhysicalPlan, Exchange> sharedResults = new HashMap<>();
  private final Map<PhysicalPlan, Expression> subqueryValues = new HashMap<>();

  PlanRunner(
      Stages stages,
      PhysicalPlan root,
      Profile profile,
      Observations observations,
      Map<WorkTable, Flow> workTables) {
    this.observations = observations;
    this.stages = stages;
    this.profile = profile;
    this.workTables = new HashMap<>(workTables);
    this.repeated = RepeatedPlans.in(root);
  }

  /** The plan's rows, less any that the filters rule out and that were cheap to leave out. */
  Flow run(PhysicalPlan plan, List<RuntimeFilter> filters) {
    Cancellation.check();
    if (!RepeatedPlans.isWorthSharing(plan) || !repeated.contains(plan)) {
      return profile.measure(
          plan,
          stages,
          () ->
              applyAll(start(plan, filters), combinesRows(plan.operator()) ? filters : List.of()));
    }
    Exchange shared = sharedResults.get(plan);
    if (shared == null) {
      shared = stages.materialize(profile.measure(plan, stages, () -> start(plan, List.of())));
      sharedResults.put(plan, shared);
    }
    return applyAll(shared.byMapTask().borrowed(), filters);
  }

  private Flow start(PhysicalPlan plan, List<RuntimeFilter> filters) {
    Operator operator = plan.operator().mapExpressions(this::withSubqueryValues);
    if (operator instanceof Operator.Scan scan) {
      return scan(plan, scan, filters);
    }
    if (operator instanceof Operator.Filter filter) {
      return run(plan.input(0), filters).then("filter", RowOperators.filter(filter.condition()));
    }
    if (operator instanceof Operator.Project project) {
      Flow input =
          run(
              plan.input(0),
              RuntimeFilter.through(
                  filters, column -> RuntimeFilter.columnOf(project.values().get(column))));
      return input.then("project", plan.types(), RowOperators.project(project.values()));
    }
    if (operator instanceof Operator.Join join) {
      return new Joins(stages, plan, join, this::run).run(filters);
    }
    if (operator instanceof Operator.Aggregate aggregate) {
      List<Integer> keys = aggregate.keys();
      return Aggregations.run(
          stages,
          plan,
          aggregate,
          run(
              plan.input(0),
              RuntimeFilter.through(
                  filters, column -> column < keys.size() ? keys.get(column) : -1)));
    }
    if (operator instanceof Operator.Top top) {
      return Sorts.top(stages, run(plan.input(0), List.of()), top.keys(), top.count());
    }
    if (operator instanceof Operator.Apply apply) {
      return apply(plan, apply.step(), filters);
    }
    if (operator instanceof Operator.Union) {
      return Flow.union(Lists.map(plan.inputs(), input -> run(input, filters)));
    }
    if (operator instanceof Operator.With with) {
      return with(plan, with.tables());
    }
    if (operator instanceof Operator.MapPartitions map) {
      PartitionMapper mapper = map.mapper();
      return run(plan.input(0), List.of())
          .then(
              mapper.name(),
              plan.types(),
              (input, scope) -> Batches.map(mapper.map(input, scope.context()), batch -> batch));
    }
    if (operator instanceof Operator.Recurse recurse) {
      return Recursions.run(
          stages,
          recurse,
          run(plan.input(0), List.of()),
          previous -> nextRound(plan.input(1), recurse.recursion().workTable(), previous));
    }
    return Flow.local(plan.types(), stages.query(), List.of());
  }

  private Flow scan(PhysicalPlan plan, Operator.Scan scan, List<RuntimeFilter> filters) {
    Flow rows;
    if (scan.table() instanceof FlowTable table) {
      rows =
          new Flow(
              table.batches(scan.columns(), stages.query().batchRows()),
              plan.types(),
              stages.query(),
              List.of());
    } else if (scan.table() instanceof WorkTable table) {
      int[] columns = scan.columns().stream().mapToInt(Integer::intValue).toArray();
      rows =
          requireNonNull(workTables.get(table))
              .then(
                  "project",
                  plan.types(),
                  (input, scope) -> Batches.map(input, batch -> batch.project(columns)));
    } else {
      return Scans.scan(scan, plan.types(), filters, stages);
    }
    return scan.filters().isEmpty()
        ? rows
        : rows.then("filter", RowOperators.filter(Expressions.and(scan.filters())));
  }

  private Flow apply(PhysicalPlan plan, Step step, List<RuntimeFilter> filters) {
    Flow input =
        run(
            plan.input(0),
            RuntimeFilter.through(
                filters,
                column -> {
                  BitSet only = new BitSet();
                  only.set(column);
                  return column < plan.input(0).width() && step.commutesWithFilterOn(only)
                      ? column
                      : -1;
                }));
    if (step instanceof Step.Sort sort) {
      return sort.global()
          ? Sorts.globally(stages, input, sort.keys())
          : Sorts.withinPartitions(input, sort.keys());
    }
    if (step instanceof Step.Limit limit) {
      return Limits.run(stages, input, limit);
    }
    if (step instanceof Step.Window window) {
      return Windows.run(stages, plan, window, input);
    }
    if (step instanceof Step.Shortlist shortlist) {
      return Windows.shortlist(shortlist, input);
    }
    if (step instanceof Step.Unnest unnest) {
      return input.then("unnest", plan.types(), RowOperators.unnest(unnest));
    }
    if (step instanceof Step.Expand expand) {
      return input.then("expand", plan.types(), RowOperators.expand(expand));
    }
    if (step instanceof Step.Repartition spread) {
      Router router =
          spread.keys().isEmpty() ? Router.roundRobin() : Router.byHash(spread.keys(), 0);
      return stages.exchange(input, router, orDefault(spread.partitions())).byBucket();
    }
    if (step instanceof Step.RepartitionById spread) {
      return stages.exchange(input, Router.byNumber(spread.id()), spread.partitions()).byBucket();
    }
    if (step instanceof Step.NumberRows) {
      return RowNumbers.run(stages, input, plan.types());
    }
    if (step instanceof Step.Compute compute) {
      return input.then("compute", plan.types(), RowOperators.compute(compute));
    }
    if (step instanceof Step.Observe observe) {
      return observations.watch(input, observe);
    }
    if (step instanceof Step.RepartitionByRange spread) {
      return Sorts.byRange(
          stages, stages.materialize(input), spread.keys(), orDefault(spread.partitions()));
    }
    return step instanceof Step.Coalesce coalesce ? input.coalesce(coalesce.partitions()) : input;
  }

  private Flow with(PhysicalPlan plan, List<WorkTable> tables) {
    for (int index = 0; index < tables.size(); index++) {
      Flow rows = stages.materialize(run(plan.input(index), List.of())).byMapTask().borrowed();
      // Unions of shared parts would otherwise double their partitions at every level.
      workTables.put(tables.get(index), rows.coalesce(stages.parallelism()));
    }
    return run(plan.input(tables.size()), List.of());
  }

  private int orDefault(int partitions) {
    return partitions > 0 ? partitions : stages.parallelism();
  }

  /** A round has a runner of its own, since nothing that read the work table may be reused. */
  private Flow nextRound(PhysicalPlan round, WorkTable table, Flow previous) {
    Map<WorkTable, Flow> tables = new HashMap<>(workTables);
    tables.put(table, previous);
    return new PlanRunner(stages, round, profile, observations, tables).run(round, List.of());
  }

  /**
   * Below, a filter may have dropped only some of the rows that it rules out. What such an operator
   * makes of the others, such as half a sum, must not reach an expression that could fail on it.
   */
  private static boolean combinesRows(Operator operator) {
    return operator instanceof Operator.Aggregate
        || (operator instanceof Operator.Join join
            && join.kind() != JoinKind.INNER
            && join.kind() != JoinKind.SEMI)
        || (operator instanceof Operator.Apply apply && apply.step() instanceof Step.Window);
  }

  private static Flow applyAll(Flow input, List<RuntimeFilter> filters) {
    Flow flow = input;
    for (RuntimeFilter filter : filters) {
      flow = flow.then("filter", RowOperators.filter(filter));
    }
    return flow;
  }

  private Expression withSubqueryValues(Expression expression) {
    return Expressions.transform(
        expression,
        part -> {
          if (!(part instanceof Expression.Placeholder placeholder)) {
            return part;
          }
          PhysicalPlan query = (PhysicalPlan) placeholder.payload();
          Expression value = subqueryValues.get(query);
          if (value == null) {
            value = onlyValue(query);
            subqueryValues.put(query, value);
          }
          return value;
        });
  }

  private Expression onlyValue(PhysicalPlan query) {
    Flow rows = stages.gather(run(query, List.of()).then("limit", Limits.range(0, 2)));
    Batch found = BatchBuilder.concatenate(query.types(), stages.collect(rows));
    if (found.size() > 1) {
      throw ScalarSubqueries.tooManyRows();
    }
    DataType type = query.types().get(0);
    return new Expression.Literal(
        found.size() == 0 ? null : Values.get(type, found.column(0).flatten(), 0), type);
  }
}
