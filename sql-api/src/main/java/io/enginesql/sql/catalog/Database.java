package io.enginesql.sql.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A database. */
public record Database(
    String name, String catalog, @Nullable String description, String locationUri)
    implements Serializable {
  @Override
  public String toString() {
    return "Database[name='"
        + name
        + "', catalog='"
        + catalog
        + "', "
        + Descriptions.optional("description", description)
        + "path='"
        + locationUri
        + "']";
  }
}
