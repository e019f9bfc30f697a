package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;
import org.apache.hadoop.hive.ql.metadata.HiveException;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDF;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDFBridge;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.jspecify.annotations.Nullable;

/** A UDF. */
final class ScalarKernel implements HiveKernel {
  private final Arguments arguments;
  private final GenericUDF function;
  private final ObjectInspector result;
  private final DataType resultType;

  @SuppressWarnings("deprecation") // Most functions that exist are of the older kind.
  static boolean takes(Class<?> type) {
    return GenericUDF.class.isAssignableFrom(type)
        || org.apache.hadoop.hive.ql.exec.UDF.class.isAssignableFrom(type);
  }

  ScalarKernel(Call call) throws HiveException, ReflectiveOperationException {
    arguments = new Arguments(call);
    function =
        GenericUDF.class.isAssignableFrom(Bridge.load(call.className()))
            ? (GenericUDF) Bridge.create(call.className())
            : new GenericUDFBridge(call.name(), false, call.className());
    result = function.initialize(arguments.inspectors());
    resultType = HiveTypes.fromHive(result);
  }

  @Override
  public DataType resultType() {
    return resultType;
  }

  @Override
  public Vector apply(Vector[] vectors, int rows) {
    FlatVector[] flat = Arguments.flatten(vectors);
    VectorBuilder results = VectorBuilder.of(resultType, rows);
    GenericUDF.DeferredObject[] deferred = new GenericUDF.DeferredObject[flat.length];
    try {
      for (int row = 0; row < rows; row++) {
        @Nullable Object[] objects = arguments.at(flat, row);
        Arrays.setAll(deferred, i -> new GenericUDF.DeferredJavaObject(objects[i]));
        Values.append(
            results, arguments.values().fromHive(resultType, result, function.evaluate(deferred)));
      }
    } catch (HiveException e) {
      throw arguments.failure(e);
    }
    return results.build();
  }
}
