package io.enginesql.bench.worker;

import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.storage.StorageLevel;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Times jobs of the low-level API over TPC-H text. The argument is the data's folder. */
public final class RddWorker {
  private static final int ORDER_KEY = 0;
  private static final int SUPPLIER_KEY = 2;
  private static final int CUSTOMER_KEY = 1;

  private RddWorker() {}

  public static void main(String[] arguments) throws Exception {
    EngineConf conf =
        new EngineConf()
            .setMaster("local[*]")
            .setAppName("bench")
            .set("spark.ui.enabled", "false")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try (EngineContext context = new EngineContext(conf)) {
      RDD<String> items = context.textFile(arguments[0] + "/text/lineitem");
      RDD<String> orders = context.textFile(arguments[0] + "/text/orders");
      time(
          "count-words",
          () ->
              items
                  .flatMap(line -> List.of(comment(line).split(" ")).iterator())
                  .mapToPair(word -> new Tuple2<>(word, 1))
                  .reduceByKey(Integer::sum)
                  .count());
      time(
          "reduce",
          () ->
              pairs(items, ORDER_KEY, SUPPLIER_KEY)
                  .reduceByKey(Math::max)
                  .values()
                  .fold(0L, Long::sum));
      time("group", () -> pairs(items, SUPPLIER_KEY, ORDER_KEY).groupByKey().count());
      time(
          "join",
          () ->
              pairs(items, ORDER_KEY, SUPPLIER_KEY)
                  .join(pairs(orders, ORDER_KEY, CUSTOMER_KEY))
                  .filter(row -> row._2()._1() > row._2()._2())
                  .count());
      time(
          "sort",
          () ->
              orders
                  .mapToPair(line -> new Tuple2<>(comment(line), 0))
                  .sortByKey()
                  .keys()
                  .map(text -> (long) text.length())
                  .reduce(Long::sum));
      time(
          "cache",
          () -> {
            PairRDD<Long, Long> kept =
                pairs(items, ORDER_KEY, SUPPLIER_KEY).persist(StorageLevel.MEMORY_ONLY_SER());
            long total =
                LongStream.range(2, 6)
                    .map(divisor -> kept.filter(pair -> pair._2() % divisor == 0).count())
                    .sum();
            kept.unpersist();
            return total;
          });
    }
  }

  private static void time(String name, LongSupplier job) throws Exception {
    Stopwatch.time(name, () -> List.of(List.of(job.getAsLong())));
  }

  private static PairRDD<Long, Long> pairs(RDD<String> lines, int key, int value) {
    return lines.mapToPair(
        line -> {
          String[] cells = line.split("\\|", Math.max(key, value) + 2);
          return new Tuple2<>(Long.valueOf(cells[key]), Long.valueOf(cells[value]));
        });
  }

  private static String comment(String line) {
    return line.substring(line.lastIndexOf('|') + 1);
  }
}
