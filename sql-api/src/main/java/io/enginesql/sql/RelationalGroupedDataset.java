package io.enginesql.sql;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.GroupingSets;
import io.enginesql.parser.internal.relation.Pivot;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.column.ColumnText;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.frame.Reshaping;
import io.enginesql.sql.internal.typed.KeyedFrame;
import io.enginesql.types.StructField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Dataset with keys, waiting for aggregates. The result has the keys first. */
public final class RelationalGroupedDataset {
  private final Dataset<?> input;
  private final List<ExpressionNode> keys;
  private final GroupingSets.@Nullable Kind sets;
  private final @Nullable Pivoted pivoted;

  /** The column whose values become columns, and those values. */
  record Pivoted(ExpressionNode column, List<ExpressionNode> values) {}

  RelationalGroupedDataset(
      Dataset<?> input,
      List<ExpressionNode> keys,
      GroupingSets.@Nullable Kind sets,
      @Nullable Pivoted pivoted) {
    this.input = input;
    this.keys = keys;
    this.sets = sets;
    this.pivoted = pivoted;
  }

  /** A row of the keys and the aggregates for each group. */
  public Dataset<Row> agg(Column aggregate, Column... more) {
    return aggregate(input.items(Columns.nodes(aggregate, more)));
  }

  /** Aggregates each column with the function of the given name. */
  public Dataset<Row> agg(Map<String, String> functionsByColumn) {
    return aggregate(
        functionsByColumn.entrySet().stream()
            .map(entry -> named(entry.getValue(), entry.getKey()))
            .toList());
  }

  /** The number of rows, in a column {@code count}. */
  public Dataset<Row> count() {
    return agg(functions.count(functions.lit(1)).as("count"));
  }

  /** The sums of the named columns, or of all numeric ones. */
  public Dataset<Row> sum(String... names) {
    return ofNumbers("sum", names);
  }

  /** The means of the named columns, or of all numeric ones. */
  public Dataset<Row> avg(String... names) {
    return ofNumbers("avg", names);
  }

  /** The same as {@link #avg}. */
  public Dataset<Row> mean(String... names) {
    return avg(names);
  }

  /** The least values of the named columns, or of all numeric ones. */
  public Dataset<Row> min(String... names) {
    return ofNumbers("min", names);
  }

  /** The greatest values of the named columns, or of all numeric ones. */
  public Dataset<Row> max(String... names) {
    return ofNumbers("max", names);
  }

  /** Aggregates into a column for each value of the named one. A query finds the values now. */
  public RelationalGroupedDataset pivot(String name) {
    return pivot(input.col(name));
  }

  /** Aggregates into a column for each value of this one. A query finds the values now. */
  public RelationalGroupedDataset pivot(Column column) {
    return pivoted(column, new Reshaping(input.frame()).pivotValues(column.node()));
  }

  /** Aggregates into a column for each of the given values. */
  public RelationalGroupedDataset pivot(String name, List<?> values) {
    return pivot(input.col(name), values);
  }

  /** Aggregates into a column for each of the given values. */
  public RelationalGroupedDataset pivot(Column column, List<?> values) {
    return pivoted(column, Lists.map(values, Calls::literal));
  }

  /** The groups as objects. */
  public <K, V> KeyValueGroupedDataset<K, V> as(Encoder<K> key, Encoder<V> value) {
    return new KeyValueGroupedDataset<>(
        input.sparkSession(), KeyedFrame.byColumns(input.frame(), keys, key, value));
  }

  @Override
  public String toString() {
    return "RelationalGroupedDataset" + Lists.map(keys, ColumnText::of);
  }

  private RelationalGroupedDataset pivoted(Column column, List<ExpressionNode> values) {
    if (sets != null || pivoted != null) {
      throw new UnsupportedOperationException("pivot must follow groupBy directly.");
    }
    return new RelationalGroupedDataset(input, keys, null, new Pivoted(column.node(), values));
  }

  private Dataset<Row> aggregate(List<ExpressionNode> aggregates) {
    Frame frame = input.frame();
    if (pivoted != null) {
      return input
          .sparkSession()
          .rows(
              frame.derive(
                  new Pivot(frame.node(), keys, aggregates, pivoted.column, pivoted.values, null)));
    }
    List<ExpressionNode> values =
        Lists.map(
            keys,
            key -> key instanceof Alias alias && Calls.isWindow(alias.value) ? alias.value : key);
    List<ExpressionNode> groupBy =
        sets == null ? values : List.of(new GroupingSets(sets, values, null));
    return input.sparkSession().rows(frame.aggregate(groupBy, Lists.concat(keys, aggregates)));
  }

  private static ExpressionNode named(String function, String column) {
    String name =
        Map.of("mean", "avg", "average", "avg", "std", "stddev", "size", "count")
            .getOrDefault(function.toLowerCase(Locale.ROOT), function);
    return Calls.function(name, List.of(ColumnNames.node(column)));
  }

  private Dataset<Row> ofNumbers(String function, String[] names) {
    Frame frame = input.frame();
    List<ExpressionNode> columns =
        names.length > 0
            ? Lists.map(List.of(names), frame::column)
            : frame.positions().stream()
                .filter(i -> frame.type(i).kind().isNumeric())
                .map(frame::column)
                .toList();
    for (StructField field : frame.select(columns).schema().fields()) {
      if (!field.dataType().kind().isNumeric()) {
        throw new AnalysisException(
            "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
            "`" + field.name() + "` is not numeric. For other types, use agg.");
      }
    }
    return aggregate(Lists.map(columns, column -> Calls.function(function, List.of(column))));
  }
}
