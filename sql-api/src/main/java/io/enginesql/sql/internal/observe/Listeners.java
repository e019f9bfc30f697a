package io.enginesql.sql.internal.observe;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.util.ExecutionListenerManager;
import io.enginesql.sql.util.QueryExecutionListener;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The listeners of one session. */
public final class Listeners {
  private final List<Registered> registered = new CopyOnWriteArrayList<>();

  /** A listener, and the session that its queries are said to belong to. */
  record Registered(QueryExecutionListener listener, EngineSession session) {}

  public ExecutionListenerManager managerFor(EngineSession session) {
    return new Manager(session, registered);
  }

  /** Registers a new instance of each class that the session's settings name. */
  public void addConfigured(EngineSession session) {
    SessionState state = SqlInternals.state(session);
    for (String entry : state.settings().get(Settings.QUERY_LISTENERS).split(",", -1)) {
      if (!entry.isBlank()) {
        registered.add(new Registered(create(entry.strip(), state), session));
      }
    }
  }

  List<Registered> all() {
    return registered;
  }

  private static QueryExecutionListener create(String className, SessionState state) {
    try {
      Class<? extends QueryExecutionListener> type =
          Class.forName(className, true, state.backend().environment().taskClassLoader())
              .asSubclass(QueryExecutionListener.class);
      try {
        return type.getConstructor(EngineConf.class).newInstance(state.context().getConf());
      } catch (NoSuchMethodException e) {
        return type.getConstructor().newInstance();
      }
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new EngineException(
          Settings.QUERY_LISTENERS.name()
              + " names "
              + className
              + ", but no QueryExecutionListener can be made of that: "
              + e,
          e);
    }
  }

  private record Manager(EngineSession session, List<Registered> registered)
      implements ExecutionListenerManager {
    @Override
    public void register(QueryExecutionListener listener) {
      registered.add(new Registered(requireNonNull(listener), session));
    }

    @Override
    public void unregister(QueryExecutionListener listener) {
      registered.removeIf(entry -> entry.listener == listener);
    }

    @Override
    public void clear() {
      registered.clear();
    }

    @Override
    public QueryExecutionListener[] listListeners() {
      return registered.stream().map(Registered::listener).toArray(QueryExecutionListener[]::new);
    }
  }
}
