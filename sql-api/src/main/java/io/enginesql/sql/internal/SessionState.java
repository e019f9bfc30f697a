package io.enginesql.sql.internal;

import io.enginesql.connector.MemoryTable;
import io.enginesql.core.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.EngineParser;
import io.enginesql.planner.algebra.Algebra;
import io.enginesql.planner.binder.Binder;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.types.StructType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that one session knows. Safe to use from several threads. */
public final class SessionState {
  private final EngineContext context;
  private final Algebra algebra = new Algebra();
  private final TemporaryViews temporaryViews = new TemporaryViews();
  private final SqlSettings initialSettings;
  private volatile SqlSettings settings;

  public SessionState(EngineContext context, Map<String, String> settings) {
    this.context = context;
    this.initialSettings = new SqlSettings(settings);
    this.settings = initialSettings;
  }

  public EngineContext context() {
    return context;
  }

  public Backend backend() {
    return Internals.backend(context);
  }

  public SqlSettings settings() {
    return settings;
  }

  public TemporaryViews temporaryViews() {
    return temporaryViews;
  }

  public EngineParser parser() {
    return new EngineParser(settings);
  }

  public Binder binder() {
    return new Binder(algebra, temporaryViews, settings);
  }

  /** Refuses a value that a known setting cannot have. */
  public synchronized void set(String name, String value) {
    Settings.named(name).ifPresent(setting -> setting.parse(value));
    settings = settings.with(name, value);
  }

  /** Goes back to the value that the session started with. */
  public synchronized void reset(String name) {
    Map<String, String> values = new HashMap<>(settings.values());
    values.compute(name, (key, current) -> initialSettings.values().get(key));
    settings = new SqlSettings(values);
  }

  /** A query of rows that the driver holds, boxed as {@link Values} says. */
  public BoundQuery rows(StructType schema, List<? extends List<?>> rows) {
    return binder().scan(MemoryTable.of("rows", schema, rows), List.of());
  }
}
