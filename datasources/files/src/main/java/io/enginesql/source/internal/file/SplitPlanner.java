package io.enginesql.source.internal.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Deals extents into runs of equal weight, keeping their order. */
final class SplitPlanner {
  /** A task with less work than this costs more to start than it saves. */
  private static final long LEAST_WEIGHT = 1 << 20;

  /** Beyond this, more tasks even out what the weights miss, such as a filter that hits one end. */
  private static final long GREATEST_WEIGHT = 48 << 20;

  private static final long OPENING_WEIGHT = 32 << 10;

  private SplitPlanner() {}

  static List<List<Extent>> plan(List<Extent> extents, int parallelism) {
    long left = 0;
    for (Extent extent : extents) {
      left += extent.weight() + OPENING_WEIGHT;
    }
    long rounds = left / (GREATEST_WEIGHT * parallelism) + 1;
    long splitsLeft = Math.max(1, Math.min(left / LEAST_WEIGHT, rounds * parallelism));
    Deque<Extent> queue = new ArrayDeque<>(extents);
    List<List<Extent>> splits = new ArrayList<>();
    for (; !queue.isEmpty(); splitsLeft--) {
      List<Extent> split = new ArrayList<>();
      left -= take(queue, splitsLeft <= 1 ? Long.MAX_VALUE : left / splitsLeft, split);
      splits.add(split);
    }
    return splits;
  }

  /** Moves about {@code share} from the queue to the split, and returns how much it was. */
  private static long take(Deque<Extent> queue, long share, List<Extent> split) {
    // A cut costs a second reading of dictionaries, so a small imbalance is the better deal.
    long slack = share / 50;
    long taken = 0;
    while (!queue.isEmpty() && (split.isEmpty() || share - taken > slack)) {
      Extent next = queue.getFirst();
      long room = share - taken;
      if (next.weight() - room > slack && next.divisible() && next.end() - next.start() > 1) {
        double fraction = (double) room / next.weight();
        long cut = next.start() + Math.max(1, (long) ((next.end() - next.start()) * fraction));
        queue.removeFirst();
        queue.addFirst(new Extent(next.file(), cut, next.end(), next.weight() - room, true));
        split.add(new Extent(next.file(), next.start(), cut, room, true));
        return share;
      }
      if (!split.isEmpty() && next.weight() / 2 > room) {
        break;
      }
      split.add(queue.removeFirst());
      taken += next.weight() + OPENING_WEIGHT;
    }
    return taken;
  }
}
