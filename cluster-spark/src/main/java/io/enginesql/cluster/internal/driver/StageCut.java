package io.enginesql.cluster.internal.driver;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.link.StageCode;
import io.enginesql.cluster.internal.link.StagePlan;
import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.cluster.internal.wire.StoredInput;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The nodes that one task computes, cut off from the shuffles and caches that they read. */
final class StageCut implements StagePlan.Placement {
  private final Node<?> last;
  private final List<Node<?>> steps;

  /** What the executors get in place of each shuffle and cached node. */
  private final Map<Object, Object> standIns = new IdentityHashMap<>();

  private final Map<Object, Scheduler.Stored> inputs = new IdentityHashMap<>();

  /** {@code mayReadLast} is false for the stage that fills the last node's own cache. */
  StageCut(Node<?> last, boolean mayReadLast) {
    this.last = last;
    boolean isStored = mayReadLast && cutAtCache(last);
    steps = isStored ? List.of() : last.lineage(this::follow);
  }

  private boolean follow(Dependency edge) {
    if (edge instanceof Shuffle<?> shuffle) {
      Scheduler.Stored stored =
          ((Lowering.LoweredShuffle) requireNonNull(shuffle.anchored())).stored();
      inputs.put(shuffle, stored);
      standIns.computeIfAbsent(shuffle, key -> detached(shuffle, stored.id()));
      return false;
    }
    return !cutAtCache(edge.parent());
  }

  @SuppressWarnings("unchecked")
  private <T> boolean cutAtCache(Node<T> node) {
    if (!(node.anchored() instanceof Lowering.LoweredCache cache)) {
      return false;
    }
    inputs.put(node, cache.stored());
    Caching<T, ?> form = (Caching<T, ?>) cache.caching();
    standIns.computeIfAbsent(
        node, key -> new StoredInput<>(cache.stored().id(), node.partitionCount(), form));
    return true;
  }

  private static <B> Shuffle<B> detached(Shuffle<B> shuffle, int storedId) {
    Node<Shuffle.Routed<B>> maps =
        new StoredInput<>(storedId, shuffle.parent().partitionCount(), null);
    return new Shuffle<>(maps, shuffle.reducerCount(), shuffle.codec());
  }

  boolean routesByPosition() {
    return steps.stream().anyMatch(Node::routesByPosition);
  }

  StagePlan plan(StageWork work, StageProgress progress, Wire wire, Inbox inbox) {
    Captures captures = new Captures(inbox);
    // With the parents written first, serialization never recurses along the lineage.
    Iterator<Object> parts =
        Iterators.concat(
            List.of(List.<Object>of(steps, work).iterator(), captures.shellVariables()));
    byte[] bytes =
        wire.write(
            parts,
            "Task",
            part -> {
              captures.notice(part);
              return standIns.getOrDefault(part, part);
            });
    return new StagePlan(
        steps.stream().map(Node::displayName).filter(name -> !name.isEmpty()).toList(),
        last.partitionCount(),
        new StageCode(progress.key(), bytes, captures.isShareable()),
        List.copyOf(inputs.values()),
        captures.broadcasts(),
        this,
        (report, partition) -> inbox.receive(progress, partition, report));
  }

  @Override
  public List<String> hosts(int partition) {
    return partitionsComputed(partition).stream()
        .filter(part -> !inputs.containsKey(part.node()))
        .map(part -> part.node().preferredLocations(part.partition()))
        .filter(hosts -> !hosts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  @Override
  public int[] partitionsRead(Scheduler.Stored cache, int partition) {
    return partitionsComputed(partition).stream()
        .filter(part -> cache.equals(inputs.get(part.node())))
        .mapToInt(Part::partition)
        .toArray();
  }

  private record Part(Node<?> node, int partition) {}

  private Set<Part> partitionsComputed(int partition) {
    Set<Part> found = new LinkedHashSet<>();
    Deque<Part> pending = new ArrayDeque<>(List.of(new Part(last, partition)));
    while (!pending.isEmpty()) {
      Part part = pending.remove();
      if (!found.add(part) || inputs.containsKey(part.node())) {
        continue;
      }
      for (Dependency edge : part.node().dependencies()) {
        if (edge instanceof Dependency.Narrow narrow) {
          for (int parent : narrow.mapping().parentsOf(part.partition())) {
            pending.add(new Part(narrow.parent(), parent));
          }
        }
      }
    }
    return found;
  }
}
