package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.stream.Collectors;

/** The groups that the database makes of each part of a table. */
record GroupedTable(JdbcTable rows, List<JdbcReader.Selected> columns, String groupByClause)
    implements Table {
  @Override
  public String name() {
    return columns.stream()
        .map(JdbcReader.Selected::sql)
        .collect(Collectors.joining(", ", rows.name() + groupByClause + " giving ", ""));
  }

  @Override
  public StructType schema() {
    StructType schema = new StructType();
    for (JdbcReader.Selected selected : columns) {
      schema = schema.add(selected.sql(), selected.column().type());
    }
    return schema;
  }

  @Override
  public TableStatistics statistics() {
    int parts = rows.parts().size();
    return groupByClause.isEmpty()
        ? new TableStatistics(parts, (long) parts * schema().defaultSize())
        : rows.statistics();
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    List<JdbcReader.Selected> wanted = request.columns().stream().map(columns::get).toList();
    return rows.queries(wanted, Condition.ALWAYS, groupByClause, request);
  }
}
