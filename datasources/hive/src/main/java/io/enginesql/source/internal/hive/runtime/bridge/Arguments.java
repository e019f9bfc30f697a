package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspectorUtils;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, as Hive wants them. */
record Arguments(Call call, HiveValues values) {
  Arguments(Call call) {
    this(call, new HiveValues(call.zone()));
  }

  ObjectInspector[] inspectors() {
    ObjectInspector[] inspectors = new ObjectInspector[call.types().size()];
    for (int i = 0; i < inspectors.length; i++) {
      DataType type = call.types().get(i);
      inspectors[i] = HiveTypes.inspector(type);
      if (call.constants().containsKey(i)) {
        inspectors[i] =
            ObjectInspectorUtils.getConstantObjectInspector(
                inspectors[i], values.toHive(type, call.constants().get(i)));
      }
    }
    return inspectors;
  }

  static FlatVector[] flatten(Vector[] vectors) {
    return Arrays.stream(vectors).map(Vector::flatten).toArray(FlatVector[]::new);
  }

  @Nullable Object[] at(FlatVector[] vectors, int row) {
    @Nullable Object[] objects = new Object[vectors.length];
    for (int i = 0; i < objects.length; i++) {
      DataType type = call.types().get(i);
      objects[i] = values.toHive(type, Values.get(type, vectors[i], row));
    }
    return objects;
  }

  RuntimeException failure(Exception cause) {
    return UserErrors.failed(call.name(), cause);
  }
}
