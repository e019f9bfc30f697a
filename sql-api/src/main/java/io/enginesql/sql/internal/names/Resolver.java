package io.enginesql.sql.internal.names;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Lookup;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.function.UserFunction;
import io.enginesql.sql.internal.function.UserFunctions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Looks names up for the binder.
 *
 * @param database the one that unqualified names belong to
 * @param enclosing the views and functions whose bodies are being bound, outermost first
 * @param observer is told each definition that a name turns out to stand for
 */
public record Resolver(
    SessionState session,
    SqlSettings settings,
    String database,
    Temporaries temporaries,
    List<Object> enclosing,
    Consumer<Object> observer,
    BoundViews views)
    implements Lookup {
  /**
   * How temporary objects count. A permanent view may not use them, and does not see later ones.
   */
  public enum Temporaries {
    VISIBLE,
    REFUSED,
    HIDDEN
  }

  public static Resolver of(SessionState session) {
    return new Resolver(
        session,
        session.settings(),
        session.currentDatabase(),
        Temporaries.VISIBLE,
        List.of(),
        definition -> {},
        new BoundViews());
  }

  public Binder binder() {
    return new Binder(session.algebra(), this, settings);
  }

  public Resolver observedBy(Consumer<Object> another) {
    return new Resolver(
        session, settings, database, temporaries, enclosing, observer.andThen(another), views);
  }

  /** The resolver for the query of a view that is being defined or read. */
  public Resolver withinView(
      List<String> view,
      SqlSettings viewSettings,
      String viewDatabase,
      Temporaries viewTemporaries) {
    List<String> key = Lists.map(view, part -> part.toLowerCase(Locale.ROOT));
    if (enclosing.contains(key)) {
      throw new AnalysisException(
          "RECURSIVE_VIEW", "The view `" + String.join(".", view) + "` would read itself.");
    }
    return new Resolver(
        session,
        viewSettings,
        viewDatabase,
        viewTemporaries,
        Lists.concat(enclosing, List.of(key)),
        observer,
        enclosing.isEmpty() ? new BoundViews() : views);
  }

  /** The resolver for the body of a function that is being defined or called. */
  public Resolver withinFunction(
      ObjectName function,
      SqlSettings bodySettings,
      String bodyDatabase,
      Temporaries bodyTemporaries) {
    if (enclosing.contains(function)) {
      throw new AnalysisException(
          "CYCLIC_FUNCTION_REFERENCE",
          "The function `" + function.dotted() + "` would call itself.");
    }
    return new Resolver(
        session,
        bodySettings,
        bodyDatabase,
        bodyTemporaries,
        Lists.concat(enclosing, List.of(function)),
        observer,
        enclosing.isEmpty() ? new BoundViews() : views);
  }

  @Override
  public Optional<BoundQuery> relation(List<String> name, Map<String, String> options) {
    Optional<Found> found = find(name, options);
    return options.isEmpty() ? found.map(session.cache()::current) : found.map(Found::query);
  }

  /**
   * A table or view, newly bound.
   *
   * @param key equal for all spellings of the name
   * @param definitions of all that was looked up on the way: while these stay equal, so does the
   *     query's meaning
   */
  public record Found(Object key, BoundQuery query, List<Object> definitions) {}

  public Optional<Found> find(List<String> name, Map<String, String> options) {
    List<Object> definitions = new ArrayList<>();
    Resolver observed = observedBy(definitions::add);
    Optional<TemporaryViews.View> temporary =
        temporaries == Temporaries.HIDDEN ? Optional.empty() : session.temporaryView(name);
    if (temporary.isPresent()) {
      return Optional.of(
          new Found(temporary.get(), observed.temporaryView(name, temporary.get()), definitions));
    }
    return Names.tryQualify(name, database)
        .flatMap(session.catalog()::table)
        .map(table -> new Found(table.name(), observed.permanent(table, options), definitions));
  }

  @Override
  public Optional<Routine> function(List<String> name) {
    UserFunctions functions = session.functions();
    Optional<UserFunction> temporary =
        temporaries == Temporaries.HIDDEN ? Optional.empty() : functions.temporary(name);
    temporary.ifPresent(function -> allowTemporary("function", name));
    Optional<UserFunction> found = temporary.or(() -> functions.lasting(name, database));
    found.ifPresent(observer);
    return found.map(function -> functions.routine(function, this));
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
    allowTemporary("view", name);
    observer.accept(view);
    List<String> own = Names.inSession(name).map(List::of).orElse(name);
    if (view instanceof TemporaryViews.OfText text) {
      return Views.bind(this, text.definition(), own, Temporaries.VISIBLE);
    }
    return (view instanceof TemporaryViews.OfSource source
            ? source.query()
            : ((TemporaryViews.OfPlan) view).query())
        .named(own);
  }

  private void allowTemporary(String kind, List<String> name) {
    if (temporaries == Temporaries.REFUSED) {
      throw new AnalysisException(
          "INVALID_TEMP_OBJ_REFERENCE",
          "A permanent view or function cannot use the temporary "
              + kind
              + " `"
              + String.join(".", name)
              + "`.");
    }
  }

  private BoundQuery permanent(TableDefinition table, Map<String, String> extraOptions) {
    observer.accept(table.withProperties(Map.of()).withComment(null));
    if (!(table.content() instanceof TableDefinition.Storage storage)) {
      return Views.bind(this, table, table.name().parts(), Temporaries.HIDDEN);
    }
    Map<String, String> options = new LinkedHashMap<>(storage.options());
    options.putAll(extraOptions);
    List<String> paths = Stream.ofNullable(storage.location()).toList();
    TableRequest request =
        new TableRequest(
            paths,
            new Options(options),
            table.schema(),
            storage.partitionColumns(),
            true,
            settings);
    return binder().scan(session.catalog().open(table, request), table.name().parts());
  }
}
