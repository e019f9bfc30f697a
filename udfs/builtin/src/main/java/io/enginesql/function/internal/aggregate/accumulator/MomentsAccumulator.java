package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.DoubleBuilder;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Keeps a few doubles for each group, of rows in which no argument is null. */
public final class MomentsAccumulator implements Accumulator {
  /** A statistic of one group's moments, or null if they do not define it. */
  @FunctionalInterface
  public interface Statistic extends Serializable {
    @Nullable Double of(double[] moments);
  }

  // After its moments, a group has an origin for each variable. Large values are measured from the
  // group's first, as the rounding of their running mean would swamp a small spread.
  private static final int ORIGINS = 2;
  private static final double LARGE = 1 << 20;

  private final Moments kind;
  private final Statistic statistic;
  private final int width;
  private double[] moments = new double[0];

  public MomentsAccumulator(Moments kind, Statistic statistic) {
    this.kind = kind;
    this.statistic = statistic;
    this.width = kind.width + ORIGINS;
  }

  public static StructType stateType(Moments kind) {
    StructType type = new StructType();
    for (int i = 0; i < kind.width + ORIGINS; i++) {
      type = type.add("moment" + i, DataTypes.DoubleType, false);
    }
    return type;
  }

  @Override
  public void ensureGroups(int groupCount) {
    moments = GroupArrays.ensure(moments, Math.multiplyExact(groupCount, width));
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    DoubleVector first = (DoubleVector) arguments[0].flatten();
    DoubleVector second = arguments.length == 1 ? first : (DoubleVector) arguments[1].flatten();
    long[] nulls = Nulls.union(first.nulls(), second.nulls(), rows);
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        int at = groups[row] * width;
        int origins = at + kind.width;
        double x = first.values()[row];
        double y = second.values()[row];
        if (moments[at + Moments.COUNT] == 0) {
          moments[origins] = Math.abs(x) > LARGE ? x : 0;
          moments[origins + 1] = Math.abs(y) > LARGE ? y : 0;
        }
        kind.add(moments, at, x - moments[origins], y - moments[origins + 1]);
      }
    }
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    StructVector structs = (StructVector) states.flatten();
    double[] more = new double[width];
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < width; i++) {
        more[i] = structs.field(i).getDouble(row);
      }
      int at = groups[row] * width;
      if (moments[at + Moments.COUNT] == 0) {
        System.arraycopy(more, 0, moments, at, width);
      } else if (more[Moments.COUNT] > 0) {
        moveOrigins(more, moments[at + kind.width], moments[at + kind.width + 1]);
        kind.merge(moments, at, more);
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    FlatVector[] fields = new FlatVector[width];
    for (int field = 0; field < width; field++) {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = moments[groups[i] * width + field];
      }
      fields[field] = new DoubleVector(values, null, count);
    }
    return new StructVector(fields, null, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    DoubleBuilder results = new DoubleBuilder(count);
    double[] own = new double[width];
    for (int i = 0; i < count; i++) {
      System.arraycopy(moments, groups[i] * width, own, 0, width);
      moveOrigins(own, 0, 0);
      Values.append(results, own[Moments.COUNT] == 0 ? null : statistic.of(own));
    }
    return results.build();
  }

  @Override
  public long retainedBytes() {
    return 8L * moments.length;
  }

  private void moveOrigins(double[] state, double x, double y) {
    state[Moments.MEAN] += state[kind.width] - x;
    if (kind == Moments.PAIR) {
      state[Moments.OTHER_MEAN] += state[kind.width + 1] - y;
    }
  }
}
