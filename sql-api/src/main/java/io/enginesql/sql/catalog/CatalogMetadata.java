package io.enginesql.sql.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A catalog. */
public record CatalogMetadata(String name, @Nullable String description) implements Serializable {}
