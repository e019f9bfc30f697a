package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Domain;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Row keys from {@code start} up to but not including {@code stop}.
 *
 * @param stop empty for no end
 */
record KeyRange(Bytes start, Bytes stop) implements Serializable {
  static final KeyRange ALL = new KeyRange(Bytes.EMPTY, Bytes.EMPTY);

  /** Ranges, in ascending order, that hold at least the keys of the domain. */
  static List<KeyRange> covering(Domain domain, CellCodec codec) {
    if (!codec.isOrdered()) {
      return List.of(ALL);
    }
    if (domain.values() != null) {
      return domain.values().stream()
          .map(value -> Bytes.of(codec.encode(value)))
          .filter(key -> key.length() > 0)
          .distinct()
          .sorted()
          .map(key -> closed(key.toArray(), key.toArray()))
          .toList();
    }
    Object low = domain.low();
    Object high = domain.high();
    if (!codec.isSigned()) {
      byte[] start = low == null ? new byte[0] : codec.encode(low);
      return List.of(
          high == null
              ? new KeyRange(Bytes.of(start), Bytes.EMPTY)
              : closed(start, codec.encode(high)));
    }
    long greatest = Long.MAX_VALUE >> (Long.SIZE - Byte.SIZE * codec.type().defaultSize());
    long least = low == null ? -greatest - 1 : (Long) low;
    long most = high == null ? greatest : (Long) high;
    List<KeyRange> ranges = new ArrayList<>();
    if (most >= 0) {
      ranges.add(closed(codec.encode(Math.max(0, least)), codec.encode(most)));
    }
    if (least < 0) {
      ranges.add(closed(codec.encode(least), codec.encode(Math.min(-1, most))));
    }
    return ranges;
  }

  private static KeyRange closed(byte[] first, byte[] last) {
    return new KeyRange(Bytes.of(first), Bytes.of(Arrays.copyOf(last, last.length + 1)));
  }

  /** The keys that are in both lists. */
  static List<KeyRange> intersect(List<KeyRange> left, List<KeyRange> right) {
    return left.stream()
        .flatMap(one -> right.stream().map(one::intersect))
        .filter(range -> !range.isEmpty())
        .toList();
  }

  private KeyRange intersect(KeyRange other) {
    boolean endsFirst =
        other.stop.length() == 0 || (stop.length() > 0 && stop.compareTo(other.stop) < 0);
    return new KeyRange(
        start.compareTo(other.start) > 0 ? start : other.start, endsFirst ? stop : other.stop);
  }

  private boolean isEmpty() {
    return stop.length() > 0 && start.compareTo(stop) >= 0;
  }

  boolean isOneKey() {
    return start.length() > 0 && equals(closed(start.toArray(), start.toArray()));
  }
}
