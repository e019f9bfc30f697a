package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.rdd.util.LongAccumulator;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Stages, closures, failures and cancellation. */
@Timeout(120)
class ExecutionTest {
  // By test, because a cancelled task of an earlier test may run a moment longer.
  private static final Map<UUID, CountDownLatch> STARTED = new ConcurrentHashMap<>();

  private final CountDownLatch started = new CountDownLatch(1);

  private final EngineContext context = new EngineContext("local[2,2]", "test");
  private final RDD<Integer> numbers = context.parallelize(List.of(1, 2, 3, 4), 2);
  private final List<Event.StageStarted> stages = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    context.setLogLevel("OFF");
    Internals.backend(context)
        .environment()
        .addListener(
            event -> {
              if (event instanceof Event.StageStarted stage) {
                stages.add(stage);
              }
            });
  }

  @AfterEach
  void stop() {
    context.stop();
  }

  @Test
  void shufflesAreReusedAndAvoided() {
    PairRDD<Integer, Integer> placed =
        numbers.keyBy(x -> x % 2).partitionBy(new HashPartitioner(2));
    placed.count();
    assertThat(stages).hasSize(2);
    assertThat(
            placed
                .join(placed.reduceByKey(Integer::sum))
                .union(placed.mapValues(v -> new Tuple2<>(v, v)))
                .groupByKey()
                .count())
        .isEqualTo(2);
    assertThat(stages).hasSize(3);
    assertThat(placed.lookup(1)).containsExactly(1, 3);
    assertThat(stages.get(3).taskCount()).isEqualTo(1);
    assertThat(placed.toDebugString())
        .startsWith("(2) shuffle read")
        .contains("+-(2) shuffle write", "parallelize");
  }

  @Test
  void eachTaskGetsItsOwnCopyOfWhatWasCapturedWhenTheJobRan() {
    int[] counter = {0};
    RDD<Integer> counted = numbers.map(x -> ++counter[0]);
    assertThat(counted.collect()).containsExactly(1, 2, 1, 2);
    counter[0] = 10;
    assertThat(counted.collect()).containsExactly(11, 12, 11, 12);
    assertThat(counter[0]).isEqualTo(10);
  }

  @Test
  void tasksCannotChangeTheDriversElementsOrShuffleOutput() {
    PairRDD<Integer, List<Integer>> lists =
        context.parallelizePairs(
            List.of(
                new Tuple2<>(1, new ArrayList<>(List.of(1))),
                new Tuple2<>(1, new ArrayList<>(List.of(2)))),
            2);
    PairRDD<Integer, List<Integer>> merged =
        lists.reduceByKey(
            (a, b) -> {
              a.addAll(b);
              return a;
            });
    assertThat(merged.values().first()).containsExactly(1, 2);
    assertThat(merged.values().first()).containsExactly(1, 2);
    lists.foreach(pair -> pair._2().clear());
    assertThat(lists.values().first()).containsExactly(1);
  }

  private record Holder(Thread worker) implements Serializable {}

  @Test
  void anUnserializableCaptureIsTracedToItsField() {
    Holder holder = new Holder(new Thread());
    assertThatThrownBy(() -> numbers.map(x -> holder.worker().getName()))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll(
            "Task not serializable",
            "Holder captured by a lambda",
            "the field Thread worker",
            "mapPartitions");
  }

  @Test
  void anRddInsideAFunctionIsRefused() {
    RDD<Integer> inner = numbers;
    assertThatThrownBy(() -> inner.map(x -> inner.count()).collect())
        .hasMessageContaining("inside a function of another RDD");
  }

  @Test
  void aRetriedMapTaskCountsOnce() {
    LongAccumulator seen = context.longAccumulator();
    RDD<Integer> flaky =
        numbers.map(
            x -> {
              seen.add(1);
              if (x % 2 == 0 && TaskContext.get().attemptNumber() == 0) {
                throw new IOException("flaky");
              }
              return x;
            });
    assertThat(flaky.repartition(3).collect()).containsExactlyInAnyOrder(1, 2, 3, 4);
    assertThat(seen.value()).isEqualTo(4);
  }

  @Test
  void theUsersExceptionIsTheCause() {
    assertThatThrownBy(
            () ->
                numbers.foreach(
                    x -> {
                      throw new IOException("no luck");
                    }))
        .isInstanceOf(EngineException.class)
        .hasMessageContaining("failed 2 times")
        .cause()
        .isInstanceOf(IOException.class);
    assertThat(numbers.count()).isEqualTo(4);
  }

  @Test
  void aFailureWithAConditionPassesThroughWithoutARetry() {
    assertThatThrownBy(
            () ->
                numbers.foreach(
                    x -> {
                      if (TaskContext.get().attemptNumber() == 0) {
                        throw new JobCancelledException(77, "test");
                      }
                    }))
        .isInstanceOf(JobCancelledException.class)
        .hasMessageContaining("Job 77");
  }

  @Test
  void badPartitionsAndKeysAreNamed() {
    assertThatThrownBy(() -> numbers.zip(numbers.filter(x -> x > 1)).count())
        .hasMessageContaining("same number of elements");
    assertThatThrownBy(() -> numbers.zip(numbers.coalesce(1)).count())
        .hasMessageContaining("[2, 1]");
    assertThatThrownBy(() -> numbers.map(x -> new int[] {x}).distinct().count())
        .hasMessageContaining("array cannot be a key");
    assertThatThrownBy(() -> new EngineContext("local[0]", "none"))
        .hasMessageContaining("local[0]");
  }

  private RDD<Long> endless() {
    UUID test = UUID.randomUUID();
    STARTED.put(test, started);
    return context
        .range(0, Long.MAX_VALUE, 1, 2)
        .map(
            x -> {
              STARTED.get(test).countDown();
              return x;
            });
  }

  @Test
  void cancellingAGroupStopsItsTasks() throws InterruptedException {
    RDD<Long> endless = endless();
    context.setJobGroup("slow", "never ends");
    JavaFutureAction<Long> count = endless.countAsync();
    context.clearJobGroup();
    started.await();
    context.cancelJobGroup("slow");
    assertThatThrownBy(count::get).cause().isInstanceOf(JobCancelledException.class);
    assertThat(count.jobIds()).containsExactly(0);
    assertThat(numbers.count()).isEqualTo(4);
  }

  @Test
  void interruptingTheCallerCancelsItsJob() throws InterruptedException {
    JavaFutureAction<Long> count = endless().countAsync();
    started.await();
    count.cancel(true);
    assertThat(numbers.count()).isEqualTo(4);
  }

  @Test
  void stoppingTheContextCancelsItsJobs() throws InterruptedException {
    JavaFutureAction<Long> count = endless().countAsync();
    started.await();
    context.stop();
    assertThatThrownBy(count::get).hasMessageContaining("context was stopped");
    assertThatThrownBy(numbers::count).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void concurrentJobsShareOneRunOfAShuffleAndACache() {
    LongAccumulator computed = context.longAccumulator();
    RDD<Long> shared =
        context
            .range(0, 1000, 1, 8)
            .map(
                x -> {
                  computed.add(1);
                  return x;
                })
            .repartition(4)
            .map(
                x -> {
                  computed.add(1);
                  return x;
                })
            .cache();
    List<CompletableFuture<Long>> sums =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> shared.reduce(Long::sum), job -> new Thread(job).start()))
            .limit(8)
            .toList();
    assertThat(sums).allSatisfy(sum -> assertThat(sum.join()).isEqualTo(499_500));
    assertThat(computed.value()).isEqualTo(2000);
  }

  @Test
  void aVeryDeepLineageRuns() {
    RDD<Integer> deep = numbers;
    for (int step = 0; step < 20_000; step++) {
      deep = step % 10 == 0 && step < 10_000 ? deep.repartition(2) : deep.map(x -> x + 1);
    }
    assertThat(deep.reduce(Integer::sum)).isEqualTo(10 + 4 * 19_000);
  }

  @Test
  void broadcastValuesAreNotCopied() {
    Broadcast<Object> shared = context.broadcast(new Object());
    assertThat(numbers.map(x -> shared.value()).collect()).containsOnly(shared.value());
    shared.destroy();
    assertThatThrownBy(shared::value).hasMessageContaining("destroyed");
  }

  @Test
  void statistics() {
    DoubleRDD values = context.parallelizeDoubles(List.of(0.0, 1.0, 2.0, 3.0, 4.0), 3);
    assertThat(values.mean()).isEqualTo(2.0);
    assertThat(values.sampleVariance()).isEqualTo(2.5);
    assertThat(values.histogram(2)._2()).containsExactly(2, 3);
    assertThat(values.histogram(new double[] {0.5, 1, 3})).containsExactly(0, 3);
    RDD<Long> many = context.range(0, 100_000, 1, 4);
    assertThat(many.map(x -> x / 2).countApproxDistinct(0.01)).isBetween(48_500L, 51_500L);
    assertThat(many.sample(false, 0.1, 1).count()).isBetween(9_600L, 10_400L);
    assertThat(many.sample(true, 2, 1).count()).isBetween(198_000L, 202_000L);
  }

  /** The expected values are what Spark 4.3 gives. */
  @Test
  void placementAndSeedsMatchSpark() {
    RDD<Long> thirty = context.range(0, 30, 1, 3);
    assertThat(thirty.sample(false, 0.2, 7).collect()).containsExactly(12L);
    assertThat(thirty.repartition(4).glom().first())
        .containsExactly(3L, 7L, 13L, 17L, 20L, 24L, 28L);
    assertThat(new Tuple2<>("a", 1).hashCode()).isEqualTo(-1734940110);
    assertThat(new Tuple2<>(-1L, 2.5).hashCode()).isEqualTo(1250586783);
  }
}
