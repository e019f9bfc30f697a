package io.enginesql.planner.internal.algebra;

import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives values that belong to one group one form: no negative zero, and a map's entries in the
 * order of their keys.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class KeyNormalization {
  private KeyNormalization() {}

  static Expression of(Expression key) {
    DataType type = key.type();
    if (type.kind().isFloatingPoint()) {
      return Plans.invoke(
          "normalize", type, List.of(key), context -> Kernels.doubleToDouble(value -> value + 0.0));
    }
    if (!Types.contains(type, part -> part.kind().isFloatingPoint() || part instanceof MapType)) {
      return key;
    }
    return Plans.invoke(
        "normalize",
        type,
        List.of(key),
        context ->
            Kernels.boxed(List.of(type), type, arguments -> normalize(type, arguments.get(0))));
  }

  private static @Nullable Object normalize(DataType type, @Nullable Object value) {
    if (value instanceof Double number) {
      return number + 0.0;
    }
    if (!(value instanceof List<?> items)) {
      return value;
    }
    List<DataType> itemTypes =
        Layout.of(type) == Layout.ARRAY
            ? Collections.nCopies(items.size(), Layout.elementType(type))
            : Layout.fieldTypes(type);
    List<@Nullable Object> normalized = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      normalized.add(normalize(itemTypes.get(i), items.get(i)));
    }
    if (type instanceof MapType) {
      normalized.sort(Values::compare);
    }
    return normalized;
  }
}
