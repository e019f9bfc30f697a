package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The percentiles that a call asks for: one, or an array of them. */
public record Fractions(List<Double> values, boolean isArray) implements Serializable {
  public static final ArgumentType ARGUMENT =
      ArgumentType.DOUBLE.or(ArgumentType.of(new ArrayType(DataTypes.DoubleType, false)));

  public static Fractions of(CallSite call, int index) {
    Object given = Constants.require(call, index);
    List<Double> values = new ArrayList<>();
    for (Object value : given instanceof List<?> list ? list : List.of(given)) {
      if (!(value instanceof Double fraction && fraction >= 0 && fraction <= 1)) {
        throw call.mismatch(
            "VALUE_OUT_OF_RANGE", "a percentile must be from 0 to 1, not " + value + ".");
      }
      values.add(fraction);
    }
    return new Fractions(values, given instanceof List);
  }

  public DataType resultType(DataType each) {
    return isArray ? new ArrayType(each, false) : each;
  }

  /** Appends the value at each fraction. Asking for none gives null. */
  public void append(DataType each, DoubleUnaryOperator valueAt, VectorBuilder out) {
    if (values.isEmpty()) {
      out.appendNull();
    } else if (out instanceof ArrayBuilder array) {
      values.forEach(
          fraction -> Measures.append(each, valueAt.applyAsDouble(fraction), array.elements()));
      array.endArray();
    } else {
      Measures.append(each, valueAt.applyAsDouble(values.get(0)), out);
    }
  }
}
