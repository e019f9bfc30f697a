package io.enginesql.sql;

import static io.enginesql.sql.functions.col;
import static io.enginesql.sql.functions.lit;
import static io.enginesql.sql.functions.max;
import static io.enginesql.sql.functions.struct;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.types.Metadata;
import io.enginesql.types.MetadataBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFrameTest extends SharedSession {
  @Test
  void aMistakeIsReportedByTheCallThatMakesIt() {
    assertThatThrownBy(() -> staff().select("nmae"))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("`name`");
    assertThatThrownBy(() -> staff().select(staff().col("id")))
        .hasMessageContaining("MISSING_ATTRIBUTES");
  }

  @Test
  void whatNeedsACatalogPlugInIsRefusedAsInSpark(@TempDir Path folder) {
    assertThatThrownBy(() -> staff().sparkSession().read().changes("staff"))
        .hasMessageStartingWith("[UNSUPPORTED_FEATURE.CHANGE_DATA_CAPTURE]");
    String target = folder.resolve("out").toString();
    assertThatThrownBy(() -> staff().write().withSchemaEvolution().parquet(target))
        .hasMessageStartingWith("[UNSUPPORTED_SCHEMA_EVOLUTION.V1_TABLE]");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void selfJoinsTellTheirSidesApart() {
    Dataset<Row> staff = staff();
    assertThat(staff.join(staff, staff.col("id").equalTo(staff.col("id"))).count()).isEqualTo(4);
    Dataset<Row> bosses = staff.select(col("id").as("key"), col("name").as("head"));
    assertThat(
            text(
                staff
                    .join(bosses, staff.col("boss").equalTo(bosses.col("key")))
                    .select(staff.col("name"), bosses.col("head"))
                    .orderBy("name")))
        .isEqualTo("[[bob,ann], [cat,ann], [dan,cat]]");
    Dataset<Row> top = staff.groupBy("boss").agg(max("id").as("top"));
    assertThat(
            staff
                .join(top, staff.col("boss").equalTo(top.col("boss")))
                .drop(top.col("boss"))
                .columns())
        .containsExactly("id", "name", "boss", "pay", "top");
  }

  @Test
  void subQueriesReadOuterColumns() {
    Column leads = staff().where(col("boss").equalTo(col("o.id").outer())).exists();
    assertThat(text(staff().as("o").where(leads).select("name").orderBy("name")))
        .isEqualTo("[[ann], [cat]]");
  }

  @Test
  void aThousandColumnsAreAddedOrReplacedOneByOne() {
    Dataset<Row> wide = session.range(2).toDF("c0");
    Dataset<Row> deep = wide;
    for (int i = 1; i <= 1000; i++) {
      wide = wide.withColumn("c" + i, col("c" + (i - 1)).plus(1));
      deep = deep.withColumn("c0", col("c0").plus(1));
    }
    assertThat(wide.collectAsList().get(1).getLong(1000)).isEqualTo(1001);
    assertThat(text(deep)).isEqualTo("[[1000], [1001]]");
  }

  @Test
  void missingValuesAreFilledAndDropped() {
    assertThat(text(staff().select("boss", "pay").na().fill(0).limit(2)))
        .isEqualTo("[[0,9.5], [1,0.0]]");
    assertThat(staff().na().drop().count()).isEqualTo(2);
    assertThat(text(staff().select("name").na().replace("*", Map.of("ann", "amy")).limit(2)))
        .isEqualTo("[[amy], [bob]]");
  }

  @Test
  void structsAreEditedAndUnitedByName() {
    Dataset<Row> first = staff().limit(1).select(struct("id", "name").as("s"));
    Dataset<Row> second =
        first.select(col("s").withField("new", lit(true)).dropFields("id").as("s"));
    assertThat(text(first.unionByName(second, true)))
        .isEqualTo("[[[1,ann,null]], [[null,ann,true]]]");
    assertThatThrownBy(() -> first.unionByName(second)).hasMessageContaining("`id`");
  }

  @Test
  void showAlignsWideCharactersAndEscapesLineBreaks() {
    assertThat(session.sql("VALUES ('日本', NULL), ('a\\nb', 1), ('', 2)").showString(2, 20, false))
        .isEqualTo(
            "+----+----+\n|col1|col2|\n+----+----+\n|日本|NULL|\n|a\\nb|   1|\n+----+----+\nonly showing top 2 rows");
  }

  @Test
  void randomPartsAreDisjointAndComplete() {
    List<Dataset<Long>> parts =
        session.range(100).repartition(2).randomSplitAsList(new double[] {1, 2}, 7);
    assertThat(parts.get(0).count()).isBetween(1L, 99L);
    assertThat(parts.get(0).union(parts.get(1)).orderBy("id").collectAsList())
        .isEqualTo(session.range(100).collectAsList());
  }

  @Test
  void aCheckpointFixesTheRows() {
    session.sparkContext().setCheckpointDir(folder.resolve("checkpoints").toString());
    Dataset<String> random =
        session.range(5).map(number -> UUID.randomUUID().toString(), Encoders.STRING());
    for (Dataset<String> saved : List.of(random.checkpoint(), random.localCheckpoint())) {
      assertThat(saved.collectAsList()).hasSize(5).isEqualTo(saved.collectAsList());
    }
  }

  @Test
  void filesAreWrittenInEachMode() {
    String path = folder.resolve("staff").toString();
    staff().write().partitionBy("BOSS").parquet(path);
    assertThat(Path.of(path, "boss=3")).isDirectory();
    assertThatThrownBy(() -> staff().write().parquet(path)).hasMessageContaining("already exists");
    staff().write().mode("ignore").parquet(path);
    staff().write().mode("append").partitionBy("boss").parquet(path);
    assertThat(session.read().parquet(path).count()).isEqualTo(8);
    session.read().parquet(path).where("id = 4").write().mode("overwrite").parquet(path);
    assertThat(text(session.read().parquet(path))).isEqualTo("[[4,dan,4.0,3], [4,dan,4.0,3]]");
  }

  @Test
  void tablesAreAppendedToByNameAndInsertedIntoByPosition() {
    session.sql("SELECT 1 AS a, 2 AS b").write().saveAsTable("pairs");
    session.sql("SELECT 4 AS b, 3 AS a").write().mode("append").saveAsTable("pairs");
    session.sql("SELECT 5 AS b, 6 AS a").write().insertInto("pairs");
    assertThat(text(session.table("pairs").orderBy("a"))).isEqualTo("[[1,2], [3,4], [5,6]]");
    session.table("pairs").agg(max("b").as("most")).write().mode("overwrite").saveAsTable("pairs");
    assertThat(text(session.table("pairs"))).isEqualTo("[[6]]");
    assertThat(session.catalog().getTable("pairs").tableType()).isEqualTo("MANAGED");
    assertThat(session.catalog().listColumns("pairs").head().name()).isEqualTo("most");
  }

  @Test
  void writeToReplacesOnlyThePartitionsThatGetRows() {
    session
        .sql("VALUES (1, 'a'), (2, 'b') AS t(n, part)")
        .writeTo("parts")
        .partitionedBy(col("part"))
        .create();
    session.sql("SELECT 'b' AS part, 3 AS n").writeTo("parts").overwritePartitions();
    session.sql("SELECT 'a' AS part, 4 AS n").writeTo("parts").append();
    assertThat(text(session.table("parts").orderBy("n"))).isEqualTo("[[1,a], [3,b], [4,a]]");
  }

  @Test
  void nearestRowsAndTableFunctionsJoinEachRow() {
    Dataset<Row> marks = session.tvf().explode(lit(new int[] {3, 6, 10}));
    Column distance = functions.abs(col("pay").minus(col("col")));
    assertThat(
            text(
                staff()
                    .nearestByJoin(marks, distance, 1, "exact", "distance", "left")
                    .orderBy("id")
                    .select("col")))
        .isEqualTo("[[10], [null], [3], [3]]");
    assertThat(
            staff()
                .lateralJoin(session.tvf().explode(functions.sequence(lit(1), col("id").outer())))
                .count())
        .isEqualTo(10);
  }

  @Test
  void unpivotKeepsTheValuesOfARowTogether() {
    assertThat(
            text(
                session
                    .range(2)
                    .selectExpr("id AS a", "id + 5 AS b")
                    .unpivot(new Column[0], "name", "value")))
        .isEqualTo("[[a,0], [b,5], [a,1], [b,6]]");
  }

  @Test
  void metadataSurvivesJsonAndRowsPrintAsJson() {
    Metadata notes =
        new MetadataBuilder()
            .putLongArray("longs", new long[] {1})
            .putDoubleArray("doubles", new double[] {0.5})
            .putMetadataArray("inner", new Metadata[] {Metadata.empty()})
            .build();
    Metadata read =
        Metadata.fromJson(staff().withMetadata("id", notes).schema().apply("id").metadata().json());
    assertThat(read.getLongArray("longs")).containsExactly(1);
    assertThat(read.getDoubleArray("doubles")).containsExactly(0.5);
    assertThat(read.getMetadataArray("inner")).containsExactly(Metadata.empty());
    assertThat(
            session
                .sql(
                    "SELECT 1.50 AS a, 1.1F AS b, array(DATE '2020-01-02', NULL) AS c, map(1, X'00') AS d")
                .head()
                .json())
        .isEqualTo(
            "{\"a\":1.50,\"b\":1.1,\"c\":[\"2020-01-02\",null],\"d\":[{\"key\":1,\"value\":\"AA==\"}]}");
  }
}
