package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Json;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.parser.internal.statement.TableClauses;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A table's properties are the user's, and under a reserved prefix the engine's notes: buckets and
 * statistics.
 */
public final class TableProperties {

  private static final String OWN = "engine.";
  private static final String LAYOUT = "engine.layout.";
  private static final String BUCKETS = LAYOUT + "buckets";
  private static final String CLUSTER_BY = LAYOUT + "clusterBy";
  private static final Set<String> RESERVED = Set.of("provider", "location", "owner", "external");

  private TableProperties() {}

  /** The user's properties, with secrets hidden. */
  public static Map<String, String> shown(TableDefinition table) {
    Map<String, String> shown = Secrets.shown(table.properties());
    shown.keySet().removeIf(key -> key.startsWith(OWN));
    return shown;
  }

  static void requireSettable(Collection<String> keys) {
    for (String key : keys) {
      if (key.startsWith(OWN) || RESERVED.contains(key)) {
        throw new ParseException(
            "UNSUPPORTED_FEATURE.SET_TABLE_PROPERTY",
            "The table property `" + key + "` is reserved.");
      }
    }
  }

  /**
   * The properties of a new table. Buckets and clustering are recorded, but files are not arranged
   * by them.
   */
  public static Map<String, String> of(TableClauses clauses) {
    requireSettable(clauses.properties().keySet());
    Map<String, String> properties = new TreeMap<>(clauses.properties());
    properties.remove("comment");
    TableClauses.Buckets buckets = clauses.buckets();
    if (buckets != null) {
      properties.put(
          BUCKETS,
          Json.write(
              Json.object(
                  "count",
                  (long) buckets.count(),
                  "columns",
                  buckets.columns(),
                  "sortedBy",
                  buckets.sortedBy()),
              false));
    }
    if (!clauses.clusterBy().isEmpty()) {
      properties.put(
          CLUSTER_BY,
          Json.write(Json.object("columns", Lists.map(clauses.clusterBy(), SqlText::name)), false));
    }
    return properties;
  }

  /** What CREATE TABLE LIKE takes over. */
  static Map<String, String> layout(TableDefinition table) {
    Map<String, String> layout = new TreeMap<>(table.properties());
    layout.keySet().removeIf(key -> !key.startsWith(LAYOUT));
    return layout;
  }

  public static Optional<TableClauses.Buckets> buckets(TableDefinition table) {
    return note(table, BUCKETS)
        .map(
            note ->
                new TableClauses.Buckets(
                    note.texts("columns"), note.texts("sortedBy"), (int) note.number("count")));
  }

  /** The columns of CLUSTER BY, as SQL. */
  public static List<String> clusterBy(TableDefinition table) {
    return note(table, CLUSTER_BY).map(note -> note.texts("columns")).orElse(List.of());
  }

  static Optional<Json.Members> note(TableDefinition table, String key) {
    return Optional.ofNullable(table.properties().get(key))
        .map(text -> Json.Members.of(Json.parse(text)));
  }

  static TableDefinition change(TableDefinition table, Consumer<Map<String, String>> change) {
    Map<String, String> properties = new TreeMap<>(table.properties());
    change.accept(properties);
    return table.withProperties(properties);
  }
}
