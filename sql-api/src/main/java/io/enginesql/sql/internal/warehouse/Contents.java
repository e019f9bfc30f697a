package io.enginesql.sql.internal.warehouse;

import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** All that a catalog holds at one moment. */
record Contents(
    Map<String, DatabaseDefinition> databases,
    Map<ObjectName, TableDefinition> tables,
    Map<ObjectName, FunctionDefinition> functions) {
  private static final Comparator<ObjectName> BY_NAME =
      Comparator.comparing(ObjectName::database).thenComparing(ObjectName::name);

  static Contents empty() {
    return new Contents(new TreeMap<>(), new TreeMap<>(BY_NAME), new TreeMap<>(BY_NAME));
  }

  /** Contents that others can see never change, so a change works on a copy. */
  Contents copy() {
    Contents copy = empty();
    copy.databases.putAll(databases);
    copy.tables.putAll(tables);
    copy.functions.putAll(functions);
    return copy;
  }
}
