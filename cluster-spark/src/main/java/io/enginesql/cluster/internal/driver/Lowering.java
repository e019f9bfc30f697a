package io.enginesql.cluster.internal.driver;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.link.StagePlan;
import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.Shuffle;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Gives each shuffle and each cached node its counterpart in Spark, once. The counterpart hangs
 * from the engine's object, so that Spark frees its data when that becomes unreachable.
 */
final class Lowering {
  private final Scheduler scheduler;
  private final Wire wire;
  private final Inbox inbox;
  private final AtomicLong stageKeys = new AtomicLong();

  record LoweredShuffle(Scheduler.Stored stored, StageProgress progress) {}

  record LoweredCache(Scheduler.Stored stored, Caching<?, ?> caching, boolean lineageCut) {}

  Lowering(Scheduler scheduler, Wire wire, Inbox inbox) {
    this.scheduler = scheduler;
    this.wire = wire;
    this.inbox = inbox;
  }

  synchronized <T, R> StagePlan result(Node<T> node, PartitionFunction<T, R> function) {
    lowerInputs(node);
    return new StageCut(node, true)
        .plan(new StageWork.Result<>(node, function), newProgress(node, 0), wire, inbox);
  }

  synchronized LoweredShuffle shuffle(Shuffle<?> shuffle) {
    if (!isLowered(shuffle)) {
      lowerInputs(shuffle.parent());
      lower(shuffle);
    }
    return (LoweredShuffle) requireNonNull(shuffle.anchored());
  }

  synchronized void uncache(Node<?> node) {
    if (node.anchored() instanceof LoweredCache cache) {
      node.anchor(null);
      scheduler.uncache(cache.stored());
    }
  }

  /** Parents come first, so that even a lineage of thousands of stages needs no recursion. */
  private void lowerInputs(Node<?> last) {
    if (isUpToDateCache(last)) {
      return;
    }
    for (Node<?> node : last.lineage(edge -> !isLowered(edge) && !isUpToDateCache(edge.parent()))) {
      node.partitionCount();
      for (Dependency edge : node.dependencies()) {
        if (edge instanceof Shuffle<?> shuffle && !isLowered(shuffle)) {
          lower(shuffle);
        }
      }
      lowerIfCached(node);
    }
  }

  private static boolean isLowered(Dependency edge) {
    return edge instanceof Shuffle<?> shuffle && shuffle.anchored() != null;
  }

  private static boolean isUpToDateCache(Node<?> node) {
    return node.anchored() instanceof LoweredCache cache
        && cache.caching() == node.caching()
        && cache.lineageCut() == node.isLineageCut();
  }

  private <B> void lower(Shuffle<B> shuffle) {
    Node<Shuffle.Routed<B>> maps = shuffle.parent();
    StageCut cut = new StageCut(maps, true);
    StageProgress progress = newProgress(maps, shuffle.reducerCount());
    StageWork work =
        new StageWork.MapSide<>(
            maps, shuffle.reducerCount(), shuffle.codec(), cut.routesByPosition());
    if (cut.routesByPosition()) {
      inbox.watchOutput(progress);
    }
    // Spark wants a reducer even where there is nothing to send.
    int reducers = Math.max(1, shuffle.reducerCount());
    Scheduler.Stored stored = scheduler.shuffle(cut.plan(work, progress, wire, inbox), reducers);
    shuffle.anchor(new LoweredShuffle(stored, progress));
  }

  private <T> void lowerIfCached(Node<T> node) {
    Caching<T, ?> caching = node.caching();
    LoweredCache old = (LoweredCache) node.anchored();
    if (old != null && old.caching() != caching) {
      uncache(node);
      old = null;
    }
    if (caching == null) {
      return;
    }
    boolean lineageCut = node.isLineageCut();
    StagePlan fill =
        new StageCut(node, false)
            .plan(new StageWork.CacheFill<>(node, caching), newProgress(node, 0), wire, inbox);
    if (old != null) {
      scheduler.replan(old.stored(), fill);
    }
    Scheduler.Storage storage =
        new Scheduler.Storage(caching.useMemory(), caching.useDisk(), caching.replicas());
    Scheduler.Stored stored = old != null ? old.stored() : scheduler.cache(fill, storage);
    node.anchor(new LoweredCache(stored, caching, lineageCut));
  }

  private StageProgress newProgress(Node<?> node, int reducers) {
    return new StageProgress(stageKeys.getAndIncrement(), node.partitionCount(), reducers);
  }
}
