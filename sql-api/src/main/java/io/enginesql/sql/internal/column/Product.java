package io.enginesql.sql.internal.column;

import io.enginesql.sql.internal.function.JavaFunctions;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.RowAggregate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aggregate {@code product}, which only Datasets have. */
public record Product() implements RowAggregate<double[]> {
  public static final FunctionDeclaration FUNCTION =
      JavaFunctions.aggregate("product", new Product());

  @Override
  public List<DataType> parameterTypes() {
    return List.of(DataTypes.DoubleType);
  }

  @Override
  public DataType resultType() {
    return DataTypes.DoubleType;
  }

  /** A state is empty until there is a value. */
  @Override
  public double[] start() {
    return new double[0];
  }

  @Override
  public double[] add(double[] state, List<@Nullable Object> arguments) {
    return arguments.get(0) instanceof Double value ? merge(state, new double[] {value}) : state;
  }

  @Override
  public double[] merge(double[] first, double[] second) {
    return first.length == 0
        ? second
        : second.length == 0 ? first : new double[] {first[0] * second[0]};
  }

  @Override
  public @Nullable Object finish(double[] state) {
    return state.length == 0 ? null : state[0];
  }
}
