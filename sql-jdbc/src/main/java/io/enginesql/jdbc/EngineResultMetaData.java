package io.enginesql.jdbc;

import io.enginesql.jdbc.internal.JdbcType;
import io.enginesql.types.NumericType;
import io.enginesql.types.StructField;
import java.lang.reflect.Method;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a result. */
final class EngineResultMetaData extends Facade<ResultSetMetaData> {
  private final List<StructField> fields;

  EngineResultMetaData(List<StructField> fields) {
    super(ResultSetMetaData.class);
    this.fields = fields;
  }

  static int position(int column, List<StructField> fields) throws SQLException {
    if (column < 1 || column > fields.size()) {
      throw new SQLException(
          "There is no column " + column + ": the result has " + fields.size() + ".", "07009");
    }
    return column - 1;
  }

  public int getColumnCount() {
    return fields.size();
  }

  @Override
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    StructField field = fields.get(position((Integer) arguments[0], fields));
    JdbcType type = JdbcType.of(field.dataType());
    return switch (method.getName()) {
      case "getColumnName", "getColumnLabel" -> field.name();
      case "getColumnType" -> type.code();
      case "getColumnTypeName" -> field.dataType().sql();
      case "getColumnClassName" -> type.javaClass().getName();
      case "getPrecision" -> type.precision();
      case "getScale" -> type.scale();
      case "getColumnDisplaySize" ->
          type.precision() == 0 || type.precision() == Integer.MAX_VALUE
              ? 255
              : type.precision() + 7;
      case "isNullable" ->
          field.nullable() ? ResultSetMetaData.columnNullable : ResultSetMetaData.columnNoNulls;
      case "isSigned" -> field.dataType() instanceof NumericType;
      case "isCaseSensitive" -> type.javaClass() == String.class;
      case "isReadOnly", "isSearchable" -> true;
      case "isAutoIncrement", "isCurrency", "isWritable", "isDefinitelyWritable" -> false;
      case "getCatalogName", "getSchemaName", "getTableName" -> "";
      default -> super.otherwise(method, arguments);
    };
  }
}
