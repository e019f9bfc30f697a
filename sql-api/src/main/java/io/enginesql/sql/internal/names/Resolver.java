package io.enginesql.sql.internal.names;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.planner.binder.Binder;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.binder.Lookup;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.SessionState;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks names up for the binder.
 *
 * @param database the one that unqualified names belong to
 * @param enclosingViews the views whose queries are being bound, outermost first
 */
public record Resolver(
    SessionState session,
    SqlSettings settings,
    String database,
    Temporaries temporaries,
    List<List<String>> enclosingViews)
    implements Lookup {
  /**
   * How temporary objects count. A permanent view may not use them, and does not see later ones.
   */
  public enum Temporaries {
    VISIBLE,
    REFUSED,
    HIDDEN
  }

  public Binder binder() {
    return new Binder(session.algebra(), this, settings);
  }

  /** The resolver for the query of a view that is being defined or read. */
  public Resolver withinView(
      List<String> view,
      SqlSettings viewSettings,
      String viewDatabase,
      Temporaries viewTemporaries) {
    List<String> key = Lists.map(view, part -> part.toLowerCase(Locale.ROOT));
    if (enclosingViews.contains(key)) {
      throw new AnalysisException(
          "RECURSIVE_VIEW", "The view `" + String.join(".", view) + "` would read itself.");
    }
    return new Resolver(
        session,
        viewSettings,
        viewDatabase,
        viewTemporaries,
        Lists.concat(enclosingViews, List.of(key)));
  }

  @Override
  public Optional<BoundQuery> relation(List<String> name, Map<String, String> options) {
    Optional<TemporaryViews.View> temporary =
        temporaries == Temporaries.HIDDEN ? Optional.empty() : session.temporaryView(name);
    if (temporary.isPresent()) {
      return Optional.of(temporaryView(name, temporary.get()));
    }
    return Names.tryQualify(name, database)
        .flatMap(session.catalog()::table)
        .map(
            table ->
                table.content() instanceof TableDefinition.Storage storage
                    ? binder().scan(open(table, storage, options), table.name().parts())
                    : Views.bind(this, table, table.name().parts(), Temporaries.HIDDEN));
  }

  @Override
  public Collection<String> relationNames() {
    List<TableDefinition> tables =
        session.catalog().database(database).isPresent()
            ? session.catalog().tables(database)
            : List.of();
    return Lists.concat(
        session.temporaryViews().names(), Lists.map(tables, table -> table.name().name()));
  }

  private BoundQuery temporaryView(List<String> name, TemporaryViews.View view) {
    if (temporaries == Temporaries.REFUSED) {
      throw new AnalysisException(
          "INVALID_TEMP_OBJ_REFERENCE",
          "A permanent view or function cannot read the temporary view `"
              + String.join(".", name)
              + "`.");
    }
    return view instanceof TemporaryViews.OfText text
        ? Views.bind(this, text.definition(), name, Temporaries.VISIBLE)
        : ((TemporaryViews.OfPlan) view).query().named(name);
  }

  private Table open(
      TableDefinition table, TableDefinition.Storage storage, Map<String, String> extraOptions) {
    Map<String, String> options = new LinkedHashMap<>(storage.options());
    options.putAll(extraOptions);
    List<String> paths = Stream.ofNullable(storage.location()).toList();
    return TableProviders.named(storage.provider())
        .open(
            new TableRequest(
                paths,
                new Options(options),
                table.schema(),
                storage.partitionColumns(),
                true,
                settings));
  }
}
