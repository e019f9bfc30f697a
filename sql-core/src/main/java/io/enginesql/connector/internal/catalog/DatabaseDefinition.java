package io.enginesql.connector.internal.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A database. Its managed tables lie under its location. */
public record DatabaseDefinition(
    String name, String location, @Nullable String comment, Map<String, String> properties) {
  /** The database that always exists. */
  public static final String DEFAULT = "default";
}
