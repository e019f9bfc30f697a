package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds one aggregation: collects the calls in expressions while it rewrites them to read its
 * result.
 */
final class Aggregator {
  private final BindingContext environment;
  private final Algebra algebra;
  private final BoundQuery input;
  private final Grouping grouping;
  private final List<Column> keyColumns = new ArrayList<>();
  private final Column groupingId;
  private final Map<AggregateCall, Column> calls = new LinkedHashMap<>();

  Aggregator(BindingContext environment, BoundQuery input, Grouping grouping) {
    this.environment = environment;
    this.algebra = environment.algebra();
    this.input = input;
    this.grouping = grouping;
    this.groupingId = algebra.newColumn(DataTypes.LongType, false);
    for (Expression key : grouping.keys()) {
      boolean nullable = key.nullable() || grouping.sets() != null;
      boolean keepsId = key instanceof Column column && input.rows().has(column.index());
      keyColumns.add(
          keepsId
              ? new Column(((Column) key).index(), key.type(), nullable)
              : algebra.newColumn(key.type(), nullable));
    }
  }

  /** The expression over the result of the aggregation. */
  Expression rewrite(Expression expression, SyntaxNode where) {
    return Expressions.replace(
        expression,
        part -> {
          if (Deferred.isAggregate(part)) {
            return calls.computeIfAbsent(Deferred.toCall(part), call -> algebra.newColumn(part));
          }
          if (Deferred.isGroupingFunction(part)) {
            return groupingFunction(part, where);
          }
          int key = grouping.indexOf(part);
          if (key >= 0) {
            return keyColumns.get(key);
          }
          if (part instanceof Column column && input.rows().has(column.index())) {
            throw ungrouped(column, where);
          }
          return null;
        });
  }

  private SqlException ungrouped(Column column, SyntaxNode where) {
    String name =
        input.names().all().stream()
            .filter(attribute -> attribute.id() == column.index())
            .findFirst()
            .map(Attribute::name)
            .orElse("?");
    if (grouping.keys().isEmpty()) {
      return Errors.at(
          where,
          "MISSING_GROUP_BY",
          "The query aggregates all its rows, so `"
              + name
              + "` has no single value. Add GROUP BY, or use an aggregate function such as"
              + " any_value.");
    }
    return Errors.at(
        where,
        "MISSING_AGGREGATION",
        "`"
            + name
            + "` has no single value in a group. Add it to GROUP BY, or use an aggregate function"
            + " such as any_value.");
  }

  private Expression groupingFunction(Expression call, SyntaxNode where) {
    if (grouping.sets() == null) {
      throw Deferred.groupingWithoutSets(where);
    }
    List<Integer> positions = Lists.map(call.children(), grouping::indexOf);
    int keyCount = grouping.keys().size();
    if (Deferred.isGroupingId(call)) {
      if (!positions.isEmpty() && !positions.equals(Lists.range(0, keyCount))) {
        throw Errors.at(
            where,
            "GROUPING_ID_COLUMN_MISMATCH",
            "GROUPING_ID takes all the grouping keys in their order, or no arguments.");
      }
      return keyCount == 0 ? Literal.of(0L) : groupingId;
    }
    if (positions.get(0) < 0) {
      throw Errors.at(
          where, "GROUPING_COLUMN_MISMATCH", "The argument of GROUPING must be a grouping key.");
    }
    Expression bit =
        environment.call(
            "&", where, groupingId, Literal.of(1L << (keyCount - 1 - positions.get(0))));
    Expression grouped = new Expression.Compare(Comparison.EQUAL, bit, Literal.of(0L));
    return Expression.Case.ifElse(
        grouped, new Literal(0L, DataTypes.ByteType), new Literal(1L, DataTypes.ByteType));
  }

  /** The aggregation, with the calls that were met so far. */
  Relation build() {
    Relation rows = input.rows();
    List<Expression> values = grouping.keys();
    List<Column> outputs = keyColumns;
    List<BitSet> sets = grouping.sets();
    if (sets != null && !(values.isEmpty() && sets.size() == 1)) {
      // Keys are computed first, so that each set sees the same value of a random one.
      Map<Column, Expression> computed = new LinkedHashMap<>();
      values.forEach(key -> computed.put(algebra.newColumn(key), key));
      boolean repeats = new HashSet<>(sets).size() < sets.size();
      outputs =
          Lists.concat(
              keyColumns,
              repeats
                  ? List.of(groupingId, algebra.newColumn(DataTypes.IntegerType, false))
                  : List.of(groupingId));
      List<Column> masked = Lists.map(outputs, algebra::newColumn);
      rows =
          algebra.apply(
              algebra.extend(rows, computed),
              expansion(List.copyOf(computed.keySet()), sets, repeats),
              masked);
      values = List.copyOf(masked);
    }
    Map<Column, Expression> keys = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      keys.put(outputs.get(i), values.get(i));
    }
    Map<Column, AggregateCall> aggregates = new LinkedHashMap<>();
    calls.forEach((call, column) -> aggregates.put(column, call));
    return algebra.aggregate(rows, keys, aggregates);
  }

  /** For each set: the keys or nulls, the grouping id and, to keep equal sets apart, its number. */
  private static Step expansion(List<Column> keys, List<BitSet> sets, boolean numbered) {
    List<List<Expression>> variants = new ArrayList<>();
    for (BitSet set : sets) {
      List<Expression> variant = new ArrayList<>();
      long id = 0;
      for (int i = 0; i < keys.size(); i++) {
        variant.add(set.get(i) ? keys.get(i) : Literal.nullOf(keys.get(i).type()));
        id = id << 1 | (set.get(i) ? 0 : 1);
      }
      variant.add(Literal.of(id));
      if (numbered) {
        variant.add(Literal.of(variants.size()));
      }
      variants.add(variant);
    }
    return new Step.Expand(variants);
  }
}
