package io.enginesql.parser.internal.statement;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Commands on databases. */
public sealed interface NamespaceCommand extends Statement {
  /** CREATE DATABASE. */
  record Create(
      List<String> name,
      boolean ifNotExists,
      @Nullable String comment,
      @Nullable String location,
      Map<String, String> properties)
      implements NamespaceCommand {}

  /** ALTER DATABASE SET PROPERTIES. */
  record SetProperties(List<String> name, Map<String, String> properties)
      implements NamespaceCommand {}

  /** ALTER DATABASE UNSET PROPERTIES. */
  record UnsetProperties(List<String> name, List<String> keys) implements NamespaceCommand {}

  /** ALTER DATABASE SET LOCATION. */
  record SetLocation(List<String> name, String location) implements NamespaceCommand {}

  /** COMMENT ON DATABASE. */
  record SetComment(List<String> name, @Nullable String comment) implements NamespaceCommand {}

  /** DROP DATABASE. */
  record Drop(List<String> name, boolean ifExists, boolean cascade) implements NamespaceCommand {}

  /** USE. */
  record Use(List<String> name) implements NamespaceCommand {}

  /** SET CATALOG. */
  record UseCatalog(String name) implements NamespaceCommand {}
}
