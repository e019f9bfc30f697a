package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.ColumnList;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.frame.MissingValues;
import java.util.List;
import java.util.Map;

/**
 * Drops, fills and replaces missing values: nulls, and NaNs in columns of floating-point numbers.
 */
public final class DataFrameNaFunctions {
  private final Dataset<Row> input;
  private final MissingValues missing;

  DataFrameNaFunctions(Dataset<Row> input) {
    this.input = input;
    this.missing = new MissingValues(input.frame());
  }

  /** Drops the rows in which any value is missing. */
  public Dataset<Row> drop() {
    return drop("any");
  }

  /** Drops the rows in which "any" or "all" values are missing. */
  public Dataset<Row> drop(String how) {
    return drop(how, all());
  }

  /** Drops the rows with a null or NaN in any of these columns. */
  public Dataset<Row> drop(String[] names) {
    return drop("any", names);
  }

  /** Drops the rows with a null or NaN in "any" or in "all" of these columns. */
  public Dataset<Row> drop(String how, String[] names) {
    return drop(how, named(names));
  }

  /** Keeps the rows that have at least so many values. */
  public Dataset<Row> drop(int leastPresent) {
    return rows(missing.drop(leastPresent, all()));
  }

  /** Keeps the rows in which at least so many of these columns have a value. */
  public Dataset<Row> drop(int leastPresent, String[] names) {
    return rows(missing.drop(leastPresent, named(names)));
  }

  /** Fills the numeric columns. */
  public Dataset<Row> fill(long value) {
    return rows(missing.fill(value, all()));
  }

  /** Fills the numeric columns. */
  public Dataset<Row> fill(double value) {
    return rows(missing.fill(value, all()));
  }

  /** Fills the columns of strings. */
  public Dataset<Row> fill(String value) {
    return rows(missing.fill(value, all()));
  }

  /** Fills the boolean columns. */
  public Dataset<Row> fill(boolean value) {
    return rows(missing.fill(value, all()));
  }

  /** Fills the gaps in those of the named columns that hold this kind of value. */
  public Dataset<Row> fill(long value, String[] names) {
    return rows(missing.fill(value, named(names)));
  }

  /** Fills the gaps in those of the named columns that hold this kind of value. */
  public Dataset<Row> fill(double value, String[] names) {
    return rows(missing.fill(value, named(names)));
  }

  /** Fills the gaps in those of the named columns that hold this kind of value. */
  public Dataset<Row> fill(String value, String[] names) {
    return rows(missing.fill(value, named(names)));
  }

  /** Fills the gaps in those of the named columns that hold this kind of value. */
  public Dataset<Row> fill(boolean value, String[] names) {
    return rows(missing.fill(value, named(names)));
  }

  /** Fills each named column with its own value, which is cast to the column's type. */
  public Dataset<Row> fill(Map<String, ?> valuesByColumn) {
    return rows(missing.fill(valuesByColumn));
  }

  /** Replaces values in a column, or with "*" in all columns of their kind. */
  public <T> Dataset<Row> replace(String name, Map<T, T> replacements) {
    return replace(new String[] {name}, replacements);
  }

  /** In the named columns, replaces each key of the map with its value. */
  public <T> Dataset<Row> replace(String[] names, Map<T, T> replacements) {
    return rows(missing.replace(named(names), replacements));
  }

  private Dataset<Row> drop(String how, List<ExpressionNode> columns) {
    if (!how.equalsIgnoreCase("any") && !how.equalsIgnoreCase("all")) {
      throw new IllegalArgumentException(
          "Rows are dropped if 'any' or 'all' values are missing, not '" + how + "'.");
    }
    return rows(missing.drop(how.equalsIgnoreCase("any") ? columns.size() : 1, columns));
  }

  private List<ExpressionNode> all() {
    return input.frame().columns();
  }

  private List<ExpressionNode> named(String[] names) {
    return ColumnList.expand(Lists.map(List.of(names), input.frame()::column));
  }

  private Dataset<Row> rows(Frame result) {
    return input.sparkSession().rows(result);
  }
}
