package io.enginesql.bench.worker;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Times the fixed costs that bound a cluster's size. The argument is a folder for small files. */
public final class ScalingWorker {
  private static final int FILES = 20_000;

  private ScalingWorker() {}

  public static void main(String[] arguments) throws Exception {
    Path files = writeFiles(Path.of(arguments[0]));
    try (EngineSession session =
            EngineSession.builder().config("spark.ui.enabled", "false").getOrCreate();
        EngineContext context = EngineContext.fromSparkContext(session.sparkContext())) {
      time(
          "100-jobs", () -> LongStream.range(0, 100).map(job -> numbers(context, 1).count()).sum());
      time("2000-tasks", () -> numbers(context, 2000).map(n -> n).count());
      time(
          "200x200-shuffle",
          () ->
              numbers(context, 200)
                  .flatMapToPair(
                      map ->
                          IntStream.range(0, 200)
                              .mapToObj(key -> new Tuple2<>(key, map))
                              .iterator())
                  .reduceByKey(Integer::sum, 200)
                  .count());
      time(
          "128m-broadcast",
          () -> {
            Broadcast<long[]> value =
                context.broadcast(new SplittableRandom(1).longs(16 << 20).toArray());
            long sum = numbers(context, 4).map(n -> value.value()[n]).reduce(Long::sum);
            value.destroy();
            return sum;
          });
      time("20000-files", () -> session.read().text(files.toString()).count());
    }
  }

  private static RDD<Integer> numbers(EngineContext context, int partitions) {
    return context.parallelize(IntStream.range(0, partitions).boxed().toList(), partitions);
  }

  private static void time(String name, LongSupplier job) throws Exception {
    Stopwatch.time(name, () -> List.of(List.of(job.getAsLong())));
  }

  private static Path writeFiles(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (int file = 0; file < FILES; file++) {
      Files.writeString(folder.resolve(file + ".txt"), "a line\n");
    }
    return folder;
  }
}
