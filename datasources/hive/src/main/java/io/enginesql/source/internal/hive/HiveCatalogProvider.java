package io.enginesql.source.internal.hive;

import io.enginesql.connector.internal.catalog.CatalogProvider;
import io.enginesql.connector.internal.catalog.CatalogStore;
import io.enginesql.core.settings.SqlSettings;

/** The catalog {@code hive}. */
public final class HiveCatalogProvider implements CatalogProvider {
  @Override
  public String name() {
    return "hive";
  }

  @Override
  public CatalogStore open(SqlSettings settings) {
    return new HiveCatalog(Metastore.of(settings), settings);
  }
}
