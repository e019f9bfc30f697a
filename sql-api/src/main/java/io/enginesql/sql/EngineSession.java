package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.core.settings.SettingRules;
import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.Tuple2;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.Commands;
import java.io.Closeable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way into SQL and Datasets. Get one from {@link #builder()}. */
public final class EngineSession implements Closeable {
  private static @Nullable EngineSession defaultSession;

  private final SessionState state;

  private EngineSession(SessionState state) {
    this.state = state;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Runs a command at once. A query is only checked, and runs when its rows are asked for. */
  public Dataset<Row> sql(String text) {
    return new Dataset<>(this, new Commands(state).execute(state.parser().statement(text)));
  }

  public DataFrameReader read() {
    return new DataFrameReader(this);
  }

  public EngineContext sparkContext() {
    return state.context();
  }

  /** Stops the context, and with it all running queries. */
  public void stop() {
    state.context().stop();
  }

  @Override
  public void close() {
    stop();
  }

  SessionState state() {
    return state;
  }

  /** Collects the settings of a session. */
  public static final class Builder {
    private final Map<String, String> settings = new LinkedHashMap<>();

    private Builder() {}

    public Builder master(String master) {
      return config("spark.master", master);
    }

    public Builder appName(String name) {
      return config("spark.app.name", name);
    }

    public Builder config(String key, String value) {
      SettingRules.check(key, value);
      settings.put(key, value);
      return this;
    }

    /**
     * The default session, with these settings applied to it; or a new one, if there is none that
     * runs.
     */
    public EngineSession getOrCreate() {
      synchronized (EngineSession.class) {
        if (defaultSession == null || defaultSession.sparkContext().isStopped()) {
          defaultSession = create();
        } else {
          settings.forEach(defaultSession.state::set);
        }
        return defaultSession;
      }
    }

    /** A new session that shares nothing with any other. */
    public EngineSession create() {
      EngineConf conf =
          new EngineConf()
              .setIfMissing("spark.master", "local[*]")
              .setIfMissing("spark.app.name", "engine-sql");
      settings.forEach(conf::set);
      Map<String, String> all = new HashMap<>();
      for (Tuple2<String, String> setting : conf.getAll()) {
        all.put(setting._1(), setting._2());
      }
      return new EngineSession(new SessionState(new EngineContext(conf), all));
    }
  }
}
