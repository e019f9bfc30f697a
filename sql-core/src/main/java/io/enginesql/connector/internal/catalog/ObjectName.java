package io.enginesql.connector.internal.catalog;

import java.util.List;

/** The name of a table, view or function in a catalog. */
public record ObjectName(String database, String name) {
  /** The only catalog's name in SQL. */
  public static final String CATALOG = "spark_catalog";

  public List<String> parts() {
    return List.of(CATALOG, database, name);
  }

  /** Whether this stands for a temporary object, whose database is "" or {@code global_temp}. */
  public boolean isTemporary() {
    return database.isEmpty() || database.equals("global_temp");
  }

  /** The whole name without quotes, as listings show it. */
  public String dotted() {
    return database.isEmpty() ? name : String.join(".", parts());
  }

  @Override
  public String toString() {
    return "`" + database + "`.`" + name + "`";
  }
}
