package io.enginesql.ui.internal;

import io.enginesql.rdd.internal.backend.Event;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The executors of an application, and the data that they have cached. Not thread-safe. */
final class Cluster {
  private final Map<String, Event.ExecutorAdded> added = new LinkedHashMap<>();
  private final Map<String, String> removed = new HashMap<>();
  private final Map<String, TaskTotals> totals = new HashMap<>();
  private final Map<Integer, Map<Place, Event.PartitionCached>> cached = new TreeMap<>();

  private record Place(int partition, String executor) {}

  void add(Event event) {
    if (event instanceof Event.ExecutorAdded executor) {
      added.put(executor.executor(), executor);
      removed.remove(executor.executor());
    } else if (event instanceof Event.ExecutorRemoved gone) {
      removed.put(gone.executor(), gone.reason());
      cached
          .values()
          .forEach(
              places -> places.keySet().removeIf(place -> place.executor.equals(gone.executor())));
    } else if (event instanceof Event.TaskEnded task) {
      added.computeIfAbsent(
          task.worker(), id -> new Event.ExecutorAdded(task.time(), id, "", 0, 0));
      totals.put(task.worker(), totals.getOrDefault(task.worker(), TaskTotals.NONE).plus(task));
    } else if (event instanceof Event.PartitionCached partition) {
      cached
          .computeIfAbsent(partition.nodeId(), id -> new HashMap<>())
          .compute(
              new Place(partition.partition(), partition.executor()),
              (place, before) -> partition.memoryBytes() < 0 ? null : partition);
    } else if (event instanceof Event.CacheReleased released) {
      cached.remove(released.nodeId());
    }
  }

  List<Views.Executor> executors() {
    return added.values().stream().map(this::view).toList();
  }

  private Views.Executor view(Event.ExecutorAdded executor) {
    String id = executor.executor();
    TaskTotals tasks = totals.getOrDefault(id, TaskTotals.NONE);
    List<Event.PartitionCached> held =
        cached.values().stream()
            .flatMap(places -> places.values().stream())
            .filter(partition -> partition.executor().equals(id))
            .toList();
    return new Views.Executor(
        id,
        executor.host(),
        executor.cores(),
        executor.memoryBytes(),
        removed.get(id),
        tasks.done(),
        tasks.failed(),
        tasks.millis(),
        tasks.shuffleBytes(),
        held.stream().mapToLong(Event.PartitionCached::memoryBytes).sum(),
        held.stream().mapToLong(Event.PartitionCached::diskBytes).sum());
  }

  List<Views.Cached> cached() {
    return cached.values().stream()
        .filter(places -> !places.isEmpty())
        .map(places -> view(places.values()))
        .toList();
  }

  private static Views.Cached view(Collection<Event.PartitionCached> partitions) {
    Event.PartitionCached any = partitions.iterator().next();
    return new Views.Cached(
        any.nodeId(),
        any.name(),
        any.partitionCount(),
        partitions.stream().mapToInt(Event.PartitionCached::partition).distinct().count(),
        partitions.stream().mapToLong(Event.PartitionCached::memoryBytes).sum(),
        partitions.stream().mapToLong(Event.PartitionCached::diskBytes).sum());
  }
}
