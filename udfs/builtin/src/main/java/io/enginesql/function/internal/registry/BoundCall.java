package io.enginesql.function.internal.registry;

import io.enginesql.core.error.Position;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.udf.spi.WithinGroupKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call as it was written, with its arguments bound.
 *
 * @param order the keys of WITHIN GROUP
 */
public record BoundCall(
    String name,
    List<Argument> arguments,
    boolean distinct,
    boolean ignoreNulls,
    List<WithinGroupKey> order,
    SqlSettings settings,
    @Nullable Position position) {

  public BoundCall(
      String name, List<Argument> arguments, SqlSettings settings, @Nullable Position position) {
    this(name, arguments, false, false, List.of(), settings, position);
  }
}
