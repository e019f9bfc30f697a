package io.enginesql.cluster.internal.driver;

import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.Report;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.api.AccumulatorBase;
import io.enginesql.rdd.internal.api.Accumulators;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The reports of successful tasks. They arrive on Spark's scheduler thread, and are read on the
 * threads of jobs, since merging runs users' code.
 */
final class Inbox {
  private final Wire wire;
  private final Queue<Unread> unread = new ConcurrentLinkedQueue<>();
  private final Map<Long, WeakReference<AccumulatorBase>> accumulators = new ConcurrentHashMap<>();
  private final Map<Long, WeakReference<StageProgress>> watched = new ConcurrentHashMap<>();

  private final Map<Integer, RuntimeException> mergeFailures = new HashMap<>();

  private record Unread(StageProgress stage, byte[] report) {}

  Inbox(Wire wire) {
    this.wire = wire;
  }

  /** Notes an accumulator of which tasks are about to get a copy. */
  void expect(AccumulatorBase copy) {
    AccumulatorBase original = Accumulators.originalOf(copy);
    if (original != null) {
      accumulators.put(Accumulators.id(copy), new WeakReference<>(original));
    }
  }

  /** Notes a stage whose tasks will ask for their output to be confirmed. */
  void watchOutput(StageProgress stage) {
    watched.put(stage.key(), new WeakReference<>(stage));
  }

  boolean confirm(Question.ConfirmOutput output) {
    StageProgress stage = find(watched, output.stageKey());
    return stage != null && stage.confirm(output.partition(), output.checksum());
  }

  void receive(StageProgress stage, int partition, byte[] report) {
    // One step, so that whoever sees a complete stage also finds all its reports.
    synchronized (stage) {
      if (stage.succeed(partition)) {
        unread.add(new Unread(stage, report));
      }
    }
  }

  /** Reads those of all jobs. Returns what an accumulator of the given job has failed with. */
  synchronized @Nullable RuntimeException readReports(int jobId) {
    for (Unread next = unread.poll(); next != null; next = unread.poll()) {
      Report report = wire.read(next.report(), Report.class);
      next.stage().addSizes(report);
      for (Report.Update update : report.accumulators()) {
        merge(update, report.jobId());
      }
    }
    accumulators.values().removeIf(reference -> reference.get() == null);
    watched.values().removeIf(reference -> reference.get() == null);
    return mergeFailures.remove(jobId);
  }

  private void merge(Report.Update update, int jobId) {
    AccumulatorBase original = find(accumulators, update.id());
    try {
      if (original != null) {
        Accumulators.merge(original, (AccumulatorBase) update.accumulator());
      }
    } catch (RuntimeException e) {
      mergeFailures.putIfAbsent(jobId, new EngineException("An accumulator failed: " + e, e));
    }
  }

  private static <V> @Nullable V find(Map<Long, WeakReference<V>> known, long key) {
    WeakReference<V> reference = known.get(key);
    return reference == null ? null : reference.get();
  }
}
