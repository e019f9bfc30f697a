package io.enginesql.connector;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which table to open.
 *
 * @param paths files, folders or globs; when there are none, the option {@code path} serves
 * @param schema all columns, or null to infer them
 * @param partitionColumns those of the schema that folder names hold; empty to discover them
 * @param declared whether a catalog declares the table: its schema then stands exactly as given,
 *     its path is no glob, and a missing folder holds no rows
 */
public record TableRequest(
    List<String> paths,
    Options options,
    @Nullable StructType schema,
    List<String> partitionColumns,
    boolean declared,
    SqlSettings settings)
    implements Serializable {

  /** A request that leaves the schema and the partitions to be found. */
  public static TableRequest of(List<String> paths, Options options, SqlSettings settings) {
    return new TableRequest(paths, options, null, List.of(), false, settings);
  }
}
