package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.graph.BlockOwner;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.memory.MemoryBudget;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows every shuffle's and cached node's blocks, but only weakly: they hang from their owner in
 * the graph, so the collector frees them with it, and their budget and files are returned here.
 */
final class BlockStore {
  private final Environment environment;
  private final ReferenceQueue<BlockTable> collected = new ReferenceQueue<>();

  /** By owner, the least recently used first. */
  private final Map<Integer, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Entry extends WeakReference<BlockTable> {
    final int ownerId;
    final Holdings holdings;

    Entry(int ownerId, BlockTable table, ReferenceQueue<BlockTable> queue) {
      super(table, queue);
      this.ownerId = ownerId;
      this.holdings = table.holdings();
    }
  }

  BlockStore(Environment environment) {
    this.environment = environment;
  }

  synchronized @Nullable BlockTable find(BlockOwner owner) {
    Entry entry = entries.get(owner.id());
    return entry == null ? null : entry.get();
  }

  synchronized BlockTable findOrCreate(BlockOwner owner, int partitionCount) {
    BlockTable table = find(owner);
    if (table == null) {
      CacheReporter reporter =
          owner instanceof Node<?> node ? new CacheReporter(environment, node) : null;
      table = new BlockTable(this, new Holdings(environment), partitionCount, reporter);
      if (reporter != null) {
        table.holdings().adopt(reporter);
      }
      owner.anchor(table);
      Entry stale = entries.put(owner.id(), new Entry(owner.id(), table, collected));
      if (stale != null) {
        stale.holdings.close();
      }
    }
    return table;
  }

  synchronized void release(BlockOwner owner) {
    Entry entry = entries.remove(owner.id());
    owner.anchor(null);
    if (entry != null) {
      entry.holdings.close();
    }
  }

  /** Returns the budget and the files of tables that have been collected. */
  void sweep() {
    for (Reference<?> next = collected.poll(); next != null; next = collected.poll()) {
      Entry entry = (Entry) next;
      synchronized (this) {
        entries.remove(entry.ownerId, entry);
      }
      entry.holdings.close();
    }
  }

  /** Evicts blocks until so many bytes are free, or nothing but the spared table is left. */
  void makeRoom(long bytes, @Nullable BlockTable spared) {
    sweep();
    MemoryBudget budget = environment.memory();
    for (Entry entry : snapshot()) {
      BlockTable table = entry.get();
      if (table != null && table != spared) {
        table.evictWhile(() -> budget.limit() - budget.used() < bytes);
      }
    }
  }

  private synchronized List<Entry> snapshot() {
    return new ArrayList<>(entries.values());
  }

  synchronized void clear() {
    for (Entry entry : entries.values()) {
      BlockTable table = entry.get();
      if (table != null) {
        // An event log should still tell what was cached when the context stopped.
        table.stopReporting();
      }
      entry.holdings.close();
    }
    entries.clear();
  }
}
