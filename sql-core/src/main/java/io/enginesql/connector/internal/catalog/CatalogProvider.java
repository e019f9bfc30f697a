package io.enginesql.connector.internal.catalog;

import io.enginesql.core.settings.SqlSettings;

/**
 * A catalog that {@code spark.sql.catalogImplementation} can name, found through {@link
 * java.util.ServiceLoader}.
 */
public interface CatalogProvider {
  String name();

  CatalogStore open(SqlSettings settings);
}
