package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.memory.MemoryBudget;
import io.enginesql.rdd.internal.memory.ScratchSpace;
import io.enginesql.rdd.internal.serial.DataSerializer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The services of one context that do not depend on its backend. All are cheap to create. */
public final class Environment implements AutoCloseable {
  public static final String MEMORY_BUDGET = "engine.memory.budget";
  public static final String SERIALIZE_TASKS = "engine.test.serializeTasks";

  /** If FAIR, a job's tasks start even while those of other jobs occupy every core. */
  public static final String SCHEDULER_MODE = "spark.scheduler.mode";

  private final Map<String, String> settings;

  private final MemoryBudget memory;
  private final ScratchSpace scratch;
  private final DataSerializer serializer;
  private final List<String> jars = new CopyOnWriteArrayList<>();
  private final LocalJars localJars;
  private volatile HadoopFormats.@Nullable Adjustable hadoop;
  private volatile @Nullable ClassLoader jarLoader;
  private volatile @Nullable Runnable stopObserving;
  private final Log log = new Log();
  private final Cancellation cancellation = new Cancellation();
  private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
  private final ThreadLocal<Map<String, String>> localProperties =
      new InheritableThreadLocal<>() {
        @Override
        protected Map<String, String> initialValue() {
          return Map.of();
        }
      };

  public Environment(EngineConf conf) {
    Map<String, String> copy = new HashMap<>();
    for (Tuple2<String, String> setting : conf.getAll()) {
      copy.put(setting._1(), setting._2());
    }
    settings = Map.copyOf(copy);

    memory =
        new MemoryBudget(
            conf.contains(MEMORY_BUDGET)
                ? conf.getSizeAsBytes(MEMORY_BUDGET)
                : MemoryBudget.limitForHeap());
    String folders = conf.get("spark.local.dir", System.getProperty("java.io.tmpdir"));
    scratch = new ScratchSpace(Path.of(folders.split(",")[0]));
    localJars = new LocalJars(settings, scratch);
    serializer = new DataSerializer(conf);
    log.setLevel(conf.get("spark.log.level", "WARN"));
  }

  /** Starts the web pages and the event log, if the settings ask for them. */
  public void startObserver() {
    if (Boolean.parseBoolean(settings.get(Observer.PAGES))
        || Boolean.parseBoolean(settings.get(Observer.EVENT_LOG))) {
      Observer observer = ServiceLoader.load(Observer.class).findFirst().orElse(null);
      if (observer == null) {
        log.warn("Web pages and event logs need the artifact web-ui on the class path.");
        return;
      }
      try {
        stopObserving = observer.observe(this);
      } catch (IOException | IllegalArgumentException e) {
        throw new EngineException("Cannot start the web pages or the event log: " + e, e);
      }
    }
  }

  /** Whether queries should measure their operators and report them. */
  public boolean isObserved() {
    return stopObserving != null;
  }

  public Map<String, String> settings() {
    Map<String, String> changes = hadoopChanges();
    if (changes.isEmpty()) {
      return settings;
    }
    Map<String, String> merged = new HashMap<>(settings);
    merged.putAll(changes);
    return Map.copyOf(merged);
  }

  public synchronized HadoopFormats.Adjustable hadoopConfiguration() {
    if (hadoop == null) {
      hadoop = HadoopFormats.find().configuration(settings);
    }
    return hadoop;
  }

  /** The settings that the program has made in {@link #hadoopConfiguration}. */
  public Map<String, String> hadoopChanges() {
    HadoopFormats.Adjustable configuration = hadoop;
    return configuration == null ? Map.of() : configuration.changes();
  }

  public LocalJars localJars() {
    return localJars;
  }

  public MemoryBudget memory() {
    return memory;
  }

  public ScratchSpace scratch() {
    return scratch;
  }

  /** The folder for the copies of files that a program hands to its tasks. */
  public Path addedFiles() {
    return scratch.path().resolve("files");
  }

  public DataSerializer serializer() {
    return serializer;
  }

  /** The local jars that were added for tasks. */
  public List<String> jars() {
    return List.copyOf(jars);
  }

  public synchronized void addJar(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new NoSuchFileException(jar.toString());
    }
    jarLoader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, taskClassLoader());
    jars.add(jar.toString());
  }

  /** The context class loader for tasks that the calling thread starts. */
  public ClassLoader taskClassLoader() {
    ClassLoader withJars = jarLoader;
    return withJars != null ? withJars : Thread.currentThread().getContextClassLoader();
  }

  public Log log() {
    return log;
  }

  public FileSystem fileSystem(String path) {
    return FileSystem.of(path, settings());
  }

  /** The calling thread's properties, which its jobs carry and its new threads inherit. */
  public Map<String, String> localProperties() {
    return localProperties.get();
  }

  public void setLocalProperty(String key, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(localProperties.get());
    changed.compute(key, (name, old) -> value);
    localProperties.set(Map.copyOf(changed));
  }

  /** Runs a step of a query in the driver, which is cancelled as the thread's jobs would be. */
  public <T> T cancellable(Supplier<T> step) {
    return cancellation.run(localProperties(), step);
  }

  /** Cancels the {@link #cancellable} steps whose local properties match. */
  public void cancelSteps(Predicate<Map<String, String>> which, String reason) {
    cancellation.cancel(which, reason);
  }

  /** Listeners run on the threads that do the work, so they must be quick and thread-safe. */
  public void addListener(Consumer<Event> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Event> listener) {
    listeners.remove(listener);
  }

  public boolean hasListeners() {
    return !listeners.isEmpty();
  }

  public void post(Event event) {
    for (Consumer<Event> listener : listeners) {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        log.warn("A listener failed on {}", event, e);
      }
    }
  }

  @Override
  public void close() {
    cancelSteps(properties -> true, "the context was stopped");
    if (stopObserving != null) {
      stopObserving.run();
    }
    scratch.close();
  }
}
