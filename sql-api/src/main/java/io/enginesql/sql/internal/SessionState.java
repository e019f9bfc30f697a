package io.enginesql.sql.internal;

import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.connector.internal.catalog.CatalogProvider;
import io.enginesql.connector.internal.catalog.CatalogStore;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.settings.SettingRules;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.Setting;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.sql.internal.cache.QueryCache;
import io.enginesql.sql.internal.function.Plugins;
import io.enginesql.sql.internal.function.UserFunctions;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.Resolver;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.observe.Listeners;
import io.enginesql.sql.internal.run.OpenExecutions;
import io.enginesql.sql.internal.warehouse.WarehouseCatalog;
import io.enginesql.types.StructType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that one session knows. Safe to use from several threads. */
public final class SessionState {
  private static final Set<String> FIXED_AT_START =
      Set.of(
          Settings.WAREHOUSE.name(),
          "spark.master",
          Settings.JARS.name(),
          Settings.PLUGINS.name(),
          Settings.QUERY_LISTENERS.name());

  private final Shared shared;
  private final TemporaryViews temporaryViews = new TemporaryViews();
  private final OpenExecutions openExecutions = new OpenExecutions();
  private final Listeners listeners = new Listeners();
  private final UserFunctions functions;
  private final SqlSettings initialSettings;
  private volatile SqlSettings settings;

  /** What the sessions of one context have in common. */
  private record Shared(
      EngineContext context,
      Algebra algebra,
      CatalogStore catalog,
      TemporaryViews globalViews,
      QueryCache.Contents cache,
      Plugins plugins) {}

  public SessionState(EngineContext context, Map<String, String> settings) {
    this(
        new Shared(
            context,
            new Algebra(),
            openCatalog(new SqlSettings(settings)),
            new TemporaryViews(),
            new QueryCache.Contents(),
            new Plugins(
                new SqlSettings(settings), Internals.backend(context).environment().localJars())),
        new SqlSettings(settings));
    settings.forEach(SettingRules::check);
  }

  private SessionState(Shared shared, SqlSettings settings) {
    this.shared = shared;
    this.initialSettings = settings;
    this.settings = settings;
    this.functions = new UserFunctions(shared.catalog, shared.plugins, this::currentDatabase);
  }

  /** A session with its own settings and temporary objects, on the same context and catalog. */
  public SessionState newSession() {
    return new SessionState(shared, initialSettings);
  }

  public EngineContext context() {
    return shared.context;
  }

  public Backend backend() {
    return Internals.backend(shared.context);
  }

  public Algebra algebra() {
    return shared.algebra;
  }

  public CatalogStore catalog() {
    return shared.catalog;
  }

  public QueryCache cache() {
    return new QueryCache(this, shared.cache);
  }

  public OpenExecutions openExecutions() {
    return openExecutions;
  }

  public Listeners listeners() {
    return listeners;
  }

  public UserFunctions functions() {
    return functions;
  }

  /** The session's own, with the context's jars and what its Hadoop configuration was given. */
  public SqlSettings settings() {
    SqlSettings own = settings;
    List<String> jars = shared.plugins.jars();
    Map<String, String> hadoop = backend().environment().hadoopChanges();
    if (jars.isEmpty() && hadoop.isEmpty()) {
      return own;
    }
    Map<String, String> values = new HashMap<>(own.values());
    values.putAll(hadoop);
    values.put(Settings.JARS.name(), String.join(",", jars));
    return new SqlSettings(values);
  }

  public String currentDatabase() {
    return settings.get(Settings.CURRENT_DATABASE);
  }

  public ObjectName qualify(List<String> name) {
    return Names.qualify(name, currentDatabase());
  }

  public TemporaryViews temporaryViews() {
    return temporaryViews;
  }

  /** For a session that ends before its context: frees what nobody could name any more. */
  public void uncacheTemporaryViews() {
    for (String name : temporaryViews.names()) {
      temporaryViews.find(name).ifPresent(cache()::forget);
    }
  }

  public TemporaryViews globalViews() {
    return shared.globalViews;
  }

  /** The temporary views among which a name of this form would be. */
  public Optional<TemporaryViews> temporaryViewsFor(List<String> name) {
    boolean global =
        name.size() == 2 && name.get(0).equalsIgnoreCase(TemporaryViews.GLOBAL_DATABASE);
    return global
        ? Optional.of(shared.globalViews)
        : Names.inSession(name).map(own -> temporaryViews);
  }

  public Optional<TemporaryViews.View> temporaryView(List<String> name) {
    return temporaryViewsFor(name).flatMap(views -> views.find(name.get(name.size() - 1)));
  }

  public FileSystem files(String path) {
    return FileSystem.of(path, settings().values());
  }

  public EngineParser parser() {
    return new EngineParser(settings);
  }

  public Resolver resolver() {
    return Resolver.of(this);
  }

  public Binder binder() {
    return resolver().binder();
  }

  /** The value that a setting was given, or else its default. */
  public Optional<String> setting(String name) {
    return Optional.ofNullable(settings.values().get(name))
        .or(() -> Settings.named(name).map(Setting::defaultValue))
        .or(() -> Optional.ofNullable(SettingRules.fixed().get(name)));
  }

  /** Refuses a value that the setting cannot have. */
  public synchronized void set(String name, String value) {
    SettingRules.check(name, value);
    settings = settings.with(name, value);
  }

  /** Like {@link #set}, but also refuses to change what is fixed when the session starts. */
  public void change(String name, String value) {
    if (!setting(name).equals(Optional.of(value))) {
      requireModifiable(name);
    }
    set(name, value);
  }

  public static boolean isModifiable(String name) {
    return !FIXED_AT_START.contains(name);
  }

  /** Goes back to the value that the session started with; for all settings if the name is null. */
  public synchronized void reset(@Nullable String name) {
    if (name == null) {
      settings = initialSettings.with(Settings.CURRENT_DATABASE.name(), currentDatabase());
      return;
    }
    requireModifiable(name);
    Map<String, String> values = new HashMap<>(settings.values());
    values.compute(name, (key, current) -> initialSettings.values().get(key));
    settings = new SqlSettings(values);
  }

  private static void requireModifiable(String name) {
    if (!isModifiable(name)) {
      throw new AnalysisException(
          "CANNOT_MODIFY_STATIC_CONFIG",
          name + " is fixed when the session starts. Give it to the builder, or with --conf.");
    }
  }

  /** A query of rows that the driver holds, boxed as {@link Values} says. */
  public BoundQuery rows(StructType schema, List<? extends List<?>> rows) {
    return binder().scan(MemoryTable.of("rows", schema, rows), List.of());
  }

  private static CatalogStore openCatalog(SqlSettings settings) {
    String wanted = settings.values().getOrDefault("spark.sql.catalogImplementation", "in-memory");
    if (!wanted.equals("in-memory")) {
      for (CatalogProvider provider : ServiceLoader.load(CatalogProvider.class)) {
        if (provider.name().equals(wanted)) {
          return provider.open(settings);
        }
      }
      throw new AnalysisException(
          "CATALOG_NOT_FOUND",
          "The catalog `"
              + wanted
              + "` is not on the class path. That of Hive is in the artifact datasources-hive.");
    }
    String warehouse = settings.get(Settings.WAREHOUSE);
    return new WarehouseCatalog(FileSystem.of(warehouse, settings.values()), warehouse);
  }
}
