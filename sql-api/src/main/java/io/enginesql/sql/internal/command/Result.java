package io.enginesql.sql.internal.command;

import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that a command answers with, boxed as {@link Values} says. */
record Result(StructType schema, List<List<@Nullable Object>> rows) {
  static Result none() {
    return of(new StructType());
  }

  static Result of(StructType schema) {
    return new Result(schema, new ArrayList<>());
  }

  static Result ofStrings(String... columns) {
    StructType schema = new StructType();
    for (String column : columns) {
      schema = schema.add(column, DataTypes.StringType, column.equals("comment"));
    }
    return of(schema);
  }

  static Result column(String name, Collection<String> values) {
    Result result = ofStrings(name);
    values.forEach(result::add);
    return result;
  }

  static Result settings(Map<String, String> values) {
    Result result = ofStrings("key", "value");
    Secrets.shown(values).forEach(result::add);
    return result;
  }

  Result add(@Nullable Object... row) {
    rows.add(Arrays.asList(row));
    return this;
  }
}
