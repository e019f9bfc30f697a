package io.enginesql.cluster.internal.executor;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Block;
import io.enginesql.cluster.internal.link.Engine;
import io.enginesql.cluster.internal.link.HostTask;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.link.StageCode;
import io.enginesql.cluster.internal.link.TaskFailure;
import io.enginesql.cluster.internal.wire.Blocks;
import io.enginesql.cluster.internal.wire.ClusterBroadcast;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.RemoteTask;
import io.enginesql.cluster.internal.wire.Report;
import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.cluster.internal.wire.StoredInput;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.TaskKilledException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.TaskAttempt;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import io.enginesql.rdd.internal.serial.BlockCodec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A task attempt on an executor. */
final class ExecutorTask extends TaskAttempt implements Engine.Attempt, RemoteTask {
  private final ExecutorEngine engine;
  private final HostTask host;
  private final int jobId;
  private final ClassLoader loader;
  private final StageOutput output;
  private final List<Report.Update> accumulators = new ArrayList<>();
  private final List<ClusterBroadcast.Contents> broadcastsInUse = new ArrayList<>();
  private final Map<String, @Nullable Object> shellVariables = new HashMap<>();

  private ExecutorTask(ExecutorEngine engine, HostTask host, AtomicInteger runningTasks) {
    super(runningTasks);
    this.engine = engine;
    this.host = host;
    this.jobId = Integer.parseInt(requireNonNull(host.property(Scheduler.JOB)));
    int loaderNumber = Integer.parseInt(requireNonNull(host.property(Wire.Loaders.OF_JOB)));
    this.loader = engine.wire().loaders().loader(loaderNumber);
    this.output = new StageOutput(engine);
  }

  static ExecutorTask start(ExecutorEngine engine, HostTask host, AtomicInteger runningTasks) {
    ExecutorTask task = new ExecutorTask(engine, host, runningTasks);
    task.begin();
    return task;
  }

  @Override
  public Iterator<Block> open(StageCode code, int partition) {
    return Isolation.iterateWithin(
        loader, Isolation.within(loader, () -> openBlocks(code, partition)));
  }

  private Iterator<Block> openBlocks(StageCode code, int partition) {
    StageWork work = null;
    for (Object part : engine.decode(code)) {
      if (part instanceof StageWork found) {
        work = found;
      } else if (part instanceof StageWork.ShellVariable variable) {
        shellVariables.put(variable.name(), variable.value());
      }
    }
    return output.of(requireNonNull(work), code.key(), partition, this);
  }

  @Override
  public byte[] finish() {
    return Isolation.within(
        loader,
        () -> {
          // A function may have noticed the kill and returned early, with part of its output.
          Throwable failure =
              end(isInterrupted() ? new TaskKilledException("its job has ended") : null);
          if (failure != null) {
            throw describe(failure);
          }
          try {
            return output.report(jobId, accumulators);
          } catch (RuntimeException e) {
            throw describe(e);
          }
        });
  }

  @Override
  public TaskFailure abort(Throwable cause) {
    return Isolation.within(loader, () -> describe(requireNonNull(end(cause))));
  }

  private TaskFailure describe(Throwable thrown) {
    Throwable failure =
        thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError
            ? ExhaustedException.of((VirtualMachineError) thrown)
            : thrown;
    byte[] serialized = serialize(failure);
    if (isIncurable(thrown) && !host.hasLostInput() && !host.isKilled()) {
      engine.driver().ask(new Question.FailJob(jobId, serialized));
    }
    return new TaskFailure(failure.toString(), failure.getStackTrace(), serialized);
  }

  /** An error in the query or the data. One that a disk or a user's code has caused may pass. */
  private static boolean isIncurable(Throwable failure) {
    return failure instanceof EngineException known
        && known.getCondition() != null
        && failure.getCause() == null;
  }

  private byte[] serialize(Throwable failure) {
    Wire wire = engine.wire().strict();
    List<Throwable> failures = List.of(failure);
    try {
      return wire.write(failures.iterator(), "Exception", this::readableByDriver);
    } catch (EngineException unserializable) {
      return wire.write(standInFor(failure), "Exception");
    }
  }

  /**
   * The driver cannot load an exception of Spark's, or of a plugin that this process has loaded.
   */
  private Object readableByDriver(Object part) {
    return part instanceof Throwable cause
            && engine.wire().loaders().numberOf(cause.getClass()) == Wire.Loaders.CONTEXT
        ? standInFor(cause)
        : part;
  }

  private static Throwable standInFor(Throwable failure) {
    Throwable cause = failure.getCause();
    Throwable plain =
        new RuntimeException(failure.toString(), cause == null ? null : standInFor(cause));
    plain.setStackTrace(failure.getStackTrace());
    return plain;
  }

  @Override
  public <B> Iterator<B> read(Shuffle<B> shuffle, int reducer, int firstMap, int endMap) {
    int stored = ((StoredInput<?>) shuffle.parent()).storedId();
    return Iterators.map(
        host.readShuffle(stored, reducer, firstMap, endMap),
        bytes -> Blocks.decode(bytes, shuffle.codec()));
  }

  @Override
  @SuppressWarnings("unchecked")
  public <B> Iterator<B> readCache(int cache, int partition, BlockCodec<B> codec) {
    return Iterators.map(
        host.readCache(cache, partition),
        block -> {
          checkCancelled();
          // Another loader's objects may be of classes that the shell has since defined again.
          Object value = block.value(loader);
          return value != null ? (B) value : Blocks.decode(block.bytes(), codec);
        });
  }

  /** Only reached by a node that was persisted after its stage was planned. */
  @Override
  protected <T, B> Iterator<T> cached(Node<T> node, Caching<T, B> caching, int partition) {
    return node.uncached(partition, this);
  }

  void keepInMemory(ClusterBroadcast.Contents broadcast) {
    broadcastsInUse.add(broadcast);
  }

  Map<String, @Nullable Object> shellVariables() {
    return shellVariables;
  }

  @Override
  public void sendToDriver(long accumulatorId, Object accumulator) {
    accumulators.add(new Report.Update(accumulatorId, accumulator));
  }

  @Override
  public String localJar(String driverPath) {
    return engine.jars().localCopy(driverPath);
  }

  @Override
  public Path addedFiles() {
    return engine.addedFiles();
  }

  @Override
  public Environment environment() {
    return engine.environment();
  }

  @Override
  public int jobId() {
    return jobId;
  }

  @Override
  public int stageId() {
    return host.stageId();
  }

  @Override
  public int stageAttemptNumber() {
    return host.stageAttempt();
  }

  @Override
  public int partitionId() {
    return host.partition();
  }

  @Override
  public int numPartitions() {
    return host.partitionCount();
  }

  @Override
  public int attemptNumber() {
    return host.attempt();
  }

  @Override
  public long taskAttemptId() {
    return host.attemptId();
  }

  @Override
  public boolean isInterrupted() {
    return host.isKilled();
  }

  @Override
  public @Nullable String getLocalProperty(String key) {
    return host.property(key);
  }
}
