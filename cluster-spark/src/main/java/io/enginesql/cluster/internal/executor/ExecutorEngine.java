package io.enginesql.cluster.internal.executor;

import io.enginesql.cluster.internal.link.Engine;
import io.enginesql.cluster.internal.link.HostTask;
import io.enginesql.cluster.internal.link.StageCode;
import io.enginesql.cluster.internal.wire.ClusterBroadcast;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.graph.Task;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all the tasks of one executor share. */
public final class ExecutorEngine implements Engine {
  private static final int REMEMBERED = 64;
  private static final double SHARE_OF_HEAP = 0.45;
  private static final long TAKEN_BY_SPARK = 200L << 20;

  private final Host host;
  private final DriverLine driver;
  private final MirroredLoaders loaders;
  private final DriverJars jars;
  private final Environment environment;
  private final Wire wire;
  private final AtomicInteger runningTasks = new AtomicInteger();
  private final Recent<List<Object>> stages = new Recent<>();
  private final Recent<ClusterBroadcast.Contents> smallBroadcasts = new Recent<>();

  public ExecutorEngine(Host host) {
    this.host = host;
    driver = new DriverLine(host);
    EngineConf conf = new EngineConf(false);
    driver.ask(new Question.Settings()).forEach(conf::set);
    conf.set("spark.local.dir", host.scratchFolder().toString());
    conf.setIfMissing(
        Environment.MEMORY_BUDGET, Long.toString(budgetFor(Runtime.getRuntime().maxMemory())));
    environment = new Environment(conf);
    loaders = new MirroredLoaders(driver, environment.scratch());
    jars = new DriverJars(driver, environment.scratch());
    wire = new Wire(loaders, environment.serializer());
    ClusterBroadcast.fetchWith(this::contentsOf);
  }

  /**
   * Less than an embedded engine takes, as Spark's cache and shuffle need room in the same heap.
   */
  public static long budgetFor(long heapBytes) {
    return Math.max(heapBytes / 8, (long) ((heapBytes - TAKEN_BY_SPARK) * SHARE_OF_HEAP));
  }

  @Override
  public Attempt begin(HostTask task) {
    return ExecutorTask.start(this, task, runningTasks);
  }

  /** The nodes of a stage, its work, and then its shell variables. */
  List<Object> decode(StageCode code) {
    return code.shareable()
        ? stages.get(code.key(), () -> wire.readAll(code.bytes()))
        : wire.readAll(code.bytes());
  }

  private ClusterBroadcast.Contents contentsOf(long id, ClusterBroadcast.Source source) {
    Function<byte[], Object> decoder = bytes -> wire.read(bytes, ClusterBroadcast.Contents.class);
    ClusterBroadcast.Contents contents =
        source.isHandle()
            ? (ClusterBroadcast.Contents) host.fetch(source.bytes(), decoder)
            : smallBroadcasts.get(
                id, () -> (ClusterBroadcast.Contents) decoder.apply(source.bytes()));
    if (Task.current() instanceof ExecutorTask task) {
      task.keepInMemory(contents);
    }
    return contents;
  }

  Environment environment() {
    return environment;
  }

  Wire wire() {
    return wire;
  }

  DriverLine driver() {
    return driver;
  }

  DriverJars jars() {
    return jars;
  }

  Path addedFiles() {
    return host.addedFiles();
  }

  /** The values that were used last, for as long as there is room for them. */
  private static final class Recent<V> {
    private final Map<Long, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    V get(long key, Supplier<V> maker) {
      V known = find(key);
      return known != null ? known : remember(key, maker.get());
    }

    private synchronized @Nullable V find(long key) {
      SoftReference<V> reference = values.get(key);
      return reference == null ? null : reference.get();
    }

    private synchronized V remember(long key, V value) {
      V earlier = find(key);
      if (earlier != null) {
        return earlier;
      }
      values.put(key, new SoftReference<>(value));
      if (values.size() > REMEMBERED) {
        values.remove(values.keySet().iterator().next());
      }
      return value;
    }
  }
}
