package io.enginesql.rdd.internal.embedded;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.rdd.internal.backend.JobDescription;
import io.enginesql.rdd.internal.graph.BlockOwner;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.BlockCodec;
import io.enginesql.rdd.internal.serial.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a job into stages at its shuffles, and runs them in turn on a pool of threads. */
public final class EmbeddedBackend implements Backend {
  /** The name of the one executor. */
  static final String EXECUTOR = "driver";

  private static final int WHOLE_TABLE = -1;

  private final Environment environment;
  private final int threadCount;
  private final int maxAttempts;
  private final boolean serializeTasks;
  private final BlockStore store;
  private final Scheduler scheduler;
  private final Set<Job> jobs = ConcurrentHashMap.newKeySet();
  private final AtomicInteger jobIds = new AtomicInteger();
  private final AtomicInteger stageIds = new AtomicInteger();

  private final AtomicInteger runningTasks = new AtomicInteger();
  private final AtomicLong attemptIds = new AtomicLong();
  private final AtomicLong broadcastIds = new AtomicLong();

  private record ResultWork<T, R>(Node<T> node, PartitionFunction<T, R> function)
      implements Serializable {}

  private EmbeddedBackend(Environment environment, int threadCount, int maxAttempts) {
    this.environment = environment;
    this.threadCount = threadCount;
    this.maxAttempts = maxAttempts;
    serializeTasks = Boolean.parseBoolean(environment.settings().get(Environment.SERIALIZE_TASKS));
    BlockStore blocks = new BlockStore(environment);
    store = blocks;
    environment.memory().onPressure(bytes -> blocks.makeRoom(bytes, null));
    String mode = environment.settings().get(Environment.SCHEDULER_MODE);
    scheduler = new Scheduler(threadCount, "FAIR".equalsIgnoreCase(mode));
    if (environment.hasListeners()) {
      long budget = environment.memory().limit();
      environment.post(
          new Event.ExecutorAdded(
              System.currentTimeMillis(), EXECUTOR, "localhost", threadCount, budget));
    }
  }

  /**
   * Starts a backend for {@code local}, {@code local[N]}, {@code local[*]} or {@code local[N,A]}.
   */
  public static Backend start(String master, Environment environment) {
    Matcher parts =
        Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,4})(?:\\s*,\\s*(\\d{1,9}))?])?")
            .matcher(master);
    if (!parts.matches()) {
      throw new EngineException(
          "Cannot run on the master '"
              + master
              + "'. Use local, local[N] with N at least 1, local[*] or local[N,attempts];"
              + " a cluster needs the artifact cluster-spark on the class path.");
    }
    String threads = Objects.requireNonNullElse(parts.group(1), "1");
    return new EmbeddedBackend(
        environment,
        threads.equals("*")
            ? Runtime.getRuntime().availableProcessors()
            : Integer.parseInt(threads),
        Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "1")));
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public int parallelism() {
    return threadCount;
  }

  @Override
  public <T, R> List<R> runJob(Node<T> node, int[] partitions, PartitionFunction<T, R> function) {
    for (int partition : partitions) {
      Objects.checkIndex(partition, node.partitionCount());
    }
    List<R> results = new ArrayList<>(Collections.nCopies(partitions.length, null));
    ResultWork<T, R> original = new ResultWork<>(node, function);
    Stage.Work work =
        (task, index) -> {
          ResultWork<T, R> own = ship(original, "Task");
          R result = own.function().apply(own.node().iterator(task.partitionId(), task), task);
          results.set(
              index,
              serializeTasks
                  ? Snapshot.of(result, "Task result", environment().serializer()).copy()
                  : result);
        };
    inJob(
        job -> {
          runMissingShuffles(job, node);
          new Stage(this, job, stageIds.getAndIncrement(), node, partitions, work).run(null);
        });
    return results;
  }

  @Override
  public long[] runShuffle(Shuffle<?> shuffle) {
    BlockTable table = store.findOrCreate(shuffle, shuffle.parent().partitionCount());
    if (!isStored(shuffle)) {
      inJob(
          job -> {
            runMissingShuffles(job, shuffle.parent());
            runMapStage(job, shuffle);
          });
    }
    long[] bytes = new long[shuffle.reducerCount()];
    for (int map = 0; map < shuffle.parent().partitionCount(); map++) {
      requireNonNull(table.get(map), "The shuffle was released while it ran.").addSizes(bytes);
    }
    return bytes;
  }

  private void inJob(Consumer<Job> body) {
    Task caller = Task.current();
    if (caller != null && caller.environment() == environment) {
      throw new EngineException("A task cannot start a job: only the driver can run actions.");
    }
    store.sweep();
    int id = jobIds.getAndIncrement();
    Job job =
        new Job(
            new JobDescription(id, environment.localProperties()), environment.taskClassLoader());
    jobs.add(job);
    long startTime = System.currentTimeMillis();
    environment.post(new Event.JobStarted(startTime, id, job.description().properties()));
    String failure = null;
    try {
      if (scheduler.isClosed()) {
        throw new IllegalStateException("The context has been stopped.");
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new JobCancelledException(id, "its thread was interrupted");
      }
      Cancellation.check();
      body.accept(job);
    } catch (RuntimeException e) {
      failure = e.toString();
      throw e;
    } finally {
      jobs.remove(job);
      long endTime = System.currentTimeMillis();
      environment.post(new Event.JobEnded(endTime, id, failure));
      environment.log().info("Job {} ended after {} ms", id, endTime - startTime);
      Reference.reachabilityFence(body);
    }
  }

  private void runMissingShuffles(Job job, Node<?> last) {
    if (isSafelyCached(last)) {
      return;
    }
    for (Node<?> node : last.lineage(this::mayBeComputed)) {
      node.partitionCount();
      if (node.caching() != null) {
        // Made here so that it hangs from the driver's node, not from a task's copy.
        store.findOrCreate(node, node.partitionCount());
      }
      for (Dependency edge : node.dependencies()) {
        if (edge instanceof Shuffle<?> shuffle) {
          runMapStage(job, shuffle);
        }
      }
    }
  }

  private boolean mayBeComputed(Dependency edge) {
    return !(edge instanceof Shuffle<?> shuffle && isStored(shuffle))
        && !isSafelyCached(edge.parent());
  }

  /** A cache without a disk behind it may be evicted mid-job, so its inputs are still needed. */
  private boolean isSafelyCached(Node<?> node) {
    Caching<?, ?> caching = node.caching();
    return caching != null && caching.useDisk() && isStored(node);
  }

  private boolean isStored(BlockOwner owner) {
    BlockTable table = store.find(owner);
    return table != null && table.missingPartitions().length == 0;
  }

  private void runMapStage(Job job, Shuffle<?> shuffle) {
    BlockTable table = store.findOrCreate(shuffle, shuffle.parent().partitionCount());
    Lock lock = table.lock(WHOLE_TABLE);
    job.acquire(lock);
    try {
      int[] missing = table.missingPartitions();
      if (missing.length > 0) {
        Stage.Work work = (task, index) -> task.writeShuffle(ship(shuffle, "Task"), table);
        int stageId = stageIds.getAndIncrement();
        new Stage(this, job, stageId, shuffle.parent(), missing, work).run(shuffle);
      }
    } finally {
      lock.unlock();
    }
  }

  /** The value itself, or under test a copy made the way a cluster would make it. */
  private <T> T ship(T value, String what) {
    return serializeTasks ? Snapshot.of(value, what).copy() : value;
  }

  <B> B ship(B block, BlockCodec<B> codec) {
    if (!serializeTasks) {
      return block;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      codec.write(block, new DataOutputStream(bytes));
      return codec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void release(Shuffle<?> shuffle) {
    store.release(shuffle);
  }

  @Override
  public void uncache(Node<?> node) {
    node.setCaching(null);
    store.release(node);
  }

  @Override
  public <T> Broadcast<T> broadcast(T value) {
    return new EmbeddedBroadcast<>(broadcastIds.getAndIncrement(), ship(value, "Broadcast value"));
  }

  @Override
  public void cancelJobs(Predicate<JobDescription> which, String reason) {
    for (Job job : jobs) {
      if (which.test(job.description())) {
        job.cancel(reason);
      }
    }
  }

  @Override
  public void close() {
    scheduler.close();
    cancelJobs(job -> true, "the context was stopped");
    store.clear();
  }

  Scheduler scheduler() {
    return scheduler;
  }

  BlockStore store() {
    return store;
  }

  int maxAttempts() {
    return maxAttempts;
  }

  AtomicInteger runningTasks() {
    return runningTasks;
  }

  long nextAttemptId() {
    return attemptIds.getAndIncrement();
  }
}
