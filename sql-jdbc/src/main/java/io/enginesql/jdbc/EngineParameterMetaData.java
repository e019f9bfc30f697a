package io.enginesql.jdbc;

import java.lang.reflect.Method;
import java.sql.ParameterMetaData;
import java.sql.SQLException;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/** The parameters of a statement. Each takes its type from its value, so none has one before. */
final class EngineParameterMetaData extends Facade<ParameterMetaData> {
  private final int count;

  EngineParameterMetaData(int count) {
    super(ParameterMetaData.class);
    this.count = count;
  }

  static void requireParameter(int index, int count) throws SQLException {
    if (index < 1 || index > count) {
      throw new SQLException(
          "There is no parameter " + index + ": the statement has " + count + ".", "07009");
    }
  }

  public int getParameterCount() {
    return count;
  }

  @Override
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    requireParameter((Integer) arguments[0], count);
    return switch (method.getName()) {
      case "getParameterType" -> Types.OTHER;
      case "getParameterTypeName" -> "ANY";
      case "getParameterClassName" -> Object.class.getName();
      case "getParameterMode" -> ParameterMetaData.parameterModeIn;
      case "isNullable" -> ParameterMetaData.parameterNullableUnknown;
      case "getPrecision", "getScale" -> 0;
      case "isSigned" -> true;
      default -> super.otherwise(method, arguments);
    };
  }
}
