package io.enginesql.rdd.internal.memory;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** One consumer's part of the budget. Thread-safe; it can grow again after being closed. */
public final class Reservation implements AutoCloseable {
  private final MemoryBudget budget;
  private final LongPredicate mayGrowBy;
  private final AtomicLong held = new AtomicLong();
  private final @Nullable Usage usage = Usage.current();

  /** {@code mayGrowBy} can refuse what the budget would allow, to keep tasks to a fair share. */
  public Reservation(MemoryBudget budget, LongPredicate mayGrowBy) {
    this.budget = budget;
    this.mayGrowBy = mayGrowBy;
  }

  public long bytes() {
    return held.get();
  }

  /** Takes more, pushing shuffle and cache blocks out if need be. On false, the caller spills. */
  public boolean tryGrow(long bytes) {
    if (!mayGrowBy.test(bytes) || bytes > budget.limit()) {
      return false;
    }
    if (tryGrowIntoFreeSpace(bytes)) {
      return true;
    }
    budget.makeRoom(bytes);
    return tryGrowIntoFreeSpace(bytes);
  }

  /** Takes more only if nothing has to make way. */
  public boolean tryGrowIntoFreeSpace(long bytes) {
    if (!budget.tryTake(bytes)) {
      return false;
    }
    held.addAndGet(bytes);
    report(bytes);
    return true;
  }

  /** Takes more even past the limit: for the least that is needed to make progress. */
  public void forceGrow(long bytes) {
    if (!tryGrowIntoFreeSpace(bytes)) {
      budget.makeRoom(bytes);
      account(bytes);
      held.addAndGet(bytes);
    }
  }

  /** Grows or shrinks to a total. On false, nothing has changed. */
  public boolean tryResize(long total) {
    long change = total - held.get();
    if (change > 0) {
      return tryGrow(change);
    }
    shrink(-change);
    return true;
  }

  /** Gives bytes back, at most as many as are held. */
  public void shrink(long bytes) {
    long before = held.getAndUpdate(current -> Math.max(0, current - bytes));
    account(-Math.min(before, bytes));
  }

  /** Gives everything back. */
  @Override
  public void close() {
    account(-held.getAndSet(0));
  }

  private void account(long change) {
    budget.add(change);
    report(change);
  }

  private void report(long change) {
    if (usage != null) {
      usage.reserved(change);
    }
  }
}
