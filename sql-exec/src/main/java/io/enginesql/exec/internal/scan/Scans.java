package io.enginesql.exec.internal.scan;

import io.enginesql.connector.Domain;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.core.error.SqlException;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the scan of a table, and tells the table what it may skip. */
public final class Scans {
  // More than one, so that a core that is slowed down, as by the JIT compiler, takes a smaller
  // share.
  private static final int TASKS_PER_CORE = 2;

  private Scans() {}

  public static Flow scan(
      Operator.Scan scan, List<DataType> types, List<RuntimeFilter> runtimeFilters, Stages stages) {
    List<Domain> domains = new ArrayList<>();
    scan.filters().forEach(filter -> domain(filter, scan.columns()).ifPresent(domains::add));
    runtimeFilters.forEach(
        filter ->
            filter
                .keys()
                .value()
                .domain(scan.columns().get(filter.column()))
                .ifPresent(domains::add));
    EvaluationContext context = EvaluationContext.atTime(stages.query().startMicros());
    ScanRequest.PartitionFilter partitions =
        values -> mayMatch(scan, types, runtimeFilters, values, context);
    List<Split> splits =
        scan.table()
            .splits(
                new ScanRequest(
                    scan.columns(),
                    domains,
                    partitions,
                    stages.parallelism() * TASKS_PER_CORE,
                    stages.query().batchRows(),
                    runtimeFilters.isEmpty() ? scan.enoughRows() : Long.MAX_VALUE));

    return Flow.of(
        "scan " + scan.table().name(),
        types,
        stages.query(),
        splits.size(),
        List.of(),
        new Splits(splits, types.size(), scan.filters(), runtimeFilters));
  }

  private record Splits(
      List<Split> splits, int width, List<Expression> filters, List<RuntimeFilter> runtimeFilters)
      implements Flow.Source {
    @Override
    public Iterator<Batch> open(int partition, TaskScope scope) {
      return Batches.from(
          new FilteringReader(splits.get(partition), width, filters, runtimeFilters, scope)::next);
    }

    @Override
    public List<String> hosts(int partition) {
      return splits.get(partition).hosts();
    }
  }

  private static Optional<Domain> domain(Expression filter, List<Integer> columns) {
    int column =
        filter.children().isEmpty() ? -1 : RuntimeFilter.columnOf(filter.children().get(0));
    if (column >= 0 && filter instanceof Expression.In in && !in.values().isEmpty()) {
      return Optional.of(
          new Domain(
              columns.get(column),
              Collections.min(in.values(), Values::compare),
              Collections.max(in.values(), Values::compare),
              in.values()));
    }
    if (column < 0
        || !(filter instanceof Expression.Compare compare)
        || !(compare.right() instanceof Expression.Literal literal)
        || literal.value() == null) {
      return Optional.empty();
    }
    Object low = compare.comparison().holds(-1) ? null : literal.value();
    Object high = compare.comparison().holds(1) ? null : literal.value();
    return Optional.of(
        new Domain(
            columns.get(column), low, high, low != null && high != null ? List.of(low) : null));
  }

  /** Tries the filters that read only columns whose values are known. */
  private static boolean mayMatch(
      Operator.Scan scan,
      List<DataType> types,
      List<RuntimeFilter> runtimeFilters,
      Map<Integer, @Nullable Object> values,
      EvaluationContext context) {
    IntPredicate known = column -> values.containsKey(scan.columns().get(column));
    Vector[] columns = new Vector[types.size()];
    Arrays.setAll(
        columns,
        column -> ConstantVector.of(types.get(column), values.get(scan.columns().get(column)), 1));
    Batch row = new Batch(columns, 1);
    Stream<Selector> selectors =
        Stream.concat(
            runtimeFilters.stream()
                .filter(filter -> known.test(filter.column()))
                .map(RuntimeFilter::selector),
            scan.filters().stream()
                .filter(filter -> Expressions.columns(filter).stream().allMatch(known))
                .map(context::selector));
    try {
      return selectors.allMatch(selector -> selector.select(row, new int[1]) == 1);
    } catch (SqlException e) {
      // Whether that is the query's error depends on the filters before it, so the rows decide.
      return true;
    }
  }
}
