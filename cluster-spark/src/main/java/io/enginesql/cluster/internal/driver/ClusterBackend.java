package io.enginesql.cluster.internal.driver;

import io.enginesql.cluster.internal.executor.ExecutorEngine;
import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.cluster.internal.wire.Blocks;
import io.enginesql.cluster.internal.wire.ClusterBroadcast;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.rdd.internal.backend.JobDescription;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.Shuffle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs jobs on Spark's scheduler, shuffle, broadcast and cache. */
public final class ClusterBackend implements Backend {
  /** Sending a smaller value with the tasks is quicker than having executors fetch it. */
  private static final int LARGEST_INLINE_BROADCAST = 32 << 10;

  private static final int FAIR_POOLS = 64;
  private static final Duration CLEAN_UP_PATIENCE = Duration.ofSeconds(10);
  private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(1);

  private final Environment environment;
  private final DriverLoaders loaders;
  private final Wire wire;
  private final Inbox inbox;
  private final Scheduler scheduler;
  private final Lowering lowering;
  private final Map<Integer, ClusterJob> jobs = new ConcurrentHashMap<>();
  private final AtomicInteger jobIds = new AtomicInteger();
  private final AtomicLong broadcastIds = new AtomicLong();
  private volatile boolean closed;

  /** {@code shipped} are the loaders whose jars the function hands to the executors. */
  public ClusterBackend(
      Environment environment, Set<ClassLoader> shipped, Function<Driver, Scheduler> spark) {
    this.environment = environment;
    loaders = new DriverLoaders(shipped);
    wire = new Wire(loaders, environment.serializer());
    inbox = new Inbox(wire);
    scheduler = spark.apply(new DriverDesk(environment, loaders, inbox, jobs));
    lowering = new Lowering(scheduler, wire.strict(), inbox);
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public Optional<String> applicationId() {
    return Optional.of(scheduler.applicationId());
  }

  @Override
  public int parallelism() {
    requireOpen();
    return scheduler.totalCores();
  }

  @Override
  public long memoryPerTask() {
    return executorBudget(environment, scheduler.executorHeapBytes())
        / scheduler.coresPerExecutor();
  }

  static long executorBudget(Environment environment, long heapBytes) {
    return environment.settings().containsKey(Environment.MEMORY_BUDGET)
        ? environment.memory().limit()
        : ExecutorEngine.budgetFor(heapBytes);
  }

  @Override
  public boolean mayLoseBlocks() {
    return true;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T, R> List<R> runJob(Node<T> node, int[] partitions, PartitionFunction<T, R> function) {
    for (int partition : partitions) {
      Objects.checkIndex(partition, node.partitionCount());
    }
    if (partitions.length == 0) {
      return new ArrayList<>();
    }
    // Spark would run a partition that is listed twice only once.
    int[] distinct = Arrays.stream(partitions).distinct().sorted().toArray();
    List<byte[]> encoded =
        inJob(properties -> scheduler.run(lowering.result(node, function), distinct, properties));
    List<R> results = new ArrayList<>();
    for (int partition : partitions) {
      byte[] bytes = encoded.get(Arrays.binarySearch(distinct, partition));
      results.add((R) decode(() -> wire.read(bytes, Object.class)));
    }
    return results;
  }

  @Override
  public long[] runShuffle(Shuffle<?> shuffle) {
    if (shuffle.parent().partitionCount() == 0) {
      return new long[shuffle.reducerCount()];
    }
    requireOpen();
    Lowering.LoweredShuffle lowered = lowering.shuffle(shuffle);
    inJob(properties -> scheduler.fill(lowered.stored(), properties));
    return lowered.progress().bytesByReducer();
  }

  /** A job costs more than the transfer, so there is one only to compute lost blocks again. */
  @Override
  public <B> List<B> collect(Shuffle<B> shuffle, int reducer) {
    requireOpen();
    return scheduler
        .fetch(lowering.shuffle(shuffle).stored(), reducer)
        .map(blocks -> blocks.stream().map(bytes -> Blocks.decode(bytes, shuffle.codec())).toList())
        .orElseGet(() -> Backend.super.collect(shuffle, reducer));
  }

  private List<byte[]> inJob(Function<Map<String, String>, Scheduler.Job> submission) {
    requireOpen();
    int id = jobIds.getAndIncrement();
    ClusterJob job = new ClusterJob(new JobDescription(id, environment.localProperties()), wire);
    Map<String, String> properties = new HashMap<>(job.description().properties());
    properties.put(Scheduler.JOB, Integer.toString(id));
    properties.put(
        Wire.Loaders.OF_JOB, Integer.toString(loaders.numberForJob(environment.taskClassLoader())));
    if ("FAIR".equalsIgnoreCase(environment.settings().get(Environment.SCHEDULER_MODE))) {
      // Spark is fair between pools, but first come, first served within one.
      properties.putIfAbsent("spark.scheduler.pool", "engine-" + id % FAIR_POOLS);
    }
    jobs.put(id, job);
    environment.post(
        new Event.JobStarted(System.currentTimeMillis(), id, job.description().properties()));
    List<byte[]> results = List.of();
    RuntimeException failure = null;
    try {
      results = decode(() -> job.run(scheduler, () -> submission.apply(properties)));
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      jobs.remove(id);
    }
    awaitStragglers(id, failure instanceof JobCancelledException);
    RuntimeException ofAccumulators = decode(() -> inbox.readReports(id));
    failure = failure != null ? failure : ofAccumulators;
    String outcome = failure == null ? null : failure.toString();
    environment.post(new Event.JobEnded(System.currentTimeMillis(), id, outcome));
    if (failure != null) {
      throw failure;
    }
    return results;
  }

  /** A caller may delete a staging folder next, which a running attempt would bring back. */
  private void awaitStragglers(int jobId, boolean cancelled) {
    boolean interrupted = Thread.interrupted();
    if (!closed) {
      scheduler.awaitQuiet(jobId, cancelled ? CANCEL_PATIENCE : CLEAN_UP_PATIENCE);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** What comes from executors may be of classes in the jars that were added for tasks. */
  private <T> T decode(Supplier<T> work) {
    return Isolation.within(environment.taskClassLoader(), work);
  }

  /** Spark deletes the files once the shuffle is unreachable. Until then they aid a recovery. */
  @Override
  public void release(Shuffle<?> shuffle) {}

  @Override
  public void release(Broadcast<?> broadcast) {
    ((ClusterBroadcast<?>) broadcast).release();
  }

  @Override
  public void uncache(Node<?> node) {
    node.setCaching(null);
    lowering.uncache(node);
  }

  @Override
  public <T> Broadcast<T> broadcast(T value) {
    requireOpen();
    ClusterBroadcast.Contents contents = new ClusterBroadcast.Contents(value);
    byte[] bytes = wire.write(contents, "Broadcast value");
    long id = broadcastIds.getAndIncrement();
    if (bytes.length <= LARGEST_INLINE_BROADCAST) {
      return new ClusterBroadcast<>(id, contents, new ClusterBroadcast.Source(bytes, false), null);
    }
    Scheduler.Published published = scheduler.publish(bytes);
    return new ClusterBroadcast<>(
        id,
        contents,
        new ClusterBroadcast.Source(published.handle(), true),
        new ClusterBroadcast.Owner(scheduler, published));
  }

  @Override
  public void addFile(Path file) throws IOException {
    if (!Files.isDirectory(file)) {
      scheduler.addFile(file);
      return;
    }
    Path archive = Files.createTempFile(environment.scratch().path(), "folder", ".zip");
    Archives.pack(file, name -> true, archive);
    scheduler.addFolder(archive, file.getFileName().toString());
  }

  @Override
  public void cancelJobs(Predicate<JobDescription> which, String reason) {
    for (ClusterJob job : jobs.values()) {
      if (which.test(job.description())) {
        job.cancel(reason);
      }
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The context has been stopped.");
    }
  }

  @Override
  public void close() {
    closed = true;
    cancelJobs(job -> true, "the context was stopped");
    scheduler.stop();
  }
}
