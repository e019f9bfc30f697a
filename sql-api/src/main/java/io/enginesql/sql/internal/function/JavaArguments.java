package io.enginesql.sql.internal.function;

import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands the arguments of one call to a user's function as Java objects. */
record JavaArguments(List<DataType> types, JavaValues values) implements Serializable {
  static JavaArguments of(CallSite call) {
    return new JavaArguments(call.types(), new JavaValues(call.settings().get(Settings.JAVA_TIME)));
  }

  static FlatVector[] flatten(Vector[] arguments) {
    return Arrays.stream(arguments).map(Vector::flatten).toArray(FlatVector[]::new);
  }

  @Nullable Object[] at(FlatVector[] arguments, int row) {
    @Nullable Object[] objects = new Object[arguments.length];
    for (int i = 0; i < objects.length; i++) {
      objects[i] = values.get(types.get(i), arguments[i], row);
    }
    return objects;
  }
}
