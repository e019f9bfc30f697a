package io.enginesql.function.aggregate;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.support.Constants;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** Aggregates that give one of the values they see. */
public final class ChoosingAggregates implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "first",
                "The value in the first row or, given true or IGNORE NULLS, the first that is not null.",
                "SELECT first(x, true) FROM VALUES (NULL), (4), (9) t(x)",
                "4")
            .alias("first_value")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, false)),
        function(
                "last",
                "The value in the last row or, given true or IGNORE NULLS, the last that is not null.",
                "SELECT last(x) FROM VALUES (4), (9) t(x)",
                "9")
            .alias("last_value")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, true)),
        function(
                "any_value",
                "The value in some row or, given true or IGNORE NULLS, one that is not null.",
                "SELECT any_value(x) FROM VALUES (4), (4) t(x)",
                "4")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, false)));
  }

  private static AggregateCall end(CallSite call, boolean last) {
    boolean ignoresNulls =
        call.ignoreNulls() || (call.count() == 2 && (Boolean) Constants.require(call, 1));
    call.showAs(call.distinct() ? "{name}(DISTINCT {0})" : "{name}({0})");
    DataType type = call.type(0);
    return call.with(call.argument(0))
        .aggregate(
            new StructType().add("value", type),
            type,
            true,
            task -> new EndAccumulator(type, last, ignoresNulls));
  }
}
