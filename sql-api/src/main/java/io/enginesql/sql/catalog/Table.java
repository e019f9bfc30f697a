package io.enginesql.sql.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A table or view, whose type is MANAGED, EXTERNAL, VIEW or TEMPORARY. */
@SuppressWarnings("ArrayRecordComponent") // Spark's signature.
public record Table(
    String name,
    @Nullable String catalog,
    String[] namespace,
    @Nullable String description,
    String tableType,
    boolean isTemporary)
    implements Serializable {
  /** The name of the database, or null for a temporary view. */
  @Nullable
  public String database() {
    return Descriptions.database(namespace);
  }

  @Override
  public String toString() {
    return "Table["
        + Descriptions.start(name, catalog, database(), description)
        + "tableType='"
        + tableType
        + "', isTemporary='"
        + isTemporary
        + "']";
  }
}
