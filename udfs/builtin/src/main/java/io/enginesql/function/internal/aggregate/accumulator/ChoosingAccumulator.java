package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;

/** Keeps one of the values that are not null, of any type. */
public final class ChoosingAccumulator implements Accumulator {
  public enum Choice {
    FIRST,
    LEAST,
    GREATEST
  }

  private final GroupValues chosen;
  private final Choice choice;

  public ChoosingAccumulator(DataType type, Choice choice) {
    this.chosen = new GroupValues(type);
    this.choice = choice;
  }

  @Override
  public void ensureGroups(int groupCount) {
    chosen.ensureGroups(groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    merge(groups, arguments[0], rows);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    FlatVector values = states.flatten();
    for (int row = 0; row < rows; row++) {
      int group = groups[row];
      if (!values.isNull(row) && (!chosen.isSet(group) || isBetter(values, row, group))) {
        chosen.set(group, values, row);
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    return chosen.get(groups, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    return states(groups, count);
  }

  @Override
  public long retainedBytes() {
    return chosen.retainedBytes();
  }

  private boolean isBetter(FlatVector values, int row, int group) {
    return switch (choice) {
      case FIRST -> false;
      case LEAST -> chosen.compare(group, values, row) > 0;
      case GREATEST -> chosen.compare(group, values, row) < 0;
    };
  }
}
