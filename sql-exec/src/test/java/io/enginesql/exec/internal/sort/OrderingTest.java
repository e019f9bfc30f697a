package io.enginesql.exec.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderingTest {
  private static final List<DataType> TYPES =
      List.of(
          DataTypes.LongType, DataTypes.StringType, DataTypes.DoubleType, new DecimalType(38, 0));
  private static final double[] DOUBLES = {
    Double.NaN, Double.NEGATIVE_INFINITY, -1.5, -0.0, 0.0, 2.5, Double.MAX_VALUE
  };

  @Property(tries = 200, seed = "11")
  void sortsAsAStableComparisonSortWould(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1500);
    int spread = 1 << random.nextInt(20);
    List<SortKey> keys = new ArrayList<>();
    Vector[] columns = new Vector[1 + random.nextInt(3)];
    for (int column = 0; column < columns.length; column++) {
      DataType type = TYPES.get(random.nextInt(TYPES.size()));
      columns[column] =
          Values.toVector(
              type,
              Stream.generate(() -> random.nextInt(10) == 0 ? null : value(type, random, spread))
                  .limit(size)
                  .toList());
      keys.add(
          new SortKey(
              new Expression.Column(column, type, true),
              random.nextBoolean(),
              random.nextBoolean()));
    }
    Batch batch = new Batch(columns, size);
    EvaluationContext context = EvaluationContext.now();
    Ordering ordering = new Ordering(keys, context);
    FlatVector[] values = ordering.keysOf(batch);

    int[] expected =
        IntStream.range(0, size)
            .boxed()
            .sorted((left, right) -> ordering.compare(values, left, values, right))
            .mapToInt(row -> row)
            .toArray();
    assertThat(ordering.sortedRows(batch, context)).isEqualTo(expected);
  }

  private static Object value(DataType type, Random random, int spread) {
    long number = random.nextInt(spread) - spread / 2;
    return switch (type.kind()) {
      case LONG -> number * (Long.MAX_VALUE / spread);
      case DOUBLE -> DOUBLES[random.nextInt(DOUBLES.length)];
      case DECIMAL ->
          BigDecimal.valueOf(number).scaleByPowerOfTen(spread > 100 ? 25 : 0).setScale(0);
      default ->
          "é\0".repeat(random.nextInt(3) * random.nextInt(30))
              + (random.nextBoolean() ? number : "");
    };
  }
}
