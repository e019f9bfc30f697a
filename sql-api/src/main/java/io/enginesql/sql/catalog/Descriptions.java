package io.enginesql.sql.catalog;

import org.jspecify.annotations.Nullable;

/** Parts of how the catalog's objects print. */
final class Descriptions {
  private Descriptions() {}

  static String optional(String label, @Nullable String value) {
    return value == null ? "" : label + "='" + value + "', ";
  }

  static String start(
      String name,
      @Nullable String catalog,
      @Nullable String database,
      @Nullable String description) {
    return optional("name", name)
        + optional("catalog", catalog)
        + optional("database", database)
        + optional("description", description);
  }

  static @Nullable String database(String @Nullable [] namespace) {
    return namespace == null || namespace.length != 1 ? null : namespace[0];
  }
}
