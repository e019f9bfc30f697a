package io.enginesql.source.internal.jdbc;

import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.spi.TypeKind;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** PostgreSQL. */
final class PostgresDialect extends Dialect {
  @Override
  Map<String, String> driverDefaults() {
    return Map.of(
        "connectTimeout", "20",
        "loginTimeout", "30",
        "socketTimeout", "600",
        "tcpKeepAlive", "true",
        "reWriteBatchedInserts", "true",
        // Lets text go into columns of json, uuid, arrays and enumerations.
        "stringtype", "unspecified");
  }

  @Override
  JdbcColumn column(ResultSetMetaData columns, int index) throws SQLException {
    String name = columns.getColumnLabel(index);
    return switch (columns.getColumnTypeName(index)) {
      case "int2", "smallserial" -> exact(name, DataTypes.ShortType);
      case "oid" -> JdbcColumn.of(name, DataTypes.LongType);
      case "text", "varchar" -> exact(name, DataTypes.StringType);
      case "timestamptz" ->
          new JdbcColumn(name, DataTypes.TimestampType, JdbcColumn.Form.OFFSET, true);
      case "bit", "money", "timetz" -> JdbcColumn.of(name, DataTypes.StringType);
      default -> super.column(columns, index);
    };
  }

  @Override
  boolean isKnown() {
    return true;
  }

  @Override
  String bytewise(String name) {
    return name + " COLLATE \"C\"";
  }

  @Override
  String typeName(StructField field, boolean isKey) {
    return field.dataType().kind() == TypeKind.BINARY ? "BYTEA" : super.typeName(field, isKey);
  }

  @Override
  String limitClause(long rows) {
    return " LIMIT " + rows;
  }

  @Override
  boolean isMissingTable(SQLException failure) {
    return "42P01".equals(failure.getSQLState());
  }

  @Override
  String upsertClause(TableName table, List<String> keys, List<String> columns) {
    return " ON CONFLICT ("
        + quote(keys)
        + ") DO UPDATE SET "
        + columns.stream()
            .map(name -> quote(name) + " = EXCLUDED." + quote(name))
            .collect(Collectors.joining(", "));
  }
}
