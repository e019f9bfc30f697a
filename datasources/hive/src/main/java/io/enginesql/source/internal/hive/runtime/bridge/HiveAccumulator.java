package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.rdd.internal.serial.SizeEstimator;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.hive.ql.metadata.HiveException;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDAFBridge;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDAFEvaluator;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDAFEvaluator.AggregationBuffer;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDAFEvaluator.Mode;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDAFResolver2;
import org.apache.hadoop.hive.ql.udf.generic.SimpleGenericUDAFParameterInfo;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.jspecify.annotations.Nullable;

/**
 * A UDAF. An evaluator of Hive's takes either rows or partial results, while an accumulator gets
 * both. So a group has a buffer for its latest rows, and one for all that came before them.
 */
@SuppressWarnings(
    "deprecation") // Hive's evaluators still declare the old type of buffer, and old UDAFs are in
// use.
final class HiveAccumulator implements Accumulator {
  private final Arguments arguments;
  private final DataType stateType;
  private final DataType resultType;
  private final Stage ofRows;
  private final Stage ofStates;
  private final Stage ofResults;
  private final List<@Nullable AggregationBuffer> latest = new ArrayList<>();
  private final List<@Nullable AggregationBuffer> earlier = new ArrayList<>();
  private long bytesPerGroup = 64;
  private long rowsSeen;
  private long rowsWhenMeasured;

  /** An evaluator in one mode, and what describes its output. */
  private record Stage(GenericUDAFEvaluator evaluator, ObjectInspector output) {}

  static boolean takes(Class<?> type) {
    return org.apache.hadoop.hive.ql.udf.generic.GenericUDAFResolver.class.isAssignableFrom(type)
        || org.apache.hadoop.hive.ql.exec.UDAF.class.isAssignableFrom(type);
  }

  HiveAccumulator(Call call) throws HiveException, ReflectiveOperationException {
    arguments = new Arguments(call);
    ofRows = stage(Mode.PARTIAL1, arguments.inspectors());
    stateType = HiveTypes.fromHive(ofRows.output());
    ofStates = stage(Mode.PARTIAL2, HiveTypes.inspector(stateType));
    ofResults = stage(Mode.FINAL, HiveTypes.inspector(stateType));
    resultType = HiveTypes.fromHive(ofResults.output());
  }

  private Stage stage(Mode mode, ObjectInspector... input)
      throws HiveException, ReflectiveOperationException {
    Object function = Bridge.create(arguments.call().className());
    if (function instanceof org.apache.hadoop.hive.ql.exec.UDAF old) {
      function = new GenericUDAFBridge(old);
    }
    SimpleGenericUDAFParameterInfo parameters =
        new SimpleGenericUDAFParameterInfo(arguments.inspectors(), false, false, false);
    GenericUDAFEvaluator evaluator =
        function instanceof GenericUDAFResolver2 resolver
            ? resolver.getEvaluator(parameters)
            : ((org.apache.hadoop.hive.ql.udf.generic.GenericUDAFResolver) function)
                .getEvaluator(parameters.getParameters());
    return new Stage(evaluator, evaluator.init(mode, input));
  }

  DataType stateType() {
    return stateType;
  }

  DataType resultType() {
    return resultType;
  }

  @Override
  public void ensureGroups(int groupCount) {
    while (latest.size() < groupCount) {
      latest.add(null);
      earlier.add(null);
    }
  }

  @Override
  public void add(int[] groups, Vector[] vectors, int rows) {
    FlatVector[] flat = Arguments.flatten(vectors);
    forEach(
        rows,
        row ->
            ofRows
                .evaluator()
                .iterate(buffer(latest, groups[row], ofRows), arguments.at(flat, row)));
    measure(rows);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    FlatVector flat = states.flatten();
    forEach(
        rows,
        row -> {
          settle(groups[row]);
          merge(ofStates, buffer(earlier, groups[row], ofStates), Values.get(stateType, flat, row));
        });
    measure(rows);
  }

  @Override
  public Vector states(int[] groups, int count) {
    VectorBuilder states = VectorBuilder.of(stateType, count);
    forEach(count, i -> Values.append(states, state(groups[i])));
    return states.build();
  }

  @Override
  public Vector results(int[] groups, int count) {
    VectorBuilder results = VectorBuilder.of(resultType, count);
    forEach(
        count,
        i -> {
          AggregationBuffer whole = ofResults.evaluator().getNewAggregationBuffer();
          merge(ofResults, whole, state(groups[i]));
          Object result = ofResults.evaluator().terminate(whole);
          Values.append(
              results, arguments.values().fromHive(resultType, ofResults.output(), result));
        });
    return results.build();
  }

  @Override
  public long retainedBytes() {
    return bytesPerGroup * latest.size();
  }

  private static AggregationBuffer buffer(
      List<@Nullable AggregationBuffer> buffers, int group, Stage stage) throws HiveException {
    AggregationBuffer buffer = buffers.get(group);
    if (buffer == null) {
      buffer = stage.evaluator().getNewAggregationBuffer();
      buffers.set(group, buffer);
    }
    return buffer;
  }

  private @Nullable Object state(int group) throws HiveException {
    if (earlier.get(group) == null) {
      return partial(ofRows, buffer(latest, group, ofRows));
    }
    settle(group);
    return partial(ofStates, buffer(earlier, group, ofStates));
  }

  /** Moves a group's latest rows to the earlier ones. */
  private void settle(int group) throws HiveException {
    AggregationBuffer rows = latest.set(group, null);
    if (rows != null) {
      merge(ofStates, buffer(earlier, group, ofStates), partial(ofRows, rows));
    }
  }

  private @Nullable Object partial(Stage stage, AggregationBuffer buffer) throws HiveException {
    return arguments
        .values()
        .fromHive(stateType, stage.output(), stage.evaluator().terminatePartial(buffer));
  }

  private void merge(Stage stage, AggregationBuffer buffer, @Nullable Object state)
      throws HiveException {
    if (state != null) {
      stage.evaluator().merge(buffer, arguments.values().toHive(stateType, state));
    }
  }

  /** Measuring walks the objects, so it happens only when the input has grown by a quarter. */
  private void measure(int rows) {
    rowsSeen += rows;
    if (!latest.isEmpty() && rowsSeen > rowsWhenMeasured + rowsWhenMeasured / 4) {
      rowsWhenMeasured = rowsSeen;
      bytesPerGroup =
          1 + (SizeEstimator.estimate(latest) + SizeEstimator.estimate(earlier)) / latest.size();
    }
  }

  private interface Step {
    void run(int index) throws HiveException;
  }

  private void forEach(int count, Step step) {
    try {
      for (int i = 0; i < count; i++) {
        step.run(i);
      }
    } catch (HiveException e) {
      throw arguments.failure(e);
    }
  }
}
