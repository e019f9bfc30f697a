package io.enginesql.sql.internal.encoder;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataType;
import java.io.Serializable;

/**
 * Where in a row a value is read from.
 *
 * @param target the name of the class that the whole row becomes
 * @param path the names that lead to the value, with dots between them
 */
public record Place(String target, String path, SqlSettings settings) implements Serializable {
  Place field(String name) {
    return new Place(target, path.isEmpty() ? name : path + "." + name, settings);
  }

  AnalysisException mismatch(DataType stored, DataType wanted) {
    return new AnalysisException(
        "CANNOT_UP_CAST_DATATYPE",
        this
            + " is "
            + stored.sql()
            + ", but "
            + target
            + " needs "
            + wanted.sql()
            + " there. Cast the column, or choose a type that holds all its values.");
  }

  SqlException unexpectedNull(Class<?> primitive) {
    return new SqlException(
        "NOT_NULL_ASSERT_VIOLATION",
        this
            + " is null, which the "
            + primitive
            + " in "
            + target
            + " cannot hold. Use the boxed type.");
  }

  @Override
  public String toString() {
    return path.isEmpty() ? "The row" : "The field `" + path + "`";
  }
}
