package io.enginesql.sql;

import static io.enginesql.sql.functions.col;
import static io.enginesql.sql.functions.expr;
import static io.enginesql.sql.functions.input_file_name;
import static io.enginesql.sql.functions.lit;
import static io.enginesql.sql.functions.rand;
import static io.enginesql.sql.functions.spark_partition_id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import io.enginesql.core.RowFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Long chains of {@code withColumn}, which are planned in one piece, and their kin. */
class ColumnChainTest extends SharedSession {
  private static final int LONG_CHAIN = 100;

  /** Columns c0 to cN, where each is one more than the one before. */
  private static Dataset<Row> chain(Dataset<Row> start, int length) {
    Dataset<Row> rows = start;
    for (int i = 1; i <= length; i++) {
      rows = rows.withColumn("c" + i, rows.col("c" + (i - 1)).plus(1));
    }
    return rows;
  }

  private static Dataset<Row> chain(int length) {
    return chain(session.range(5).toDF("c0"), length);
  }

  @Test
  void planDoesNotGrowWithTheChain() {
    assertThat(chain(1000).queryExecution().simpleString().lines())
        .hasSameSizeAs(chain(LONG_CHAIN).queryExecution().simpleString().lines().toList());
  }

  @Test
  void randomEditsGiveWhatAMapWould() {
    Random random = new Random(1);
    List<Dataset<Row>> versions = new ArrayList<>(List.of(session.range(7, 8).toDF("c0")));
    List<Map<String, Long>> models = new ArrayList<>(List.of(Map.of("c0", 7L)));
    for (int step = 0; step < 600; step++) {
      // Mostly the latest version, and now and then a branch.
      int parent = Math.max(0, step - (random.nextInt(10) == 0 ? random.nextInt(5) : 0));
      Map<String, Long> model = new LinkedHashMap<>(models.get(parent));
      List<String> names = List.copyOf(model.keySet());
      String left = names.get(random.nextInt(names.size()));
      String right = names.get(random.nextInt(names.size()));
      String target = "c" + random.nextInt(30);
      Dataset<Row> rows = versions.get(parent);
      Column value = col(left.toUpperCase(Locale.ROOT)).plus(rows.col(right)).plus(step).mod(1009);
      model.put(target, (model.get(left) + model.get(right) + step) % 1009);
      versions.add(rows.withColumn(target, value));
      models.add(model);
    }
    for (int version : new int[] {600, 300, 20, 450, 301, 599}) {
      assertThat(versions.get(version).columns())
          .containsExactlyElementsOf(models.get(version).keySet());
      assertThat(versions.get(version).first())
          .isEqualTo(RowFactory.create(models.get(version).values().toArray()));
    }
  }

  @Test
  void longChainBehavesLikeAShortOne() {
    Dataset<Row> rows = chain(LONG_CHAIN);
    assertThatThrownBy(() -> rows.withColumn("x", col("c1000")))
        .hasMessageContainingAll("UNRESOLVED_COLUMN", "c100");

    Dataset<Row> replaced = rows.withColumn("c90", lit(0)).withColumn("c91", lit(0));
    assertThat(text(replaced.filter(rows.col("c90").gt(93)).select("c0", "c90")))
        .isEqualTo("[[4,0]]");

    Dataset<Row> risky = rows.withColumn("unused", expr("1 / (c99 - 99)"));
    assertThat(text(risky.select("c100").limit(1))).isEqualTo("[[100]]");

    Dataset<Row> random = rows.withColumn("r", rand().plus(col("c99"))).withColumn("s", col("r"));
    assertThat(random.filter("r = s").count()).isEqualTo(5);

    Dataset<Row> summed = rows.withColumn("all", expr("sum(c0) OVER ()")).withColumn("z", lit(1));
    assertThat(text(summed.select("all", "z").limit(1))).isEqualTo("[[10,1]]");
  }

  @Test
  void longChainReadsItsCachedBeginning() {
    Dataset<Row> beginning = chain(LONG_CHAIN);
    Dataset<Row> longer = beginning.withColumn("x", col("c100").plus(1));
    beginning.cache();
    assertThat(longer.queryExecution().simpleString()).contains("cached rows");
    assertThat(text(longer.select("x").limit(1))).isEqualTo("[[101]]");
    beginning.unpersist();
  }

  @Test
  void fileOfARowIsKnownAfterOtherColumnsAreAdded() {
    String path = folder.resolve("named").toString();
    session.range(1).toDF("c0").write().parquet(path);
    for (int length : new int[] {2, LONG_CHAIN}) {
      Dataset<Row> rows = chain(session.read().parquet(path), length).filter("c1 > 0");
      for (Column file : List.of(input_file_name(), expr("input_file_name()"))) {
        assertThat(rows.withColumn("file", file).first().getString(length + 1)).contains("/named/");
      }
    }
  }

  @Test
  void zipPutsColumnsOfTheSameRowsSideBySide() {
    Dataset<Row> rows = chain(LONG_CHAIN).withColumn("r", rand());
    Dataset<Row> left = rows.select(col("c0").as("v"), col("r").as("a"));
    Dataset<Row> right = rows.select(col("c100").multiply(2).as("v"), col("r").as("b"));
    assertThat(text(left.zip(right).filter("a = b").select(left.col("v"), right.col("v"))))
        .isEqualTo("[[0,200], [1,202], [2,204], [3,206], [4,208]]");
    assertThat(text(chain(1).zip(chain(LONG_CHAIN).select("c100")).limit(1)))
        .isEqualTo("[[0,1,100]]");
    assertThatThrownBy(() -> rows.zip(rows.filter("c0 > 1")))
        .hasMessageContaining("ZIP_PLANS_NOT_MERGEABLE");
  }

  @Test
  void rowsAreNumberedAndPlacedAcrossPartitions() {
    Dataset<Row> numbered = session.range(0, 6, 1, 3).filter("id <> 2").zipWithIndex();
    assertThat(text(numbered.withColumn("partition", spark_partition_id())))
        .isEqualTo("[[0,0,0], [1,1,0], [3,2,1], [4,3,2], [5,4,2]]");
    assertThat(text(numbered.coalesce(1).filter("index = 3"))).isEqualTo("[[4,3]]");

    Dataset<Long> placed = session.range(-2, 3).repartitionById(3, expr("nullif(int(id), 2)"));
    assertThat(text(placed.select(col("id"), spark_partition_id()).sort("id")))
        .isEqualTo("[[-2,1], [-1,2], [0,0], [1,1], [2,0]]");
    assertThatThrownBy(() -> placed.repartitionById(3, col("id"))).hasMessageContaining("BIGINT");
  }
}
