package io.enginesql.planner.internal.optimizer;

import io.enginesql.connector.ColumnFilter;
import io.enginesql.connector.ColumnFilter.Test;
import io.enginesql.connector.Grouping;
import io.enginesql.connector.Grouping.Measure;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.aggregate.CoreAggregates;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.registry.Argument;
import io.enginesql.function.internal.registry.BoundCall;
import io.enginesql.function.internal.registry.Calls;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Project;

/**
 * Hands filters and aggregates to the tables that can give our answer for them, as databases can. A
 * limit then reaches the scan, since no filter is left in its way.
 */
public record SourcePushdown(SqlSettings settings) {
  /**
   * So many digits to spare, in a sum of the largest precision, are what the engine's own sums
   * have.
   */
  private static final int SUM_DIGITS = 10;

  public RelNode rewrite(RelNode original) {
    RelNode node = Rels.mapInputs(original, this::rewrite);
    if (node instanceof Filter filter && filter.getInput() instanceof ScanRel scan) {
      return all(Expressions.conjuncts(Rels.condition(filter)), part -> filter(part, scan))
          .flatMap(scan.source()::filtered)
          .<RelNode>map(table -> new ScanRel(scan.getCluster(), table, scan.columns()))
          .orElse(node);
    }
    return node instanceof Aggregate aggregate ? push(aggregate).orElse(node) : node;
  }

  /** The results for all items, unless one has none. */
  private static <T, R> Optional<List<R>> all(List<T> items, Function<T, Optional<R>> convert) {
    List<R> results = items.stream().flatMap(item -> convert.apply(item).stream()).toList();
    return results.size() == items.size() ? Optional.of(results) : Optional.empty();
  }

  private static Optional<Integer> position(Expression value, ScanRel scan) {
    return value instanceof Expression.Column column
        ? Optional.of(scan.columns().get(column.index()))
        : Optional.empty();
  }

  private static Optional<ColumnFilter> filter(Expression condition, ScanRel scan) {
    Expression positive = condition instanceof Expression.Not not ? not.operand() : condition;
    boolean negated = condition instanceof Expression.Not;
    if (positive instanceof Expression.IsNull test) {
      return filter(test.operand(), negated ? Test.IS_NOT_NULL : Test.IS_NULL, List.of(), scan);
    }
    if (positive instanceof Expression.In in && !in.values().isEmpty()) {
      return filter(in.operand(), negated ? Test.NOT_IN : Test.IN, in.values(), scan);
    }
    if (condition instanceof Expression.Compare compare
        && compare.right() instanceof Expression.Literal literal
        && literal.value() != null) {
      Test test =
          switch (compare.comparison()) {
            case EQUAL, NOT_DISTINCT -> Test.IN;
            case NOT_EQUAL -> Test.NOT_IN;
            case LESS -> Test.LESS;
            case LESS_OR_EQUAL -> Test.LESS_OR_EQUAL;
            case GREATER -> Test.GREATER;
            case GREATER_OR_EQUAL -> Test.GREATER_OR_EQUAL;
          };
      return filter(compare.left(), test, List.of(literal.value()), scan);
    }
    return Optional.empty();
  }

  private static Optional<ColumnFilter> filter(
      Expression operand, Test test, List<Object> values, ScanRel scan) {
    return position(operand, scan).map(column -> new ColumnFilter(column, test, values));
  }

  private Optional<RelNode> push(Aggregate aggregate) {
    RelNode input = aggregate.getInput();
    if (!((input instanceof Project project ? project.getInput() : input)
        instanceof ScanRel scan)) {
      return Optional.empty();
    }
    List<Expression> inputs =
        input instanceof Project project ? Rels.expressions(project) : Rels.columns(scan);
    List<AggregateCall> calls =
        Lists.map(
            Rels.calls(aggregate),
            call -> call.mapExpressions(value -> Rels.inline(value, inputs)));
    Optional<List<Integer>> keys =
        all(Rels.keys(aggregate), key -> position(Rels.inline(key, inputs), scan));
    Optional<List<Measure>> measures = all(calls, call -> measure(call, scan));
    if (keys.isEmpty() || measures.isEmpty() || Rels.width(aggregate) == 0) {
      return Optional.empty();
    }
    return scan.source()
        .grouped(new Grouping(keys.get(), measures.get()))
        .filter(table -> calls.stream().allMatch(this::isBuiltIn))
        .map(table -> new ScanRel(scan.getCluster(), table, Lists.range(0, Rels.width(aggregate))))
        .map(parts -> merge(parts, measures.get(), Rels.types(aggregate)));
  }

  private static Optional<Measure> measure(AggregateCall call, ScanRel scan) {
    if (call.distinct() || !Expression.TRUE.equals(call.filter()) || call.arguments().size() > 1) {
      return Optional.empty();
    }
    String name = call.function().name();
    if (call.arguments().stream()
        .allMatch(value -> value instanceof Expression.Literal && !value.nullable())) {
      return name.equals("count")
          ? Optional.of(new Measure(Grouping.Function.COUNT, Measure.ROWS, DataTypes.LongType))
          : Optional.empty();
    }
    DataType type = call.arguments().get(0).type();
    return position(call.arguments().get(0), scan)
        .flatMap(
            column ->
                switch (name) {
                  case "count" ->
                      Optional.of(new Measure(Grouping.Function.COUNT, column, DataTypes.LongType));
                  case "min" -> Optional.of(new Measure(Grouping.Function.MIN, column, type));
                  case "max" -> Optional.of(new Measure(Grouping.Function.MAX, column, type));
                  case "sum" ->
                      sumType(type).map(sum -> new Measure(Grouping.Function.SUM, column, sum));
                  default -> Optional.empty();
                });
  }

  /** A type that holds the sum exactly. Sums of floating point depend on the order of the rows. */
  private static Optional<DataType> sumType(DataType summand) {
    int widest = DecimalType.MAX_PRECISION();
    if (summand instanceof DecimalType decimal && decimal.precision() + SUM_DIGITS <= widest) {
      return Optional.of(new DecimalType(widest, decimal.scale()));
    }
    return summand.kind().isIntegral() ? Optional.of(new DecimalType(widest, 0)) : Optional.empty();
  }

  /** A user's function may have the same name, and a view's sum another rule for overflows. */
  private boolean isBuiltIn(AggregateCall call) {
    return call.function().equals(CoreAggregates.count())
        || (call.arguments().size() == 1
            && call.function()
                .equals(call(call.function().name(), call.arguments().get(0)).function()));
  }

  private AggregateCall call(String name, Expression argument) {
    BoundCall call = new BoundCall(name, List.of(Argument.of(argument, "")), settings, null);
    return Calls.aggregate(FunctionRegistry.require(name, null), call).value();
  }

  /** The table may give a group in several parts. */
  private RelNode merge(ScanRel parts, List<Measure> measures, List<DataType> types) {
    int keys = types.size() - measures.size();
    List<AggregateCall> calls = new ArrayList<>();
    for (Measure measure : measures) {
      String function =
          switch (measure.function()) {
            case COUNT, SUM -> "sum";
            case MIN -> "min";
            case MAX -> "max";
          };
      calls.add(call(function, Rels.column(parts, keys + calls.size())));
    }
    RelNode merged = Rels.aggregate(parts, Rels.columns(parts, 0, keys), calls);
    return Rels.project(
        merged,
        Lists.map(
            Lists.range(0, types.size()),
            column ->
                Casts.explicit(Rels.column(merged, column), types.get(column), settings, null)));
  }
}
