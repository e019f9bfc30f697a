package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.memory.Reservation;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The output of each map task of a shuffle, or each partition of a cached node. */
final class BlockTable {
  private final BlockStore store;
  private final Holdings holdings;
  private final AtomicReferenceArray<StoredBlocks<?>> partitions;
  private final Map<Integer, Lock> locks = new ConcurrentHashMap<>();

  /** Null for a shuffle. */
  private final @Nullable CacheReporter reporter;

  BlockTable(
      BlockStore store, Holdings holdings, int partitionCount, @Nullable CacheReporter reporter) {
    this.reporter = reporter;
    this.store = store;
    this.holdings = holdings;
    this.partitions = new AtomicReferenceArray<>(partitionCount);
  }

  Holdings holdings() {
    return holdings;
  }

  /** Held while a partition, or under -1 the whole table, is computed, so that it is done once. */
  Lock lock(int partition) {
    return locks.computeIfAbsent(partition, key -> new ReentrantLock());
  }

  @SuppressWarnings("unchecked")
  <B> @Nullable StoredBlocks<B> get(int partition) {
    return (StoredBlocks<B>) partitions.get(partition);
  }

  /** Publishes finished blocks, unless others got there first. */
  boolean commit(int partition, StoredBlocks<?> blocks) {
    if (!partitions.compareAndSet(partition, null, blocks)) {
      return false;
    }
    holdings.adopt(blocks.footprint());
    report(partition);
    return true;
  }

  int[] missingPartitions() {
    int[] missing = new int[partitions.length()];
    int count = 0;
    for (int i = 0; i < missing.length; i++) {
      if (partitions.get(i) == null) {
        missing[count++] = i;
      }
    }
    return Arrays.copyOf(missing, count);
  }

  /** Reserves room for a block, at the cost of other tables but never of this one. */
  boolean tryReserve(Reservation reservation, long bytes) {
    if (reservation.tryGrowIntoFreeSpace(bytes)) {
      return true;
    }
    store.makeRoom(bytes, this);
    return reservation.tryGrowIntoFreeSpace(bytes);
  }

  void evictWhile(BooleanSupplier needed) {
    for (int i = 0; i < partitions.length() && needed.getAsBoolean(); i++) {
      StoredBlocks<?> blocks = partitions.get(i);
      if (blocks == null) {
        continue;
      }
      if (blocks.maySpill()) {
        if (blocks.spill()) {
          report(i);
        }
      } else if (partitions.compareAndSet(i, blocks, null)) {
        blocks.footprint().close();
        report(i);
      }
    }
  }

  void stopReporting() {
    if (reporter != null) {
      reporter.stop();
    }
  }

  private void report(int partition) {
    if (reporter != null) {
      reporter.changed(partition, () -> partitions.get(partition));
    }
  }
}
