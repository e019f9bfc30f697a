package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.statement.Alteration;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Changes the columns of a table in the ways that leave its files meaning what they did. */
record ColumnChanges(SessionState session, TableDefinition table) {
  StructType apply(Alteration alteration) {
    List<StructField> fields = new ArrayList<>(List.of(table.schema().fields()));
    if (alteration instanceof Alteration.AddColumns add) {
      add.columns().forEach(column -> fields.add(added(column)));
    } else if (alteration instanceof Alteration.ChangeColumns changes) {
      Set<Integer> seen = new HashSet<>();
      for (Alteration.ColumnChange change : changes.changes()) {
        int index = indexOf(change.path());
        if (!seen.add(index)) {
          throw new AnalysisException(
              "NOT_SUPPORTED_CHANGE_SAME_COLUMN",
              "One command cannot change `" + fields.get(index).name() + "` twice.");
        }
        fields.set(index, changed(fields.get(index), change));
      }
    } else {
      throw unsupported("rename, replace or drop columns");
    }
    return new ColumnDefinitions(session)
        .partitionsLast(DataTypes.createStructType(fields), table.storage().partitionColumns());
  }

  private StructField added(ColumnDefinition column) {
    if (column.path().size() > 1 || !column.nullable()) {
      throw unsupported("add a nested or NOT NULL column");
    }
    if (column.defaultValue() != null && Statistics.hasRows(session, table)) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "The rows that "
              + table.name()
              + " has cannot get a default. Add the column, then SET DEFAULT for later rows.");
    }
    // As in Spark, FIRST and AFTER count for nothing: some formats know columns only by position.
    return new ColumnDefinitions(session).toField(column);
  }

  private int indexOf(List<String> path) {
    ColumnDefinitions columns = new ColumnDefinitions(session);
    int index = columns.require(table, path.get(0), "UNRESOLVED_COLUMN.WITH_SUGGESTION");
    if (path.size() > 1) {
      throw unsupported("change a nested field");
    }
    if (columns.indexOf(table.storage().partitionColumns(), path.get(0)) >= 0) {
      throw new AnalysisException(
          "CANNOT_ALTER_PARTITION_COLUMN",
          "The partition column `" + path.get(0) + "` cannot be changed.");
    }
    return index;
  }

  private StructField changed(StructField field, Alteration.ColumnChange change) {
    if (change.place() != null || (change.nullable() != null && field.nullable())) {
      throw unsupported("move a column, or change whether it may be null");
    }
    if (change.type() != null
        && !change.type().catalogString().equalsIgnoreCase(field.dataType().catalogString())) {
      throw new AnalysisException(
          "NOT_SUPPORTED_CHANGE_COLUMN",
          "The files hold `"
              + field.name()
              + "` as "
              + field.dataType().sql()
              + ", so it cannot become "
              + change.type().sql()
              + ".");
    }
    StructField changed =
        new StructField(
            field.name(),
            field.dataType(),
            Objects.requireNonNullElse(change.nullable(), field.nullable()),
            field.metadata());
    if (change.comment() != null) {
      changed = changed.withComment(change.comment());
    }
    return change.dropDefault() || change.newDefault() != null
        ? new ColumnDefinitions(session).withDefault(changed, change.newDefault())
        : changed;
  }

  private AnalysisException unsupported(String action) {
    return new AnalysisException(
        "UNSUPPORTED_FEATURE.TABLE_OPERATION",
        "ALTER TABLE cannot "
            + action
            + ". Make a new table from "
            + table.name()
            + " with CREATE TABLE AS SELECT.");
  }
}
