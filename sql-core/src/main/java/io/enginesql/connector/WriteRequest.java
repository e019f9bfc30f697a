package io.enginesql.connector;

import io.enginesql.core.SaveMode;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what to write where.
 *
 * @param path the target, or null for the option {@code path} or a source without paths
 * @param schema the columns of the batches, with all partition columns among them, static or not
 * @param staticPartition the values that {@code PARTITION (a = 1)} fixes, by column, each cast to
 *     the column's type and then to a string. An overwrite replaces only partitions that have them
 * @param dynamicOverwrite whether an overwrite replaces only the partitions that get rows; the
 *     option {@code partitionOverwriteMode} goes before it
 */
public record WriteRequest(
    @Nullable String path,
    StructType schema,
    SaveMode mode,
    List<String> partitionColumns,
    Map<String, @Nullable String> staticPartition,
    boolean dynamicOverwrite,
    Options options,
    SqlSettings settings) {}
