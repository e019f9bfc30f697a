package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.cast.DecimalTypes;
import io.enginesql.rdd.internal.node.XorShiftRandom;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.DoubleVector;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Random numbers. Each partition draws from a seed of its own, so a task can run again. */
public final class RandomFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    ArgumentType seed = INT.or(BIGINT).exactly();
    return List.of(
        function(
                "rand", "A random number from 0 up to 1, perhaps by a seed.", "rand(7) < 1", "true")
            .alias("random")
            .optional(seed)
            .with(Trait.VOLATILE)
            .shownAs("rand({*})")
            .scalar(call -> draw(call, 0, false)),
        function(
                "randn",
                "A random number of the standard normal distribution, perhaps by a seed.",
                "abs(randn(7)) < 9",
                "true")
            .optional(seed)
            .with(Trait.VOLATILE)
            .scalar(call -> draw(call, 0, true)),
        function(
                "uniform",
                "A random number between two bounds, perhaps by a seed.",
                "uniform(10, 20, 7) BETWEEN 10 AND 20",
                "true")
            .takes(NUMERIC.exactly(), NUMERIC.exactly())
            .optional(seed)
            .with(Trait.VOLATILE)
            .scalar(RandomFunctions::uniform));
  }

  /** The seed that an argument gives, 0 for a null one, or a random one if there is none. */
  public static long seed(CallSite call, int index) {
    if (index >= call.count()) {
      return ThreadLocalRandom.current().nextLong();
    }
    if (!call.isConstant(index)) {
      throw call.error("SEED_EXPRESSION_IS_UNFOLDABLE", "the seed must be a constant.");
    }
    return call.constant(index) instanceof Long given ? given : 0;
  }

  private static Expression draw(CallSite call, int seedIndex, boolean normal) {
    long seed = seed(call, seedIndex);
    return call.with()
        .neverNull(
            DataTypes.DoubleType,
            task -> {
              XorShiftRandom random = new XorShiftRandom(seed + task.partition());
              return (none, rows) -> {
                double[] values = new double[rows];
                for (int row = 0; row < rows; row++) {
                  values[row] = normal ? random.nextGaussian() : random.nextDouble();
                }
                return new DoubleVector(values, null, rows);
              };
            });
  }

  private static Expression uniform(CallSite call) {
    for (int i = 0; i < call.count(); i++) {
      call.constant(i);
    }
    Expression low = call.cast(call.argument(0), DataTypes.DoubleType);
    Expression width = call.call("-", call.cast(call.argument(1), DataTypes.DoubleType), low);
    Expression value = call.call("+", low, call.call("*", width, draw(call, 2, false)));
    return call.cast(value, uniformType(call.type(0), call.type(1)));
  }

  private static DataType uniformType(DataType low, DataType high) {
    if (low instanceof DecimalType first && high instanceof DecimalType second) {
      return DecimalTypes.wider(first, second);
    }
    List<TypeKind> narrowestFirst =
        List.of(
            TypeKind.BYTE,
            TypeKind.SHORT,
            TypeKind.INTEGER,
            TypeKind.LONG,
            TypeKind.DECIMAL,
            TypeKind.FLOAT,
            TypeKind.DOUBLE);
    return narrowestFirst.indexOf(low.kind()) > narrowestFirst.indexOf(high.kind()) ? low : high;
  }
}
