package io.enginesql.connector.internal.catalog;

import io.enginesql.core.internal.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table properties in which ANALYZE TABLE leaves its figures. */
public final class StatisticsNotes {
  public static final String PREFIX = "engine.statistics.";

  /** Followed by a partition's folder, or by nothing for the whole table. */
  public static final String SIZE = PREFIX + "size.";

  /** Followed by a column's name. */
  public static final String COLUMN = PREFIX + "column.";

  private StatisticsNotes() {}

  public static String size(long bytes, @Nullable Long rows) {
    return Json.write(Json.object("size_in_bytes", bytes, "num_rows", rows), false);
  }

  /** The figures have the names that DESCRIBE shows. */
  public static String column(Map<String, String> figures) {
    return Json.write(Json.object("figures", figures), false);
  }
}
