package io.enginesql.sql;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.sql.internal.column.ColumnText;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.command.Commands;
import io.enginesql.sql.internal.command.table.TableCommands;
import io.enginesql.sql.internal.frame.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a Dataset to a table. The last call says what to do; columns are matched by name. */
public final class DataFrameWriterV2<T> {
  private final Frame rows;
  private final List<String> table;
  private final Map<String, String> properties = new LinkedHashMap<>();
  private Options options = Options.NONE;
  private @Nullable String format;
  private List<String> partitionBy = List.of();

  DataFrameWriterV2(Frame rows, String table) {
    this.rows = rows;
    this.table = rows.session().parser().multipartIdentifier(table);
  }

  /** The format of a new table. */
  public DataFrameWriterV2<T> using(String provider) {
    format = provider;
    return this;
  }

  /** Sets an option, whose name ignores case. */
  public DataFrameWriterV2<T> option(String key, String value) {
    options = options.with(key, value);
    return this;
  }

  /** Sets an option, whose name ignores case. */
  public DataFrameWriterV2<T> option(String key, boolean value) {
    return option(key, Boolean.toString(value));
  }

  /** Sets an option, whose name ignores case. */
  public DataFrameWriterV2<T> option(String key, long value) {
    return option(key, Long.toString(value));
  }

  /** Sets an option, whose name ignores case. */
  public DataFrameWriterV2<T> option(String key, double value) {
    return option(key, Double.toString(value));
  }

  /** Sets several options. */
  public DataFrameWriterV2<T> options(Map<String, String> values) {
    values.forEach(this::option);
    return this;
  }

  /** A property of a new table. */
  public DataFrameWriterV2<T> tableProperty(String key, String value) {
    properties.put(key, value);
    return this;
  }

  /** The partition columns of a new table. */
  public DataFrameWriterV2<T> partitionedBy(Column column, Column... more) {
    partitionBy = Lists.map(Columns.nodes(column, more), DataFrameWriterV2::plainName);
    return this;
  }

  /** Fails if the table exists. */
  public void create() {
    create(false, false);
  }

  /** Fails unless the table exists. */
  public void replace() {
    create(true, true);
  }

  /** Makes a table of the rows, in place of any that has the name. */
  public void createOrReplace() {
    create(true, false);
  }

  /** Adds the rows to the table, which must exist. */
  public void append() {
    insert(false, options);
  }

  /** Replaces the partitions for which there are rows. */
  public void overwritePartitions() {
    insert(true, options.with("partitionOverwriteMode", "dynamic"));
  }

  private void create(boolean replace, boolean mustExist) {
    TableClauses clauses =
        new TableClauses(
            format,
            options.asMap(),
            properties,
            partitionBy,
            null,
            List.of(),
            null,
            null,
            null,
            null);
    new TableCommands(rows.session())
        .create(
            new TableCommand.Create(
                table, false, replace, mustExist, false, List.of(), clauses, null),
            rows.query());
  }

  private void insert(boolean overwrite, Options all) {
    new Commands(rows.session())
        .execute(
            new TableCommand.Insert(
                table,
                overwrite,
                all.asMap(),
                PartitionSpec.NONE,
                false,
                true,
                List.of(),
                rows.node()));
  }

  private static String plainName(ExpressionNode column) {
    if (column instanceof ColumnName name && name.parts.size() == 1) {
      return name.parts.get(0);
    } else if (column instanceof ColumnReference reference && reference.fields.isEmpty()) {
      return reference.attribute.name();
    }
    throw new AnalysisException(
        "UNSUPPORTED_FEATURE.TABLE_OPERATION",
        "A table is partitioned by whole columns, not by " + ColumnText.of(column) + ".");
  }
}
