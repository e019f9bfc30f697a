package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.EngineFiles;
import io.enginesql.rdd.JavaFutureAction;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.TaskContext;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.rdd.util.LongAccumulator;
import io.enginesql.sql.EngineSession;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.UDF1;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The features of the API that depend on the backend, with executors in processes of their own. */
@Timeout(300)
class LocalClusterTest {
  @TempDir static Path scratch;

  private static final Queue<Event> EVENTS = new ConcurrentLinkedQueue<>();
  private static EngineContext context;
  private static EngineSession session;

  private record Plain(int number) {}

  @BeforeAll
  static void start() {
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
    Locale.setDefault(Locale.GERMANY);
    try {
      context = new EngineContext(SharedCluster.conf().set("spark.locality.wait", "60s"));
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
    Internals.backend(context).environment().addListener(EVENTS::add);
    session =
        EngineSession.builder()
            .sparkContext(context)
            .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
            .create();
  }

  @AfterAll
  static void stop() {
    context.close();
  }

  private static RDD<Integer> numbers(int count, int partitions) {
    return context.parallelize(IntStream.range(0, count).boxed().toList(), partitions);
  }

  private static List<String> sql(String text) {
    return session.sql(text).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  @Test
  void tasksRunElsewhereAndSeeTheirProperties() {
    context.setLocalProperty("colour", "red");
    assertThat(numbers(2, 2).map(n -> TaskContext.get().getLocalProperty("colour")).collect())
        .containsExactly("red", "red");
    assertThat(numbers(4, 4).map(n -> ProcessHandle.current().pid()).collect())
        .doesNotContain(ProcessHandle.current().pid());
    assertThat(context.isLocal()).isFalse();
    assertThat(context.applicationId()).startsWith("app-");
  }

  @Test
  void executorsHaveTheDriversTimeZoneAndLocale() {
    assertThat(
            numbers(1, 1)
                .map(n -> TimeZone.getDefault().getID() + " " + Locale.getDefault())
                .first())
        .isEqualTo("Asia/Kolkata de_DE");
  }

  @Test
  void dataThatOnlyKryoCanWriteCrossesShufflesAndResults() {
    assertThat(numbers(6, 3).map(n -> new Plain(n % 2)).distinct().collect())
        .containsExactlyInAnyOrder(new Plain(0), new Plain(1));
  }

  @Test
  void aRetriedTaskCountsOnceAndAShuffleRunsOnce() {
    LongAccumulator seen = context.longAccumulator();
    PairRDD<Integer, Integer> sums =
        numbers(100, 4)
            .mapToPair(
                n -> {
                  seen.add(1);
                  if (n == 60 && TaskContext.get().attemptNumber() == 0) {
                    throw new IOException("once");
                  }
                  return new Tuple2<>(n % 2, n);
                })
            .reduceByKey(Integer::sum);
    assertThat(sums.collectAsMap()).isEqualTo(Map.of(0, 2450, 1, 2500));
    assertThat(sums.count()).isEqualTo(2);
    assertThat(seen.value()).isEqualTo(100);
  }

  @Test
  void theUsersExceptionIsTheCause() {
    assertThatThrownBy(() -> numbers(2, 2).map(n -> 1 / n).collect())
        .isInstanceOf(EngineException.class)
        .hasMessageContaining("failed 4 times")
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1_000_000})
  void anExecutorDecodesABroadcastOnce(int length) {
    Broadcast<int[]> squares =
        context.broadcast(IntStream.range(0, length).map(n -> n * n).toArray());
    assertThat(numbers(4, 4).map(n -> squares.value()[n]).collect()).containsExactly(0, 1, 4, 9);
    assertThat(numbers(8, 8).map(n -> System.identityHashCode(squares.value())).distinct().count())
        .isLessThanOrEqualTo(2);
    squares.unpersist(true);
    assertThat(
            numbers(3, 1)
                .map(n -> CompletableFuture.supplyAsync(() -> squares.value()[n]).get())
                .collect())
        .containsExactly(0, 1, 4);
    assertThat(numbers(4, 1).map(n -> squares.value()[n]).reduce(Integer::sum)).isEqualTo(14);
    squares.destroy();
    assertThatThrownBy(() -> numbers(1, 1).map(n -> squares.value()[n]).collect())
        .hasMessageContaining("destroyed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MEMORY_ONLY", "MEMORY_AND_DISK_SER_2", "DISK_ONLY"})
  void aPersistedPartitionIsComputedOnceUntilItIsUnpersisted(String level) {
    LongAccumulator computed = context.longAccumulator();
    RDD<Plain> kept =
        numbers(50, 3)
            .map(
                n -> {
                  computed.add(1);
                  return new Plain(n);
                })
            .persist(StorageLevel.fromString(level));
    assertThat(kept.count()).isEqualTo(50);
    assertThat(kept.union(kept).map(Plain::number).reduce(Integer::sum)).isEqualTo(2450);
    assertThat(computed.value()).isEqualTo(50);
    assertThat(kept.unpersist().count()).isEqualTo(50);
    assertThat(computed.value()).isEqualTo(100);
  }

  @Test
  void checkpointsCutALongLineage() {
    context.setCheckpointDir(scratch.resolve("checkpoints").toString());
    RDD<Integer> current = numbers(4, 2);
    for (int round = 0; round < 4; round++) {
      for (int step = 0; step < 500; step++) {
        current = current.map(n -> n + 1);
      }
      current = current.repartition(2).cache();
      current.checkpoint();
      assertThat(current.count()).isEqualTo(4);
    }
    assertThat(current.isCheckpointed()).isTrue();
    assertThat(current.unpersist().collect()).containsExactlyInAnyOrder(2000, 2001, 2002, 2003);
  }

  @Test
  void cancellingAGroupStopsItsTasks() throws Exception {
    File started = scratch.resolve("started").toFile();
    context.setJobGroup("endless", null);
    JavaFutureAction<Void> job =
        numbers(2, 2)
            .foreachAsync(
                n -> {
                  started.createNewFile();
                  while (!TaskContext.get().isInterrupted()) {
                    Thread.sleep(10);
                  }
                });
    context.clearJobGroup();
    while (!started.exists()) {
      Thread.sleep(10);
    }
    context.cancelJobGroup("endless");
    assertThatThrownBy(job::get).hasMessageContaining("[SPARK_JOB_CANCELLED]");
    assertThat(numbers(4, 4).count()).isEqualTo(4);
  }

  @Test
  void addedFilesAndFoldersReachTasks() throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("lookup"));
    Files.writeString(folder.resolve("inner.txt"), "inner");
    context.addFile(Files.writeString(scratch.resolve("a note.txt"), "note").toString());
    context.addFile(folder.toString(), true);
    assertThat(
            context
                .parallelize(List.of("a note.txt", "lookup/inner.txt"), 2)
                .map(name -> Files.readString(Path.of(EngineFiles.get(name))))
                .collect())
        .containsExactly("note", "inner");
  }

  @Test
  void jarsThatAreAddedLaterReachTasks() throws IOException {
    Path classes = Files.createDirectory(scratch.resolve("classes"));
    Path source =
        Files.writeString(
            classes.resolve("Origin.java"),
            """
            public class Origin implements io.enginesql.udf.UDF1<Long, String> {
              public String call(Long n) {
                return n + " " + Origin.class.getProtectionDomain().getCodeSource().getLocation();
              }
            }""");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Path jar = scratch.resolve("origin.jar");
    Archives.pack(classes, name -> true, jar);

    sql("CREATE TEMPORARY FUNCTION origin AS 'Origin' USING JAR '" + jar + "'");
    assertThat(sql("SELECT origin(id) FROM range(1)"))
        .singleElement()
        .asString()
        .matches("0 .*origin.jar")
        .doesNotContain(jar.toString());

    context.addJar(jar.toString());
    assertThat(
            numbers(1, 1)
                .map(
                    n ->
                        Thread.currentThread()
                            .getContextClassLoader()
                            .loadClass("Origin")
                            .getName())
                .collect())
        .containsExactly("Origin");
  }

  @Test
  void aRetriedWriteStoresEachRowOnce() {
    session
        .udf()
        .register(
            "flaky",
            (UDF1<Long, Long>)
                id -> {
                  if (id == 45_000 && TaskContext.get().attemptNumber() == 0) {
                    throw new UncheckedIOException(new IOException("once"));
                  }
                  return id;
                },
            DataTypes.LongType);
    sql(
        "CREATE TABLE flaky USING csv PARTITIONED BY (part) AS SELECT flaky(id) AS id, id % 3 AS part FROM range(0, 50000, 1, 2)");
    assertThat(sql("SELECT count(*), count(DISTINCT id) FROM flaky"))
        .containsExactly("50000|50000");
  }

  @Test
  void aRepartitionThatComesOutDifferentlyAfterALossIsRefused() {
    String mark = scratch.resolve("lost").toString();
    RDD<Double> dealt =
        numbers(1000, 4)
            .map(
                n -> {
                  System.setProperty(mark, "has map output");
                  return Math.random();
                })
            .repartition(4)
            .map(
                value -> {
                  if (System.getProperty(mark) != null && new File(mark).createNewFile()) {
                    Runtime.getRuntime().halt(137);
                  }
                  return value;
                });
    assertThatThrownBy(dealt::collect).hasMessageContaining("its rows came out differently");
  }

  @Test
  void jobsStagesTasksCachesAndOperatorsAreReported() {
    EVENTS.clear();
    RDD<Integer> named = numbers(10, 2).setName("ten").cache();
    assertThat(named.repartition(3).count()).isEqualTo(10);
    assertThat(events(Event.StageStarted.class))
        .map(stage -> stage.taskCount() + " " + stage.shufflesRead().size())
        .containsExactly("2 0", "3 1");
    assertThat(events(Event.TaskEnded.class))
        .hasSize(5)
        .allMatch(task -> task.worker().matches("\\d+"));
    assertThat(events(Event.PartitionCached.class))
        .map(Event.PartitionCached::name)
        .containsOnly("ten");
    assertThat(List.copyOf(EVENTS)).last().isInstanceOf(Event.JobEnded.class);
    assertThat(
            String.join(
                "",
                sql(
                    "EXPLAIN ANALYZE SELECT id % 7, count(*) FROM range(0, 12345, 1, 3) GROUP BY 1")))
        .contains("(12,345 rows", "(7 rows");
  }

  private static <E extends Event> List<E> events(Class<E> kind) {
    return EVENTS.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
