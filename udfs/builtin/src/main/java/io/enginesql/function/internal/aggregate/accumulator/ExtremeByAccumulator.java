package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;

/** Keeps the value whose key is greatest or least. Of equal keys, the later one wins. */
public final class ExtremeByAccumulator implements Accumulator {
  private final GroupValues values;
  private final GroupValues keys;
  private final int direction;

  /** The direction is 1 for the greatest key, and -1 for the least. */
  public ExtremeByAccumulator(DataType valueType, DataType keyType, int direction) {
    this.values = new GroupValues(valueType);
    this.keys = new GroupValues(keyType);
    this.direction = direction;
  }

  @Override
  public void ensureGroups(int groupCount) {
    values.ensureGroups(groupCount);
    keys.ensureGroups(groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    FlatVector newValues = arguments[0].flatten();
    FlatVector newKeys = arguments[1].flatten();
    for (int row = 0; row < rows; row++) {
      int group = groups[row];
      if (!newKeys.isNull(row)
          && (!keys.isSet(group)
              || Integer.signum(keys.compare(group, newKeys, row)) != direction)) {
        values.set(group, newValues, row);
        keys.set(group, newKeys, row);
      }
    }
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    StructVector pairs = (StructVector) states.flatten();
    add(groups, new Vector[] {pairs.field(0), pairs.field(1)}, rows);
  }

  @Override
  public Vector states(int[] groups, int count) {
    return new StructVector(
        new FlatVector[] {values.get(groups, count), keys.get(groups, count)}, null, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    return values.get(groups, count);
  }

  @Override
  public long retainedBytes() {
    return values.retainedBytes() + keys.retainedBytes();
  }
}
