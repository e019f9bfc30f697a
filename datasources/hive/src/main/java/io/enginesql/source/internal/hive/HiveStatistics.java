package io.enginesql.source.internal.hive;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.internal.catalog.StatisticsNotes;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.internal.Json;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Statistics, which the metastore keeps in Spark's properties or Hive's, and a definition in the
 * notes that ANALYZE TABLE makes.
 *
 * @param parameters those of a table or of a partition
 */
record HiveStatistics(Map<String, String> parameters) {
  private static final String SPARK = "spark.sql.statistics.";
  private static final String SPARK_COLUMN = SPARK + "colStats.";

  /** While the first is there, Hive answers some queries from its figures alone. */
  private static final List<String> OF_HIVE =
      List.of("COLUMN_STATS_ACCURATE", "numRows", "rawDataSize");

  /** Spark's name for each of ours. */
  private static final Map<String, String> FIGURES =
      Map.of(
          "min", "min",
          "max", "max",
          "num_nulls", "nullCount",
          "distinct_count", "distinctCount",
          "avg_col_len", "avgLen",
          "max_col_len", "maxLen");

  static boolean isFigure(String name) {
    return OF_HIVE.contains(name) || name.matches("totalSize|numFiles(ErasureCoded)?");
  }

  /** Hive notes a count of 0 or -1 for rows that nobody has counted. */
  Optional<Long> rows() {
    return number(SPARK + "numRows").or(() -> number("numRows").filter(count -> count > 0));
  }

  private Optional<Long> bytes() {
    return number(SPARK + "totalSize").or(() -> rows().flatMap(counted -> number("totalSize")));
  }

  private Optional<Long> number(String name) {
    return Optional.ofNullable(parameters.get(name))
        .filter(text -> text.matches("\\d{1,18}"))
        .map(Long::valueOf);
  }

  ColumnStatistics of(StructField column) {
    String prefix = SPARK_COLUMN + column.name() + ".";
    Function<String, @Nullable Long> bound =
        name -> {
          String text = parameters.getOrDefault(prefix + name, "");
          return column.dataType().kind().isIntegral() && text.matches("-?\\d{1,18}")
              ? Long.valueOf(text)
              : null;
        };
    double nulls = number(prefix + "nullCount").orElse(0L);
    return number(prefix + "distinctCount")
        .map(
            distinct ->
                new ColumnStatistics(
                    bound.apply("min"),
                    bound.apply("max"),
                    distinct,
                    Math.min(1, nulls / Math.max(1, rows().orElse(Long.MAX_VALUE)))))
        .orElse(ColumnStatistics.UNKNOWN);
  }

  /** The figures as properties of a definition. */
  Map<String, String> notes(StructType schema) {
    Map<String, String> notes = new HashMap<>();
    bytes()
        .ifPresent(
            bytes ->
                notes.put(StatisticsNotes.SIZE, StatisticsNotes.size(bytes, rows().orElse(null))));
    for (String column : schema.fieldNames()) {
      Map<String, String> figures = new TreeMap<>();
      FIGURES.forEach(
          (ours, sparks) ->
              figures.compute(
                  ours, (name, none) -> parameters.get(SPARK_COLUMN + column + "." + sparks)));
      if (!figures.isEmpty()) {
        notes.put(StatisticsNotes.COLUMN + column, StatisticsNotes.column(figures));
      }
    }
    return notes;
  }

  /** Whether a property of a definition is one that {@link #notes} gives. */
  static boolean isNote(String name) {
    return name.equals(StatisticsNotes.SIZE) || name.startsWith(StatisticsNotes.COLUMN);
  }

  /** Records the notes that differ from what {@link #notes} gave. */
  void update(TableDefinition old, TableDefinition table) {
    String size = table.properties().get(StatisticsNotes.SIZE);
    if (!Objects.equals(size, old.properties().get(StatisticsNotes.SIZE))) {
      setSize(size);
    }
    for (StructField column : table.schema().fields()) {
      String note = table.properties().get(StatisticsNotes.COLUMN + column.name());
      if (!Objects.equals(note, old.properties().get(StatisticsNotes.COLUMN + column.name()))) {
        setColumn(
            column, note == null ? Map.of() : Json.Members.of(Json.parse(note)).textMap("figures"));
      }
    }
  }

  void setSize(@Nullable String note) {
    parameters.keySet().removeAll(List.of(SPARK + "totalSize", SPARK + "numRows"));
    if (note == null) {
      parameters.keySet().removeAll(OF_HIVE);
      return;
    }
    Json.Members size = Json.Members.of(Json.parse(note));
    parameters.put(SPARK + "totalSize", Long.toString(size.number("size_in_bytes")));
    if (size.values().get("num_rows") != null) {
      parameters.put(SPARK + "numRows", Long.toString(size.number("num_rows")));
    }
  }

  private void setColumn(StructField column, Map<String, String> figures) {
    String prefix = SPARK_COLUMN + column.name() + ".";
    Stream.concat(FIGURES.values().stream(), Stream.of("version"))
        .forEach(name -> parameters.remove(prefix + name));
    TypeKind kind = column.dataType().kind();
    // Spark spells the bounds of other types in its own way, and fails on any other.
    boolean withBounds =
        kind.isIntegral()
            || kind == TypeKind.DECIMAL
            || kind == TypeKind.BOOLEAN
            || kind == TypeKind.DATE
            || kind.isFloatingPoint();
    figures.forEach(
        (name, value) -> {
          if (FIGURES.containsKey(name) && (withBounds || !name.matches("min|max"))) {
            parameters.put(prefix + FIGURES.get(name), value);
            parameters.put(prefix + "version", "2");
          }
        });
  }

  /** Removes all that describes rows which have changed, and returns whether there was any. */
  boolean forget() {
    return parameters.keySet().removeIf(name -> name.startsWith(SPARK) || OF_HIVE.contains(name));
  }
}
