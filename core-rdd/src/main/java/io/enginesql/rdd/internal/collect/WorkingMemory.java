package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;

/** The reservation of a table or sort, with a small floor so that it always makes progress. */
final class WorkingMemory {
  private static final long FLOOR_BYTES = 1 << 20;

  /** Keeps every array well inside what an int can index. */
  private static final long CEILING_BYTES = 1L << 30;

  private final Reservation reservation;
  private final long floor;

  WorkingMemory(Task task) {
    reservation = task.reserve();
    floor = Math.min(FLOOR_BYTES, task.environment().memory().limit() / 8);
  }

  /** Whether so many bytes may be held in all. If not, the caller spills and releases. */
  boolean covers(long bytes) {
    if (bytes <= reservation.bytes()) {
      return true;
    }
    if (bytes <= floor) {
      insist(floor);
      return true;
    }
    return bytes <= CEILING_BYTES && reservation.tryResize(bytes + bytes / 8);
  }

  /** Holds so many bytes in all, whatever the budget says. */
  void insist(long bytes) {
    reservation.forceGrow(Math.max(0, bytes - reservation.bytes()));
  }

  void release() {
    reservation.close();
  }
}
