package io.enginesql.sql.internal.names;

import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** Views that are kept in memory: those of one session, or the global ones of a context. */
public final class TemporaryViews {
  /** The database under which global temporary views are named. */
  public static final String GLOBAL_DATABASE = "global_temp";

  private final Map<String, View> views =
      new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * A view of a Dataset or a source keeps its plan. A view of SQL keeps its text, and follows what
   * that names.
   */
  public sealed interface View {
    TableDefinition describe(ObjectName name);
  }

  public record OfPlan(BoundQuery query) implements View {
    @Override
    public TableDefinition describe(ObjectName name) {
      TableDefinition.View noText = new TableDefinition.View("", "", List.of(), Map.of(), "");
      return new TableDefinition(name, query.declaredSchema(), noText, null, Map.of(), 0);
    }
  }

  /** A view of a data source, which rows can be inserted into. */
  public record OfSource(BoundQuery query, TableDefinition.Storage storage) implements View {
    @Override
    public TableDefinition describe(ObjectName name) {
      return new OfPlan(query).describe(name);
    }
  }

  public record OfText(TableDefinition definition) implements View {
    @Override
    public TableDefinition describe(ObjectName name) {
      return definition.withName(name);
    }
  }

  /** The only part of a new view's name. */
  public static String simpleName(List<String> parts) {
    if (parts.size() > 1) {
      throw new AnalysisException(
          "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
          "The name of a temporary view has one part, unlike " + String.join(".", parts) + ".");
    }
    return parts.get(0);
  }

  public void create(String name, View view, boolean replace) {
    if (replace) {
      views.put(name, view);
    } else if (views.putIfAbsent(name, view) != null) {
      throw new AnalysisException(
          "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
          "The temporary view `" + name + "` exists already. Add OR REPLACE to replace it.");
    }
  }

  public Optional<View> find(String name) {
    return Optional.ofNullable(views.get(name));
  }

  /** Returns whether there was such a view. */
  public boolean drop(String name) {
    return views.remove(name) != null;
  }

  public List<String> names() {
    return List.copyOf(views.keySet());
  }

  /** All the views, as if they were in a database of that name. */
  public List<TableDefinition> describe(String database) {
    return views.entrySet().stream()
        .map(
            view ->
                view.getValue()
                    .describe(new ObjectName(database, view.getKey().toLowerCase(Locale.ROOT))))
        .toList();
  }
}
