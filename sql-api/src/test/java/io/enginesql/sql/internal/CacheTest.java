package io.enginesql.sql.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.function.JavaFunctions;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.UDF1;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CacheTest extends SessionFixture {
  private static final AtomicInteger CALLS = new AtomicInteger();

  @BeforeEach
  void countCalls() {
    UDF1<Long, Long> counted =
        value -> {
          CALLS.incrementAndGet();
          return value;
        };
    session
        .functions()
        .register(JavaFunctions.scalar("counted", counted, DataTypes.LongType, true, true));
    run("CREATE TABLE numbers USING parquet AS SELECT id, id * 2 AS twice FROM range(10)");
    run("CREATE TABLE other USING parquet AS SELECT 1 AS n");
    CALLS.set(0);
  }

  @Test
  void rowsAreComputedOnceUntilTheirSourceChanges() {
    run("CACHE TABLE seen AS SELECT counted(id) AS id FROM numbers");
    assertThat(CALLS).hasValue(10);
    run("SET spark.sql.shuffle.partitions = 3");
    run("INSERT INTO other VALUES (2)");
    assertThat(run("SELECT sum(id), (SELECT max(id) FROM seen) FROM seen")).isEqualTo("[[45,9]]");
    assertThat(CALLS).hasValue(10);

    run("INSERT INTO numbers VALUES (100, 200)");
    assertThat(run("SELECT sum(id) FROM seen")).isEqualTo("[[145]]");
    assertThat(run("SELECT count(id) FROM seen")).isEqualTo("[[11]]");
    assertThat(CALLS).hasValue(21);

    run("UNCACHE TABLE seen");
    assertThat(session.cache().isCached(List.of("seen"))).isFalse();
    run("SELECT sum(id) FROM seen");
    assertThat(CALLS).hasValue(32);
  }

  @Test
  void aQueryOnACachedQueryReadsItsRows() {
    BoundQuery cached = query("SELECT counted(id) AS id FROM numbers");
    session.cache().cache(cached, StorageLevel.DISK_ONLY());
    assertThat(session.cache().level(cached)).isEqualTo(StorageLevel.DISK_ONLY());
    session.temporaryViews().create("built", new TemporaryViews.OfPlan(cached), false);
    assertThat(CALLS).hasValue(0);
    assertThat(run("SELECT id + 1 FROM built WHERE id = 3")).isEqualTo("[[4]]");
    assertThat(run("SELECT max(id) FROM built")).isEqualTo("[[9]]");
    assertThat(CALLS).hasValue(10);
  }

  @Test
  void aColumnThatIsNotCachedComesFromTheFiles() {
    session.cache().cache(query("SELECT id FROM numbers"), StorageLevel.MEMORY_ONLY());
    assertThat(run("EXPLAIN SELECT max(id) FROM numbers")).contains("cached rows");
    assertThat(run("SELECT max(twice) FROM numbers")).isEqualTo("[[18]]");
    run("CACHE TABLE numbers");
    assertThat(run("SELECT DISTINCT _metadata.file_name LIKE 'part-%' FROM numbers"))
        .isEqualTo("[[true]]");
  }

  @Test
  void refreshShowsWhatOthersWrote() throws IOException {
    Path lines = Files.createDirectory(folder.resolve("lines"));
    Files.writeString(lines.resolve("a.txt"), "one\n");
    run("CREATE TABLE lines USING text LOCATION '" + lines + "'");
    run("CACHE TABLE lines");
    Files.writeString(lines.resolve("b.txt"), "two\n");
    assertThat(run("SELECT count(*) FROM lines")).isEqualTo("[[1]]");
    run("REFRESH TABLE lines");
    assertThat(run("SELECT count(*) FROM lines")).isEqualTo("[[2]]");
    Files.writeString(lines.resolve("c.txt"), "three\n");
    run("REFRESH '" + folder + "'");
    assertThat(run("SELECT count(*) FROM lines")).isEqualTo("[[3]]");
  }
}
