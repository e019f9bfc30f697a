package io.enginesql.function.internal.array;

import static io.enginesql.types.DataTypes.BooleanType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.ValueSet;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import java.util.List;

/** Arrays taken as sets. Elements keep the order in which they first come. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class SetFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "array_distinct",
                "The array without repeats.",
                "array_distinct(array(4, 5, 4))",
                "[4, 5]")
            .takes(ARRAY)
            .scalar(
                call -> {
                  Comparisons.requireOrder(call, call.type(0));
                  return union(call, containsNull(call, 0));
                }),
        function(
                "array_union",
                "The elements of either array, without repeats.",
                "array_union(array(4, 5), array(5, 6))",
                "[4, 5, 6]")
            .takes(ANY, ANY)
            .scalar(
                call ->
                    union(
                        ElementTypes.withArray(call),
                        containsNull(call, 0) || containsNull(call, 1))),
        function(
                "array_intersect",
                "The elements of both arrays, without repeats.",
                "array_intersect(array(4, 5), array(5, 6))",
                "[5]")
            .takes(ANY, ANY)
            .scalar(call -> sift(ElementTypes.withArray(call), true)),
        function(
                "array_except",
                "The elements of the first array that the second lacks, without repeats.",
                "array_except(array(4, 5), array(5, 6))",
                "[4]")
            .takes(ANY, ANY)
            .scalar(call -> sift(ElementTypes.withArray(call), false)),
        function(
                "arrays_overlap",
                "Whether the arrays share an element. Null if they do not, but neither is empty and"
                    + " one holds a null.",
                "arrays_overlap(array(4, 5), array(5, 6))",
                "true")
            .takes(ANY, ANY)
            .scalar(call -> overlap(ElementTypes.withArray(call))));
  }

  private static boolean containsNull(CallSite call, int index) {
    return ((ArrayType) call.type(index)).containsNull();
  }

  private static Expression union(CallSite call, boolean containsNull) {
    DataType type = new ArrayType(Layout.elementType(call.type(0)), containsNull);
    return call.strict(
        type,
        task -> {
          ValueSet seen = new ValueSet();
          return Kernels.rows(
              type,
              (in, row, out) -> {
                for (FlatVector array : in) {
                  seen.addAll(Items.of(array, row));
                }
                drain(seen, (ArrayBuilder) out);
              });
        });
  }

  private static Expression sift(CallSite call, boolean keepsShared) {
    DataType type =
        new ArrayType(
            Layout.elementType(call.type(0)),
            containsNull(call, 0) && (!keepsShared || containsNull(call, 1)));
    return call.strict(
        type,
        task -> {
          ValueSet others = new ValueSet();
          ValueSet kept = new ValueSet();
          return Kernels.rows(
              type,
              (in, row, out) -> {
                others.clear();
                others.addAll(Items.of(in[1], row));
                Items items = Items.of(in[0], row);
                for (int i = items.start(); i < items.end(); i++) {
                  if ((others.find(items.values(), i) >= 0) == keepsShared) {
                    kept.add(items.values(), i);
                  }
                }
                drain(kept, (ArrayBuilder) out);
              });
        });
  }

  private static void drain(ValueSet values, ArrayBuilder out) {
    for (int number = 0; number < values.size(); number++) {
      values.appendTo(out.elements(), number);
    }
    out.endArray();
    values.clear();
  }

  private static Expression overlap(CallSite call) {
    Kernel.Factory kernels =
        task -> {
          ValueSet others = new ValueSet();
          return Kernels.rows(
              BooleanType,
              (in, row, out) -> {
                Items left = Items.of(in[0], row);
                Items right = Items.of(in[1], row);
                others.clear();
                others.addAll(right);
                boolean shared = false;
                for (int i = left.start(); i < left.end() && !shared; i++) {
                  shared = !left.values().isNull(i) && others.find(left.values(), i) >= 0;
                }
                if (!shared
                    && left.size() > 0
                    && right.size() > 0
                    && (left.hasNull() || right.hasNull())) {
                  out.appendNull();
                } else {
                  out.appendBoolean(shared);
                }
              });
        };
    return containsNull(call, 0) || containsNull(call, 1)
        ? call.nullable(BooleanType, kernels)
        : call.strict(BooleanType, kernels);
  }
}
