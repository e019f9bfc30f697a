package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.BatchSize;

/**
 * One replaceable value of any type for each group, at first null. Values are copied, and kept in
 * one vector.
 */
final class GroupValues {
  private static final int SLACK = 1024;

  private final DataType type;
  private VectorBuilder store;
  private FlatVector stored;
  // The store's first row is the null that new groups point to.
  private int[] rows = new int[0];

  GroupValues(DataType type) {
    this.type = type;
    store = VectorBuilder.of(type, 8);
    store.appendNull();
    stored = store.build();
  }

  void ensureGroups(int groupCount) {
    rows = GroupArrays.ensure(rows, groupCount);
  }

  /** Whether the group was given a value, be it null. */
  boolean isSet(int group) {
    return rows[group] != 0;
  }

  /** Orders the group's value to a row of the vector, a null first. */
  int compare(int group, FlatVector other, int row) {
    return stored.compare(rows[group], other, row);
  }

  void set(int group, FlatVector source, int row) {
    int surplus = store.size() - 2 * rows.length;
    if (surplus > SLACK || (surplus > 1 && stored.retainedBytes() > BatchSize.MOST_BYTES)) {
      dropReplacedValues();
    }
    rows[group] = store.size();
    store.append(source, row);
    stored = store.build();
  }

  FlatVector get(int[] groups, int count) {
    return stored.gather(Selections.gather(rows, groups, count), count);
  }

  long retainedBytes() {
    return stored.retainedBytes() + 4L * rows.length;
  }

  private void dropReplacedValues() {
    store = VectorBuilder.of(type, rows.length + 1);
    store.appendNull();
    for (int group = 0; group < rows.length; group++) {
      if (isSet(group)) {
        store.append(stored, rows[group]);
        rows[group] = store.size() - 1;
      }
    }
  }
}
