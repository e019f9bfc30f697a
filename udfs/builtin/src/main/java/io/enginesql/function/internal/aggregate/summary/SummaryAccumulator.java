package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Summary} for each group that has seen a value. */
public final class SummaryAccumulator implements Accumulator {
  private static final int OBJECT_BYTES = 64;

  private final DataType resultType;
  private final Summary.Factory factory;
  private @Nullable Summary[] summaries = new Summary[0];
  private long summaryBytes;

  private SummaryAccumulator(DataType resultType, Summary.Factory factory) {
    this.resultType = resultType;
    this.factory = factory;
  }

  /** Summarizes the call's first argument. */
  public static AggregateCall summarize(
      CallSite call, DataType resultType, boolean nullable, Summary.Factory factory) {
    return call.with(call.argument(0))
        .aggregate(
            DataTypes.BinaryType,
            resultType,
            nullable,
            task -> new SummaryAccumulator(resultType, factory));
  }

  @Override
  public void ensureGroups(int groupCount) {
    if (summaries.length < groupCount) {
      summaries = Arrays.copyOf(summaries, Math.max(groupCount, 2 * summaries.length));
    }
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    update(groups, arguments[0].flatten(), rows, false);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    update(groups, states.flatten(), rows, true);
  }

  private void update(int[] groups, FlatVector values, int rows, boolean areStates) {
    for (int row = 0; row < rows; row++) {
      if (values.isNull(row)) {
        continue;
      }
      Summary summary = summaries[groups[row]];
      long before = summary == null ? -OBJECT_BYTES : summary.retainedBytes();
      if (summary == null) {
        summary = factory.create();
        summaries[groups[row]] = summary;
      }
      if (areStates) {
        Bytes state = values.getBytes(row);
        summary.merge(ByteBuffer.wrap(state.data(), state.start(), state.length()));
      } else {
        summary.add(values, row);
      }
      summaryBytes += summary.retainedBytes() - before;
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    BytesBuilder states = new BytesBuilder(count);
    for (int i = 0; i < count; i++) {
      Summary summary = summaries[groups[i]];
      Values.append(states, summary == null ? null : Bytes.of(summary.state()));
    }
    return states.build();
  }

  @Override
  public Vector results(int[] groups, int count) {
    VectorBuilder results = VectorBuilder.of(resultType, count);
    for (int i = 0; i < count; i++) {
      Summary summary = summaries[groups[i]];
      (summary == null ? factory.create() : summary).appendResult(results);
    }
    return results.build();
  }

  @Override
  public long retainedBytes() {
    return summaryBytes + 8L * summaries.length;
  }
}
