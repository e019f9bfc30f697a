package io.enginesql.rdd.internal.memory;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Counts the bytes that everything growing with the data has reserved. Thread-safe. */
public final class MemoryBudget {
  private static final long UNTRACKED_BYTES = 48L << 20;
  private static final double SHARE_OF_HEAP = 0.6;

  private final long limit;
  private final AtomicLong used = new AtomicLong();
  private volatile LongConsumer evictor = bytes -> {};

  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** A limit that fits the old generation, beside classes, plans and buffers. */
  public static long limitForHeap() {
    long heap = Runtime.getRuntime().maxMemory();
    return Math.max(heap / 8, (long) ((heap - UNTRACKED_BYTES) * SHARE_OF_HEAP));
  }

  public long limit() {
    return limit;
  }

  public long used() {
    return used.get();
  }

  /** An empty reservation that the caller must close. Tasks use their own {@code reserve}. */
  public Reservation reserve() {
    return new Reservation(this, bytes -> true);
  }

  /** Sets what moves stored blocks out of memory until the given number of bytes is free. */
  public void onPressure(LongConsumer evictor) {
    this.evictor = evictor;
  }

  boolean tryTake(long bytes) {
    while (true) {
      long before = used.get();
      if (bytes > limit - before) {
        return false;
      }
      if (used.compareAndSet(before, before + bytes)) {
        return true;
      }
    }
  }

  void makeRoom(long bytes) {
    evictor.accept(bytes);
  }

  void add(long bytes) {
    used.addAndGet(bytes);
  }
}
