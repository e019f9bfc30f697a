package io.enginesql.examples.rdd;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each quarter's days in a partition of their own, in order. */
public final class CustomPartitioner {
  private CustomPartitioner() {}

  /** With {@code equals}, two RDDs partitioned this way are joined without another shuffle. */
  private static final class ByQuarter extends Partitioner {
    private static final long serialVersionUID = 1L;

    @Override
    public int numPartitions() {
      return 4;
    }

    @Override
    public int getPartition(@Nullable Object key) {
      return key instanceof LocalDate day ? (day.getMonthValue() - 1) / 3 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ByQuarter;
    }

    @Override
    public int hashCode() {
      return numPartitions();
    }
  }

  public static void main(String[] arguments) {
    List<String> sales =
        List.of("2024-11-05 40", "2024-02-29 15", "2024-05-17 22", "2024-01-08 31");
    try (EngineContext context = new EngineContext()) {
      context
          .parallelize(sales)
          .map(sale -> sale.split(" "))
          .mapToPair(fields -> new Tuple2<>(LocalDate.parse(fields[0]), Integer.valueOf(fields[1])))
          .repartitionAndSortWithinPartitions(new ByQuarter())
          .glom()
          .collect()
          .forEach(System.out::println);
    }
  }
}
