package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.DoubleBuilder;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;

/** The sum or the average of doubles. */
public final class DoubleSumAccumulator implements GroupwiseAccumulator {
  public static final DataType STATE_TYPE =
      new StructType().add("count", DataTypes.LongType).add("sum", DataTypes.DoubleType);

  private final boolean average;
  private long[] counts = new long[0];
  private double[] sums = new double[0];

  public DoubleSumAccumulator(boolean average) {
    this.average = average;
  }

  @Override
  public void ensureGroups(int groupCount) {
    counts = GroupArrays.ensure(counts, groupCount);
    sums = GroupArrays.ensure(sums, groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    DoubleVector input = (DoubleVector) arguments[0].flatten();
    double[] values = input.values();
    long[] nulls = input.nulls();
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        counts[groups[row]]++;
        sums[groups[row]] += values[row];
      }
    }
  }

  @Override
  public void addToGroup(int group, Vector[] arguments, int[] rows) {
    int count = rows.length;
    DoubleVector input = (DoubleVector) arguments[0].flatten();
    double[] values = input.values();
    long[] nulls = input.nulls();
    long present = 0;
    double sum = sums[group];
    for (int i = 0; i < count; i++) {
      if (!Nulls.isSet(nulls, rows[i])) {
        present++;
        sum += values[rows[i]];
      }
    }
    counts[group] += present;
    sums[group] = sum;
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    StructVector fields = (StructVector) states.flatten();
    for (int row = 0; row < rows; row++) {
      counts[groups[row]] += fields.field(0).getLong(row);
      sums[groups[row]] += fields.field(1).getDouble(row);
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    FlatVector[] fields = {
      GroupArrays.column(counts, 1, 0, groups, count),
      new DoubleVector(sums, null, sums.length).gather(groups, count)
    };
    return new StructVector(fields, null, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    DoubleBuilder result = new DoubleBuilder(count);
    for (int i = 0; i < count; i++) {
      int group = groups[i];
      if (counts[group] == 0) {
        result.appendNull();
      } else {
        result.append(average ? sums[group] / counts[group] : sums[group]);
      }
    }
    return result.build();
  }

  @Override
  public long retainedBytes() {
    return 16L * sums.length;
  }
}
