package io.enginesql.connector.catalog;

import java.util.List;

/** The name of a table, view or function in a catalog. */
public record ObjectName(String database, String name) {
  /** The only catalog's name in SQL. */
  public static final String CATALOG = "spark_catalog";

  public List<String> parts() {
    return List.of(CATALOG, database, name);
  }

  @Override
  public String toString() {
    return "`" + database + "`.`" + name + "`";
  }
}
