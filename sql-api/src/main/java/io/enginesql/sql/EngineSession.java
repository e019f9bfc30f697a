package io.enginesql.sql;

import io.enginesql.connector.RangeTable;
import io.enginesql.core.Row;
import io.enginesql.core.compat.Option;
import io.enginesql.core.internal.settings.SettingRules;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.sql.catalog.Catalog;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SessionBase;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.command.Commands;
import io.enginesql.sql.internal.command.Statements;
import io.enginesql.sql.internal.encoder.Codecs;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.typed.TypedFrame;
import io.enginesql.sql.util.ExecutionListenerManager;
import io.enginesql.types.StructType;
import java.io.Closeable;
import java.lang.reflect.Array;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way into SQL and Datasets. Get one from {@link #builder()}. Safe to use from several threads.
 */
public final class EngineSession extends SessionBase implements Closeable {
  private static final long serialVersionUID = 1;
  private static final ThreadLocal<@Nullable EngineSession> ACTIVE = new InheritableThreadLocal<>();
  private static final AtomicReference<@Nullable EngineSession> DEFAULT = new AtomicReference<>();

  private EngineSession(SessionState state) {
    super(state);
  }

  private static EngineSession of(SessionState state) {
    EngineSession session = new EngineSession(state);
    state.listeners().addConfigured(session);
    return session;
  }

  /** Starts to collect the settings of a session. */
  public static Builder builder() {
    return new Builder();
  }

  /** The session of this thread, unless it has stopped. */
  public static Option<EngineSession> getActiveSession() {
    return ifRunning(ACTIVE.get());
  }

  /** The session that {@code getOrCreate} gives to threads that have no active one. */
  public static Option<EngineSession> getDefaultSession() {
    return ifRunning(DEFAULT.get());
  }

  /** Makes it the session of this thread, and of the threads that it starts. */
  public static void setActiveSession(EngineSession session) {
    ACTIVE.set(session);
  }

  /** Makes it the session of the threads that have no active one. */
  public static void setDefaultSession(EngineSession session) {
    DEFAULT.set(session);
  }

  /** Lets this thread use the default session again. */
  public static void clearActiveSession() {
    ACTIVE.remove();
  }

  /** Forgets the default session, which keeps running. */
  public static void clearDefaultSession() {
    DEFAULT.set(null);
  }

  /** The active session, or else the default one. */
  public static EngineSession active() {
    return current()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No session is running. Get one from EngineSession.builder()."));
  }

  /** Runs a command at once. A query is only checked, and runs when its rows are asked for. */
  public Dataset<Row> sql(String text) {
    return sql(text, Map.of());
  }

  /**
   * Like {@link #sql(String)}, with a constant or a Column for each {@code :name}. Values never
   * become SQL text.
   */
  public Dataset<Row> sql(String text, Map<String, ?> arguments) {
    return rows(Statements.execute(state(), text, arguments, List.of()));
  }

  /** Like {@link #sql(String)}, with an array of a constant or a Column for each {@code ?}. */
  public Dataset<Row> sql(String text, Object arguments) {
    if (!arguments.getClass().isArray()) {
      throw new IllegalArgumentException(
          "The arguments of a statement are an array or a Map, not a "
              + arguments.getClass().getName()
              + ".");
    }
    List<?> values =
        IntStream.range(0, Array.getLength(arguments))
            .mapToObj(i -> Array.get(arguments, i))
            .toList();
    return rows(Statements.execute(state(), text, Map.of(), values));
  }

  /** A table or view, whose name is written as in SQL. */
  public Dataset<Row> table(String name) {
    return read().table(name);
  }

  /** Starts to open files, a table or an outside system. */
  public DataFrameReader read() {
    return new DataFrameReader(this);
  }

  /** The numbers from 0 up to but not including the end, in a column {@code id}. */
  public Dataset<Long> range(long end) {
    return range(0, end);
  }

  /** The numbers from the start up to but not including the end. */
  public Dataset<Long> range(long start, long end) {
    return range(start, end, 1);
  }

  /** The numbers from the start towards the end, which is left out, in steps. */
  public Dataset<Long> range(long start, long end, long step) {
    return range(start, end, step, sparkContext().defaultParallelism());
  }

  /** Like {@link #range(long, long, long)}, in so many partitions. */
  public Dataset<Long> range(long start, long end, long step, int partitions) {
    return new Dataset<>(
        this, Frame.scan(state(), new RangeTable(start, end, step, partitions)), Encoders.LONG());
  }

  /** No rows and no columns. */
  public Dataset<Row> emptyDataFrame() {
    return emptyDataFrame(new StructType());
  }

  /** No rows, with these columns. */
  public Dataset<Row> emptyDataFrame(StructType schema) {
    return createDataFrame(List.of(), schema);
  }

  /** No objects. */
  public <T> Dataset<T> emptyDataset(Encoder<T> encoder) {
    return createDataset(List.of(), encoder);
  }

  /** A copy of the objects. */
  public <T> Dataset<T> createDataset(List<T> objects, Encoder<T> encoder) {
    return new Dataset<>(
        this, TypedFrame.local(state(), objects, ObjectEncoder.of(encoder)), encoder);
  }

  /** The objects of an RDD, which is computed with each query. */
  public <T> Dataset<T> createDataset(RDD<T> objects, Encoder<T> encoder) {
    return new Dataset<>(
        this, TypedFrame.ofRdd(state(), objects, ObjectEncoder.of(encoder)), encoder);
  }

  /** A copy of the rows, which must fit the schema. */
  public Dataset<Row> createDataFrame(List<Row> rows, StructType schema) {
    return createDataset(rows, Encoders.row(schema)).toDF();
  }

  /** The rows of an RDD, which must fit the schema. */
  public Dataset<Row> createDataFrame(RDD<Row> rows, StructType schema) {
    return createDataset(rows, Encoders.row(schema)).toDF();
  }

  /** A row for each bean or record. */
  public Dataset<Row> createDataFrame(List<?> objects, Class<?> type) {
    return rows(TypedFrame.local(state(), objects, new ObjectEncoder<>(Codecs.ofClass(type))));
  }

  /** A row for each bean or record. */
  public Dataset<Row> createDataFrame(RDD<?> objects, Class<?> type) {
    return rows(TypedFrame.ofRdd(state(), objects, new ObjectEncoder<>(Codecs.ofClass(type))));
  }

  /** The settings of this session. */
  public RuntimeConfig conf() {
    return new RuntimeConfig(state());
  }

  /** The databases, tables, views and functions. */
  public Catalog catalog() {
    return new Catalog(this) {};
  }

  /** Registers functions for this session. */
  public UDFRegistration udf() {
    return new UDFRegistration(state());
  }

  /** The listeners that hear of each action of this session. */
  public ExecutionListenerManager listenerManager() {
    return state().listeners().managerFor(this);
  }

  /** The context that runs this session's queries, and makes RDDs. */
  public EngineContext sparkContext() {
    return state().context();
  }

  /** This session under the older entry point. */
  public SQLContext sqlContext() {
    return new SQLContext(this);
  }

  /** The version of Spark whose behaviour the engine follows. */
  public String version() {
    return sparkContext().version();
  }

  /**
   * A session with its own settings, temporary views and functions, on the same context, catalog
   * and cache.
   */
  public EngineSession newSession() {
    return of(state().newSession());
  }

  /** Adds a local jar, as ADD JAR does. */
  public void addArtifact(String path) {
    new Commands(state()).execute(new SessionCommand.AddResources("JAR", List.of(path)));
  }

  /** The same as {@link #addArtifact(String)}. */
  public void addArtifact(URI location) {
    addArtifact(location.toString());
  }

  /** Adds local jars, as ADD JAR does. */
  public void addArtifacts(URI... locations) {
    Stream.of(locations).forEach(this::addArtifact);
  }

  /** Tags the queries that this thread runs from now on. */
  public void addTag(String tag) {
    sparkContext().addJobTag(tag);
  }

  /** Stops giving the tag to this thread's queries. */
  public void removeTag(String tag) {
    sparkContext().removeJobTag(tag);
  }

  /** The tags that this thread's queries get. */
  public Set<String> getTags() {
    return sparkContext().getJobTags();
  }

  /** Stops tagging this thread's queries. */
  public void clearTags() {
    sparkContext().clearJobTags();
  }

  /** Cancels the running jobs of the context that have the tag. */
  public void interruptTag(String tag) {
    sparkContext().cancelJobsWithTag(tag);
  }

  /** Whether the session has not been stopped. */
  public boolean isUsable() {
    return !sparkContext().isStopped();
  }

  /**
   * Stops the context, and with it all its sessions and queries. No thread or temporary file stays.
   */
  public void stop() {
    sparkContext().stop();
    DEFAULT.compareAndSet(this, null);
    if (equals(ACTIVE.get())) {
      ACTIVE.remove();
    }
  }

  /** The same as {@link #stop}. */
  @Override
  public void close() {
    stop();
  }

  /** The functions that stand for tables. */
  public TableValuedFunction tvf() {
    return new TableValuedFunction(this);
  }

  /** Does some work with this as the thread's active session. */
  public <T> T withActive(Supplier<T> work) {
    EngineSession previous = ACTIVE.get();
    ACTIVE.set(this);
    try {
      return work.get();
    } finally {
      ACTIVE.set(previous);
    }
  }

  /** Does some work, and prints how long it took. */
  public <T> T time(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    System.out.println(
        "Time taken: " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms");
    return result;
  }

  SessionState state() {
    return SqlInternals.state(this);
  }

  /** A query of any session of this one's context, as a query of this one. */
  Frame own(Frame frame) {
    return new Frame(state(), new Frame(state(), frame.node()).nodeOf(frame));
  }

  Dataset<Row> rows(Frame frame) {
    return new Dataset<>(this, frame, null);
  }

  /** For SQL text in a Column, which belongs to no session. */
  static EngineParser activeParser() {
    return current()
        .map(session -> session.state().parser())
        .orElseGet(() -> new EngineParser(SqlSettings.DEFAULTS));
  }

  private static Optional<EngineSession> current() {
    return Optional.ofNullable(getActiveSession().orNull())
        .or(() -> Optional.ofNullable(getDefaultSession().orNull()));
  }

  private static Option<EngineSession> ifRunning(@Nullable EngineSession session) {
    return new Option<>(session != null && session.isUsable() ? session : null);
  }

  /** Collects the settings of a session. */
  public static final class Builder {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private @Nullable EngineContext context;

    private Builder() {}

    /** Where queries run, such as {@code local[4]}. The default is all cores of this machine. */
    public Builder master(String master) {
      return config("spark.master", master);
    }

    /** The name in logs and on the web pages. */
    public Builder appName(String name) {
      return config("spark.app.name", name);
    }

    /** Asks for the Hive metastore as the catalog. */
    public Builder enableHiveSupport() {
      return config("spark.sql.catalogImplementation", "hive");
    }

    /** Gives a setting a value. One that it cannot have is refused now. */
    public Builder config(String key, String value) {
      SettingRules.check(key, value);
      settings.put(key, value);
      return this;
    }

    /** Gives a setting a value. One that it cannot have is refused now. */
    public Builder config(String key, long value) {
      return config(key, Long.toString(value));
    }

    /** Gives a setting a value. One that it cannot have is refused now. */
    public Builder config(String key, double value) {
      return config(key, Double.toString(value));
    }

    /** Gives a setting a value. One that it cannot have is refused now. */
    public Builder config(String key, boolean value) {
      return config(key, Boolean.toString(value));
    }

    /** Gives each of the settings the text of its value. */
    public Builder config(Map<String, ?> values) {
      values.forEach((key, value) -> config(key, value.toString()));
      return this;
    }

    /** Takes all the settings of a configuration. */
    public Builder config(EngineConf conf) {
      return config(asMap(conf));
    }

    /** Runs the session on a context that exists already. */
    public Builder sparkContext(EngineContext existing) {
      context = existing;
      return this;
    }

    /**
     * The active or default session, with these settings applied to it. If none runs, a new default
     * one, on the latest context that still runs or else on a new one.
     */
    public EngineSession getOrCreate() {
      synchronized (EngineSession.class) {
        Optional<EngineSession> running = current();
        if (running.isPresent()) {
          settings.forEach(running.get().state()::set);
          return running.get();
        }
        EngineSession session = open(EngineContext::getOrCreate);
        setDefaultSession(session);
        setActiveSession(session);
        return session;
      }
    }

    /** A new session that shares nothing with any other. */
    public EngineSession create() {
      List<EngineContext> started = new ArrayList<>();
      try {
        return open(
            conf -> {
              started.add(new EngineContext(conf));
              return started.get(0);
            });
      } catch (RuntimeException e) {
        started.forEach(EngineContext::stop);
        throw e;
      }
    }

    private EngineSession open(Function<EngineConf, EngineContext> contexts) {
      EngineConf conf =
          new EngineConf()
              .setIfMissing("spark.master", "local[*]")
              .setIfMissing("spark.app.name", "engine-sql");
      settings.forEach(conf::set);
      EngineContext chosen = context != null ? context : contexts.apply(conf);
      Map<String, String> all = asMap(chosen.getConf());
      all.putAll(settings);
      return of(new SessionState(chosen, all));
    }

    private static Map<String, String> asMap(EngineConf conf) {
      Map<String, String> values = new HashMap<>();
      Stream.of(conf.getAll()).forEach(setting -> values.put(setting._1(), setting._2()));
      return values;
    }
  }
}
