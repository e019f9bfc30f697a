package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.CharColumns;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.types.DataTypes;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the table or view that a command names. */
public record Targets(SessionState session) {
  /** A table or a view, of which temporary ones come first. */
  public TableDefinition tableOrView(List<String> name) {
    return temporary(name).orElseGet(() -> permanent(name));
  }

  /** A temporary view, described as if it were in a database named "" or {@code global_temp}. */
  public Optional<TableDefinition> temporary(List<String> name) {
    ObjectName described =
        new ObjectName(
            Names.inSession(name).isPresent() ? "" : TemporaryViews.GLOBAL_DATABASE,
            name.get(name.size() - 1));
    return session.temporaryView(name).map(view -> view.describe(described));
  }

  /** A table or view with its columns as users are shown them. */
  public TableDefinition described(List<String> name) {
    TableDefinition found = Views.evolved(session.resolver(), tableOrView(name));
    return found.withSchema(
        DataTypes.createStructType(
            Lists.map(List.of(found.schema().fields()), CharColumns::declared)));
  }

  public static AnalysisException notPermanent(TableDefinition view, String command) {
    return new AnalysisException(
        "EXPECT_PERMANENT_VIEW_NOT_TEMP",
        "`" + view.name().name() + "` is a temporary view, which " + command + " does not take.");
  }

  private TableDefinition permanent(List<String> name) {
    ObjectName qualified = session.qualify(name);
    return session.catalog().table(qualified).orElseThrow(() -> CatalogErrors.noTable(qualified));
  }

  public TableDefinition table(List<String> name, String command) {
    TableDefinition found = tableOrView(name);
    if (found.isView()) {
      throw new AnalysisException(
          "EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE",
          "`" + String.join(".", name) + "` is a view, and " + command + " needs a table.");
    }
    return found;
  }

  public Partitions partitions(List<String> name, String command) {
    TableDefinition table = table(name, command);
    return new Partitions(session, table, table.storage());
  }

  /** The rows of a table or view. */
  public BoundQuery read(List<String> name) {
    return session
        .resolver()
        .relation(name, Map.of())
        .orElseThrow(() -> CatalogErrors.noTable(session.qualify(name)));
  }
}
