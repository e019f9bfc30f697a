package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.core.error.SqlException;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.hive.ql.metadata.HiveException;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDTF;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspectorFactory;
import org.apache.hadoop.hive.serde2.objectinspector.StructObjectInspector;
import org.jspecify.annotations.Nullable;

/**
 * A UDTF. Each batch gets an instance of its own, since a kernel never learns which is its last.
 */
final class TableKernel implements HiveKernel {
  private final Arguments arguments;
  private final DataType rowType;

  TableKernel(Call call) throws HiveException, ReflectiveOperationException {
    arguments = new Arguments(call);
    rowType = HiveTypes.fromHive(initialize((GenericUDTF) Bridge.create(call.className())));
  }

  private StructObjectInspector initialize(GenericUDTF function) throws HiveException {
    List<ObjectInspector> inspectors = List.of(arguments.inspectors());
    List<String> names = IntStream.range(0, inspectors.size()).mapToObj(i -> "_col" + i).toList();
    return function.initialize(
        ObjectInspectorFactory.getStandardStructObjectInspector(names, inspectors));
  }

  @Override
  public DataType resultType() {
    return new ArrayType(rowType, false);
  }

  @Override
  public Vector apply(Vector[] vectors, int rows) {
    FlatVector[] flat = Arguments.flatten(vectors);
    VectorBuilder results = VectorBuilder.of(resultType(), rows);
    List<@Nullable Object> given = new ArrayList<>();
    try {
      GenericUDTF function = (GenericUDTF) Bridge.create(arguments.call().className());
      StructObjectInspector inspector = initialize(function);
      function.setCollector(row -> given.add(arguments.values().fromHive(rowType, inspector, row)));
      for (int row = 0; row < rows; row++) {
        function.process(arguments.at(flat, row));
        Values.append(results, given);
        given.clear();
      }
      function.close();
    } catch (HiveException | ReflectiveOperationException e) {
      throw arguments.failure(e);
    }
    if (!given.isEmpty()) {
      throw new SqlException(
          "UNSUPPORTED_FEATURE.FUNCTION",
          "The function `"
              + arguments.call().name()
              + "` gives rows as it closes, which is not supported.");
    }
    return results.build();
  }
}
