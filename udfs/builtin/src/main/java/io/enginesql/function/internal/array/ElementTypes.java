package io.enginesql.function.internal.array;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import java.util.Optional;

/** Makes an array's elements meet a value, or another array's, in a type that loses nothing. */
final class ElementTypes {
  private ElementTypes() {}

  /** A call of just the first argument, which must be an array, and the given one. */
  static CallSite withValue(CallSite call, int index) {
    return withValue(call, index, false);
  }

  private static CallSite withValue(CallSite call, int index, boolean widens) {
    if (!(call.type(0) instanceof ArrayType array)) {
      throw call.wrongType(0, "an array");
    }
    Coercion rules = Coercion.of(call.settings());
    DataType common =
        (widens
                ? rules.commonTypeWithoutStrings(List.of(array.elementType(), call.type(index)))
                : rules.tightestType(array.elementType(), call.type(index)))
            .orElseThrow(() -> differ(call, index));
    return call.with(castElements(call, 0, common), call.cast(call.argument(index), common));
  }

  /**
   * A call of an array and a value to look for in it. If it {@code widens}, they may meet in a new
   * decimal type.
   */
  static CallSite withWanted(CallSite call, boolean widens) {
    CallSite unified = withValue(call, 1, widens);
    Comparisons.requireOrder(call, unified.type(1));
    return unified;
  }

  /** A call of two arrays whose elements can be compared. */
  static CallSite withArray(CallSite call) {
    if (call.type(0) instanceof ArrayType left && call.type(1) instanceof ArrayType right) {
      Optional<DataType> common =
          Coercion.of(call.settings()).tightestType(left.elementType(), right.elementType());
      if (common.isPresent()) {
        Comparisons.requireOrder(call, common.get());
        return call.with(castElements(call, 0, common.get()), castElements(call, 1, common.get()));
      }
    }
    throw call.mismatch(
        "BINARY_ARRAY_DIFF_TYPES",
        "it takes two arrays of one type, not "
            + call.type(0).sql()
            + " and "
            + call.type(1).sql()
            + ".");
  }

  private static Expression castElements(CallSite call, int index, DataType element) {
    return call.cast(
        call.argument(index),
        new ArrayType(element, ((ArrayType) call.type(index)).containsNull()));
  }

  private static SqlException differ(CallSite call, int index) {
    return call.mismatch(
        "ARRAY_FUNCTION_DIFF_TYPES",
        "a value of " + call.type(index).sql() + " does not go with " + call.type(0).sql() + ".");
  }
}
