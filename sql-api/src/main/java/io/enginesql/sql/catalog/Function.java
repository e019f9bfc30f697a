package io.enginesql.sql.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A function. Built-in ones count as temporary. */
@SuppressWarnings("ArrayRecordComponent") // Spark's signature.
public record Function(
    String name,
    @Nullable String catalog,
    String @Nullable [] namespace,
    @Nullable String description,
    @Nullable String className,
    boolean isTemporary)
    implements Serializable {
  /** The name of the database, or null for a built-in or temporary function. */
  @Nullable
  public String database() {
    return Descriptions.database(namespace);
  }

  @Override
  public String toString() {
    return "Function["
        + Descriptions.start(name, catalog, database(), description)
        + "className='"
        + className
        + "', isTemporary='"
        + isTemporary
        + "']";
  }
}
