package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.VectorBuilder;
import java.util.function.Function;

/**
 * A growing list of values for each group. The values of all groups are copied into one vector, and
 * a value's position there is its entry.
 */
final class GroupLists {
  private final VectorBuilder store;
  private FlatVector stored;
  private int[] lengths = new int[0];
  private int[] lastEntries = new int[0];
  private int[] previousEntries = new int[0];
  private int[] pendingRows = new int[0];
  private int entryCount;

  GroupLists(DataType type) {
    store = VectorBuilder.of(type, 8);
    stored = store.build();
  }

  void ensureGroups(int groupCount) {
    lengths = GroupArrays.ensure(lengths, groupCount);
    lastEntries = GroupArrays.ensure(lastEntries, groupCount);
  }

  /**
   * Notes that a row of the vector to be given to {@link #copyAdded} joins a group, and returns its
   * entry.
   */
  int add(int group, int row) {
    int pending = entryCount - stored.size();
    pendingRows = GroupArrays.ensure(pendingRows, pending + 1);
    pendingRows[pending] = row;
    previousEntries = GroupArrays.ensure(previousEntries, entryCount + 1);
    previousEntries[entryCount] = lastEntries[group];
    lastEntries[group] = entryCount;
    lengths[group]++;
    return entryCount++;
  }

  void copyAdded(FlatVector source) {
    store.append(source, pendingRows, entryCount - stored.size());
    stored = store.build();
  }

  /** Whether an entry equals a row of the vector that is being added from. */
  boolean holds(int entry, FlatVector source, int row) {
    return entry < stored.size()
        ? stored.compare(entry, source, row) == 0
        : source.compare(pendingRows[entry - stored.size()], source, row) == 0;
  }

  /** An array for each group, of what the function makes of all their entries. */
  ArrayVector lists(int[] groups, int count, Function<int[], FlatVector> elements) {
    int[] sizes = Selections.gather(lengths, groups, count);
    int[] starts = new int[count];
    int total = 0;
    for (int i = 0; i < count; i++) {
      starts[i] = total;
      total = Math.addExact(total, sizes[i]);
    }
    int[] entries = new int[total];
    for (int i = 0; i < count; i++) {
      int entry = lastEntries[groups[i]];
      for (int place = starts[i] + sizes[i] - 1; place >= starts[i]; place--) {
        entries[place] = entry;
        entry = previousEntries[entry];
      }
    }
    return new ArrayVector(elements.apply(entries), starts, sizes, null, count);
  }

  FlatVector values(int[] entries) {
    return stored.gather(entries, entries.length);
  }

  long retainedBytes() {
    return stored.retainedBytes()
        + 8L * lengths.length
        + 4L * (previousEntries.length + pendingRows.length);
  }
}
