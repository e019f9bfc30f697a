package io.enginesql.rdd.internal.graph;

import io.enginesql.rdd.Partitioner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A partitioned collection, described by how to compute each partition. One instance serves many
 * tasks at once, so whatever changes belongs in the iterator that {@link #compute} returns.
 */
public abstract class Node<T> extends BlockOwner {
  private static final long serialVersionUID = 1L;

  private volatile Dependency[] dependencies;
  private volatile int partitionCount = -1;
  private volatile @Nullable Caching<T, ?> caching;
  private volatile boolean lineageCut;
  private volatile @Nullable String name;

  protected Node(List<? extends Dependency> dependencies) {
    this.dependencies = dependencies.toArray(new Dependency[0]);
  }

  /** Called once, on the driver, after the parents have been counted. */
  protected abstract int countPartitions();

  /** Reads narrow parents with {@link #iterator}, and shuffles with {@link Task#read}. */
  protected abstract Iterator<T> compute(int partition, Task task);

  /** The number of elements, if it can be had without computing them; otherwise -1. */
  protected long countWithoutComputing(int partition, Task task) {
    return -1;
  }

  /** A short name for plans and events. If it is empty, they leave the node out. */
  public String label() {
    return getClass().getSimpleName();
  }

  /** What the node's cached data is listed as: the name that it was given, or else its label. */
  public final String displayName() {
    String given = name;
    return given != null ? given : label();
  }

  public final void setDisplayName(@Nullable String name) {
    this.name = name;
  }

  /** Where the keys are, if the elements are pairs and that is known. */
  public @Nullable Partitioner partitioner() {
    return null;
  }

  /**
   * Whether this node sends elements to reducers by their position, not by their value. If it is
   * computed again from an input in another order, reducers would miss some and get others twice.
   */
  public boolean routesByPosition() {
    return false;
  }

  /** Hosts on which the partition is cheapest to compute. */
  public List<String> preferredLocations(int partition) {
    return List.of();
  }

  public final List<Dependency> dependencies() {
    return List.of(dependencies);
  }

  /**
   * The parent at an index. A node that keeps no other reference to it lets a checkpoint free it.
   */
  @SuppressWarnings("unchecked")
  protected final <P> Node<P> parent(int index) {
    return (Node<P>) dependencies[index].parent();
  }

  public final int partitionCount() {
    if (partitionCount < 0) {
      for (Node<?> node : lineage(edge -> edge.parent().partitionCount < 0)) {
        node.countOnce();
      }
    }
    return partitionCount;
  }

  private synchronized void countOnce() {
    if (partitionCount < 0) {
      partitionCount = countPartitions();
    }
  }

  /** The elements of a partition: from the cache or a checkpoint, or else computed. */
  public final Iterator<T> iterator(int partition, Task task) {
    Caching<T, ?> wanted = caching;
    return wanted == null ? uncached(partition, task) : task.cached(this, wanted, partition);
  }

  /** For backends: what to put in the cache. */
  public final Iterator<T> uncached(int partition, Task task) {
    return lineageCut ? this.<T>parent(0).iterator(partition, task) : compute(partition, task);
  }

  /** The size of a partition if that is cheap to tell and skips no side effect; otherwise -1. */
  public final long knownCount(int partition, Task task) {
    return caching != null || lineageCut ? -1 : countWithoutComputing(partition, task);
  }

  public final @Nullable Caching<T, ?> caching() {
    return caching;
  }

  /** Asks for computed partitions to be kept. The backend's {@code uncache} undoes it. */
  public final void setCaching(@Nullable Caching<T, ?> caching) {
    this.caching = caching;
  }

  /** Forgets the parents, and reads from a saved copy with the same partitions from now on. */
  public final void cutLineage(Node<T> saved) {
    partitionCount();
    dependencies = new Dependency[] {Dependency.oneToOne(saved)};
    lineageCut = true;
  }

  public final boolean isLineageCut() {
    return lineageCut;
  }

  /**
   * This node and the ancestors reached over accepted edges, each after its parents. Uses no
   * recursion, as a lineage can be many thousands of steps deep.
   */
  public final List<Node<?>> lineage(Predicate<Dependency> follow) {
    record Visit(Node<?> node, Iterator<Dependency> edges) {}
    List<Node<?>> order = new ArrayList<>();
    Set<Node<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(this, dependencies().iterator()));
    while (!path.isEmpty()) {
      Iterator<Dependency> edges = path.element().edges();
      if (!edges.hasNext()) {
        order.add(path.pop().node());
        continue;
      }
      Dependency edge = edges.next();
      if (follow.test(edge) && seen.add(edge.parent())) {
        path.push(new Visit(edge.parent(), edge.parent().dependencies().iterator()));
      }
    }
    return order;
  }
}
