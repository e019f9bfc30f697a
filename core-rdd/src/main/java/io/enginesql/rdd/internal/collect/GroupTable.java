package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * Gathers each key's values from one or more inputs. Values stay in flat arrays, in order of
 * arrival, and a key's lists are only made when it is read.
 */
public final class GroupTable<K> extends SpillingTable<K, List<?>[]> {
  private final Side[] sides;

  private static final class Side {
    final Slots<Object> values = new Slots<>();
    int[] keyNumbers = new int[16];

    void add(int keyNumber, Object value) {
      if (values.size() == keyNumbers.length) {
        keyNumbers = Arrays.copyOf(keyNumbers, Math.multiplyExact(keyNumbers.length, 2));
      }
      keyNumbers[values.size()] = keyNumber;
      values.add(value);
    }
  }

  /** The values of one side, ordered by key with a counting sort. */
  private static final class Groups {
    private final Slots<Object> values;
    private final int[] starts;
    private final int[] order;

    Groups(Side side, int keyCount) {
      values = side.values;
      starts = new int[keyCount + 1];
      order = new int[values.size()];
      for (int i = 0; i < order.length; i++) {
        starts[side.keyNumbers[i]]++;
      }
      for (int key = 1; key <= keyCount; key++) {
        starts[key] += starts[key - 1];
      }
      for (int i = order.length - 1; i >= 0; i--) {
        order[--starts[side.keyNumbers[i]]] = i;
      }
    }

    List<?> of(int key) {
      List<Object> group = new ArrayList<>(starts[key + 1] - starts[key]);
      for (int i = starts[key]; i < starts[key + 1]; i++) {
        group.add(values.get(order[i]));
      }
      return group;
    }
  }

  public GroupTable(int sideCount, Task task) {
    super(task);
    sides = new Side[sideCount];
    Arrays.setAll(sides, side -> new Side());
  }

  public void add(int side, K key, Object value) {
    sides[side].add(keys.numberOf(key), value);
    spillIfFull();
  }

  @Override
  void restore(K key, Object state) {
    Tuple2<?, ?> sideAndValue = (Tuple2<?, ?>) state;
    add((Integer) sideAndValue._1(), key, sideAndValue._2());
  }

  @Override
  long stateBytes() {
    long bytes = 0;
    for (Side side : sides) {
      bytes += side.values.bytes() + 8L * side.keyNumbers.length + 4L * keys.size();
    }
    return bytes;
  }

  @Override
  void export(BiConsumer<K, Object> target) {
    for (int index = 0; index < sides.length; index++) {
      Side side = sides[index];
      for (int i = 0; i < side.values.size(); i++) {
        target.accept(keys.key(side.keyNumbers[i]), new Tuple2<>(index, side.values.get(i)));
      }
    }
  }

  @Override
  IntFunction<List<?>[]> takeResults() {
    Groups[] groups = new Groups[sides.length];
    Arrays.setAll(groups, side -> new Groups(sides[side], keys.size()));
    Arrays.setAll(sides, side -> new Side());
    return key -> {
      List<?>[] lists = new List<?>[groups.length];
      for (int side = 0; side < lists.length; side++) {
        lists[side] = groups[side].of(key);
      }
      return lists;
    };
  }
}
