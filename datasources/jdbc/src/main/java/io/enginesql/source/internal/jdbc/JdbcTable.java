package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.ColumnFilter;
import io.enginesql.connector.Domain;
import io.enginesql.connector.Grouping;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.AnalysisException;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.Layout;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table or a query of a database. */
record JdbcTable(
    Database database,
    StructType schema,
    List<JdbcColumn> columns,
    List<Condition> parts,
    Condition filter,
    ZoneId zone)
    implements Table {
  /** Counting can take as long as reading, so every table is taken to be fairly large. */
  private static final long ASSUMED_ROWS = 1_000_000;

  static JdbcTable open(Database database, TableRequest request) {
    List<JdbcColumn> found;
    try (Connection connection = database.connect()) {
      JdbcReader.initialize(database, connection);
      found = JdbcColumn.describe(database, connection, database.relation());
    } catch (SQLException e) {
      throw database.failure("read", e);
    }
    List<JdbcColumn> columns = new ArrayList<>();
    StructType schema = request.schema() != null ? request.schema() : infer(database, found);
    for (StructField field : schema.fields()) {
      if (Layout.of(field.dataType()) == Layout.ARRAY
          || Layout.of(field.dataType()) == Layout.STRUCT
          || field.dataType().kind().isAnsiInterval()) {
        throw new AnalysisException(
            "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
            "The source jdbc cannot read `"
                + field.name()
                + "` as "
                + field.dataType().sql()
                + ".");
      }
      columns.add(JdbcColumn.find(found, field.name(), database).as(field.dataType()));
    }
    return new JdbcTable(
        database,
        schema,
        columns,
        Partitioning.conditions(database, found),
        Condition.ALWAYS,
        request.settings().zone());
  }

  private static StructType infer(Database database, List<JdbcColumn> found) {
    Map<String, DataType> custom = new HashMap<>();
    if (database.options().has("customSchema")) {
      for (StructField field :
          StructType.fromDDL(database.options().text("customSchema", "")).fields()) {
        custom.put(JdbcColumn.find(found, field.name(), database).name(), field.dataType());
      }
    }
    StructType schema = new StructType();
    for (JdbcColumn column : found) {
      if (List.of(schema.fieldNames()).contains(column.name())) {
        throw new AnalysisException(
            "COLUMN_ALREADY_EXISTS",
            database.label() + " has two columns named `" + column.name() + "`.");
      }
      schema = schema.add(column.name(), custom.getOrDefault(column.name(), column.type()));
    }
    return schema;
  }

  @Override
  public String name() {
    return "jdbc "
        + database.label()
        + (filter.equals(Condition.ALWAYS) ? "" : " WHERE " + filter.sql());
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(ASSUMED_ROWS, ASSUMED_ROWS * schema.defaultSize());
  }

  @Override
  public Optional<Table> filtered(List<ColumnFilter> filters) {
    return new Pushdown(database, columns)
        .condition(filters)
        .filter(condition -> database.options().flag("pushDownPredicate", true))
        .map(
            condition ->
                new JdbcTable(database, schema, columns, parts, filter.and(condition), zone));
  }

  @Override
  public Optional<Table> grouped(Grouping grouping) {
    Pushdown pushdown = new Pushdown(database, columns);
    return pushdown
        .selection(grouping)
        .filter(selected -> database.options().flag("pushDownAggregate", true))
        .map(selected -> new GroupedTable(this, selected, pushdown.groupByClause(grouping)));
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    Dialect dialect = database.dialect();
    Condition covering = Condition.ALWAYS;
    if (database.options().flag("pushDownPredicate", true)) {
      for (Domain domain : request.domains()) {
        covering = covering.and(Condition.covering(domain, columns.get(domain.column()), dialect));
      }
    }
    List<JdbcReader.Selected> wanted =
        request.columns().stream()
            .map(columns::get)
            .map(column -> new JdbcReader.Selected(dialect.selection(column), column))
            .toList();
    boolean limited =
        request.enoughRows() != Long.MAX_VALUE
            && !wanted.isEmpty()
            && database.options().flag("pushDownLimit", true);
    return queries(
        wanted, covering, limited ? dialect.limitClause(request.enoughRows()) : "", request);
  }

  /** A query for each part. */
  List<Split> queries(
      List<JdbcReader.Selected> wanted, Condition more, String ending, ScanRequest request) {
    List<Split> splits = new ArrayList<>();
    for (Condition part : parts) {
      splits.add(
          new JdbcReader.Query(
              database, wanted, part.and(filter).and(more), ending, zone, request.batchRows()));
    }
    return splits;
  }
}
