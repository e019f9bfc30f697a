package io.enginesql.source.internal;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Seeded values of every type, with the runs, repeats and nulls that encoders treat specially. */
public final class RandomRows {
  public static final StructType FLAT =
      new StructType()
          .add("flag", DataTypes.BooleanType)
          .add("tiny", DataTypes.ByteType)
          .add("small", DataTypes.ShortType)
          .add("whole", DataTypes.IntegerType)
          .add("large", DataTypes.LongType)
          .add("single", DataTypes.FloatType)
          .add("twice", DataTypes.DoubleType)
          .add("price", new DecimalType(7, 2))
          .add("total", new DecimalType(18, 4))
          .add("wide", new DecimalType(38, 10))
          .add("words", DataTypes.StringType)
          .add("day", DataTypes.DateType)
          .add("instant", DataTypes.TimestampType)
          .add("local", DataTypes.TimestampNTZType)
          .add("clock", new TimeType(6))
          .add("months", DataTypes.createYearMonthIntervalType())
          .add("span", DataTypes.createDayTimeIntervalType());

  public static final StructType NESTED =
      FLAT.add("blob", DataTypes.BinaryType)
          .add("lists", new ArrayType(new ArrayType(DataTypes.IntegerType, true), true))
          .add(
              "lookup",
              new MapType(DataTypes.StringType, new ArrayType(DataTypes.DateType, true), true))
          .add(
              "record",
              new StructType()
                  .add("name", DataTypes.StringType)
                  .add(
                      "parts",
                      new ArrayType(
                          new StructType()
                              .add("a", new DecimalType(30, 2))
                              .add("b", DataTypes.DoubleType),
                          true)));

  private static final List<String> PIECES =
      List.of(
          "a", "Zoë", "中文", "😀", ",", "\"", "\\", "\n", "\r\n", " ", "#", "0", "long".repeat(20));

  private RandomRows() {}

  public static Batch of(StructType schema, int rows, long seed) {
    Random random = new Random(seed);
    Vector[] columns = new Vector[schema.size()];
    for (int i = 0; i < columns.length; i++) {
      DataType type = schema.apply(i).dataType();
      double nulls = new double[] {0, 0, 0.03, 0.5, 0.999}[random.nextInt(5)];
      int distinct = new int[] {1, 3, 200, 3000, Integer.MAX_VALUE}[random.nextInt(5)];
      double repeats = random.nextBoolean() ? 0 : 0.95;
      List<Object> values = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        if (row > 0 && random.nextDouble() < repeats) {
          values.add(values.get(row - 1));
        } else {
          values.add(
              random.nextDouble() < nulls
                  ? null
                  : value(type, new SplittableRandom(random.nextInt(distinct))));
        }
      }
      columns[i] = Values.toVector(type, values);
    }
    return new Batch(columns, rows);
  }

  private static Object value(DataType type, SplittableRandom random) {
    return switch (type.kind()) {
      case BOOLEAN -> random.nextBoolean();
      case BYTE, SHORT, INTEGER, LONG ->
          random.nextLong() >> (Long.SIZE - Byte.SIZE * type.defaultSize());
      case FLOAT -> (double) (float) (random.nextDouble() * 1e6 - 5e5);
      case DOUBLE -> random.nextInt(500) == 0 ? Double.NaN : random.nextDouble() * 1e9 - 5e8;
      case DECIMAL -> {
        DecimalType decimal = (DecimalType) type;
        BigInteger digits =
            new BigInteger(
                1 + random.nextInt(decimal.precision() * 33 / 10), new Random(random.nextLong()));
        yield new BigDecimal(random.nextBoolean() ? digits : digits.negate(), decimal.scale());
      }
      case STRING, BINARY ->
          random
              .ints(1 + random.nextInt(5), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      case DATE, YEAR_MONTH_INTERVAL -> random.nextLong(-300_000, 300_000);
      case TIMESTAMP, TIMESTAMP_NTZ, DAY_TIME_INTERVAL -> random.nextLong(-(1L << 54), 1L << 54);
      case TIME -> random.nextLong(86_400_000_000L) * 1000;
      case ARRAY, MAP -> {
        List<Object> items = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
          items.add(
              type instanceof MapType map
                  ? Arrays.asList("key" + left, orNull(map.valueType(), random))
                  : orNull(Layout.elementType(type), random));
        }
        yield items;
      }
      default -> Layout.fieldTypes(type).stream().map(field -> orNull(field, random)).toList();
    };
  }

  private static @Nullable Object orNull(DataType type, SplittableRandom random) {
    return random.nextInt(4) == 0 ? null : value(type, random);
  }
}
