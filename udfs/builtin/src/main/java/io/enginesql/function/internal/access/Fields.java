package io.enginesql.function.internal.access;

import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.util.List;

/** Takes fields from structs by position. The operation's variant is that position. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Fields {
  public static final String NAME = ".";

  private Fields() {}

  public static Expression get(Expression struct, int index) {
    StructField field = ((StructType) struct.type()).apply(index);
    Operation operation =
        new Operation(
            NAME,
            index,
            Operation.NullHandling.STRICT,
            Operation.Volatility.ALWAYS_SAME,
            task -> (arguments, rows) -> extract(arguments[0], index),
            null);
    return new Expression.Invoke(
        operation, List.of(struct), field.dataType(), struct.nullable() || field.nullable());
  }

  private static Vector extract(Vector structs, int index) {
    // Flattening a selection would copy the other fields too.
    if (structs instanceof DictionaryVector selection) {
      return extract(selection.dictionary(), index).select(selection.indices(), selection.size());
    }
    return ((StructVector) structs.flatten()).extractField(index);
  }
}
