package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.rdd.util.LongAccumulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory budget, caches, checkpoints, and what is left behind. */
class StorageTest {
  @TempDir Path folder;

  private EngineContext start(String budget) {
    return new EngineContext(
        new EngineConf()
            .setMaster("local[2]")
            .set("engine.memory.budget", budget)
            .set("spark.local.dir", folder.toString()));
  }

  private static long used(EngineContext context) {
    return Internals.backend(context).environment().memory().used();
  }

  private static long spillFiles(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.getFileName().toString().startsWith("spill-")).count();
    }
  }

  @Test
  void tablesAndSortsSpillAndCleanUp() throws IOException {
    String root = folder.toString();
    try (EngineContext context = start("256k")) {
      PairRDD<Long, Long> pairs =
          context
              .range(0, 100_000, 1, 1)
              .keyBy(x -> x * 7919 % 50_000)
              .partitionBy(new HashPartitioner(1));
      assertThat(pairs.count()).isEqualTo(100_000);
      assertThat(spillFiles(folder)).isEqualTo(1);
      for (PairRDD<Long, ?> result :
          List.of(pairs.reduceByKey(Long::sum), pairs.groupByKey(), pairs.sortByKey())) {
        long during =
            result.mapPartitions(rows -> List.of(spillFiles(Path.of(root))).iterator()).first();
        assertThat(during).isGreaterThan(10);
        assertThat(spillFiles(folder)).isLessThanOrEqualTo(2);
      }
      assertThat(pairs.join(pairs).count()).isEqualTo(200_000);
      assertThat(pairs.reduceByKey(Long::sum).values().reduce(Long::sum)).isEqualTo(4_999_950_000L);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSortOfManyRunsMergesInPasses() {
    try (EngineContext context = start("4k")) {
      assertThat(context.range(0, 20_000, 1, 1).sortBy(x -> x % 100, true, 1).collect())
          .isEqualTo(
              LongStream.range(0, 20_000)
                  .boxed()
                  .sorted(Comparator.comparing(x -> x % 100))
                  .toList());
    }
  }

  @Test
  void anEvictedPartitionIsComputedAgain() {
    try (EngineContext context = start("1m")) {
      LongAccumulator computed = context.longAccumulator();
      RDD<Long> kept =
          context
              .range(0, 1000, 1, 1)
              .map(
                  x -> {
                    computed.add(1);
                    return x;
                  })
              .cache();
      assertThat(kept.count() + kept.count()).isEqualTo(2 * computed.value());
      try (Reservation everything = Internals.backend(context).environment().memory().reserve()) {
        assertThat(everything.tryGrow(1 << 20)).isTrue();
        assertThat(everything.tryGrow(1)).isFalse();
      }
      assertThat(kept.count()).isEqualTo(1000);
      assertThat(computed.value()).isEqualTo(2000);
      assertThat(context.getPersistentRDDs()).containsOnlyKeys(kept.id());
      kept.unpersist();
      assertThat(used(context)).isZero();
    }
  }

  @Test
  void unreachableShufflesAndCachesAreFreed() throws IOException {
    try (EngineContext context = start("256k")) {
      context
          .range(0, 100_000, 1, 4)
          .repartition(2)
          .persist(StorageLevel.MEMORY_AND_DISK())
          .count();
      assertThat(spillFiles(folder)).isPositive();
      for (int round = 0; round < 100 && used(context) + spillFiles(folder) > 0; round++) {
        System.gc();
        context.range(0, 2, 1, 2).count();
      }
      assertThat(used(context)).isZero();
      assertThat(spillFiles(folder)).isZero();
    }
  }

  @Test
  void aFailedJobGivesBackItsMemoryAndFiles() throws IOException {
    try (EngineContext context = start("256k")) {
      RDD<Long> failing = context.range(0, 100_000, 1, 1).map(x -> x + 0 / (99_999 - x)).distinct();
      assertThatThrownBy(failing::count).hasCauseInstanceOf(ArithmeticException.class);
      assertThat(used(context)).isZero();
      assertThat(spillFiles(folder)).isZero();
    }
  }

  @Test
  void theScratchFolderOfADeadProcessIsRemoved() throws IOException {
    Path abandoned = Files.createDirectory(folder.resolve("engine-sql-scratch-0-1"));
    Files.createFile(abandoned.resolve("owner.lock"));
    try (EngineContext first = start("1k");
        EngineContext second = start("1k")) {
      RDD<Long> spilled = first.range(0, 1000, 1, 1).repartition(2);
      spilled.count();
      second.range(0, 1000, 1, 1).repartition(2).count();
      assertThat(abandoned).doesNotExist();
      assertThat(spilled.collect()).hasSize(1000);
    }
  }

  @Test
  void checkpointsCutTheLineageAndKeepThePartitioner() {
    for (Mode mode : Mode.values()) {
      try (EngineContext context = mode.start()) {
        context.setCheckpointDir(folder.toString());
        PairRDD<Long, Long> reliable =
            context.range(0, 10, 1, 2).keyBy(x -> x % 2).reduceByKey(Long::sum);
        reliable.checkpoint();
        RDD<Long> local = reliable.values().localCheckpoint();
        reliable.keys().count();
        assertThat(reliable.isCheckpointed()).isTrue();
        assertThat(reliable.toDebugString()).doesNotContain("range");
        assertThat(reliable.lookup(1L)).containsExactly(25L);
        assertThat(local.first()).isEqualTo(20L);
        assertThat(local.toDebugString()).doesNotContain("combine");
        assertThat(local.collect()).containsExactly(20L, 25L);
        assertThatThrownBy(() -> local.unpersist().count())
            .hasMessageContaining("local checkpoint is gone");
      }
    }
  }
}
