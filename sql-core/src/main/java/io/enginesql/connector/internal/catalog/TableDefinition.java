package io.enginesql.connector.internal.catalog;

import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table or a view.
 *
 * @param schema with CHAR and VARCHAR, comments and defaults; partition columns come last
 * @param created in milliseconds since 1970
 */
public record TableDefinition(
    ObjectName name,
    StructType schema,
    Content content,
    @Nullable String comment,
    Map<String, String> properties,
    long created) {
  /** Where the rows come from. */
  public sealed interface Content {}

  /**
   * Rows that a provider stores.
   *
   * @param location null for a source without paths
   * @param managed whether dropping the table deletes its files
   */
  public record Storage(
      String provider,
      @Nullable String location,
      boolean managed,
      Map<String, String> options,
      List<String> partitionColumns)
      implements Content {}

  /**
   * Rows that a query gives.
   *
   * @param database where the query's unqualified names are looked up
   * @param queryColumns for each column of the view, its name in the query's result
   * @param settings those that the query was written under
   * @param schemaBinding BINDING, COMPENSATION, EVOLUTION or TYPE EVOLUTION
   */
  public record View(
      String text,
      String database,
      List<String> queryColumns,
      Map<String, String> settings,
      String schemaBinding)
      implements Content {}

  public boolean isView() {
    return content instanceof View;
  }

  /** The storage of what is known to be a table. */
  public Storage storage() {
    return (Storage) content;
  }

  public TableDefinition withContent(Content newContent) {
    return new TableDefinition(name, schema, newContent, comment, properties, created);
  }

  public TableDefinition withComment(@Nullable String newComment) {
    return new TableDefinition(name, schema, content, newComment, properties, created);
  }

  public TableDefinition withProperties(Map<String, String> newProperties) {
    return new TableDefinition(name, schema, content, comment, newProperties, created);
  }

  public TableDefinition withName(ObjectName newName) {
    return new TableDefinition(newName, schema, content, comment, properties, created);
  }

  public TableDefinition withSchema(StructType newSchema) {
    return new TableDefinition(name, newSchema, content, comment, properties, created);
  }
}
