package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.fs.FileSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.hadoop.mapreduce.lib.output.SequenceFileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.TextOutputFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HdfsTest extends SessionTest {
  private final String root = Servers.HDFS.url();
  private final FileSystem files = FileSystem.of(root + "/", Map.of());

  @Override
  Map<String, String> settings() {
    return Map.of(
        "spark.sql.warehouse.dir", root + "/warehouse", "spark.hadoop.dfs.replication", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "csv", "json", "orc"})
  void keepsTablesOfEachFormat(String format) throws IOException {
    sql(
        "CREATE TABLE t USING "
            + format
            + " PARTITIONED BY (p) AS SELECT id, IF(id < 5, '甲 %:', 'b') AS p FROM range(10)");
    assertRefused(
        "INSERT OVERWRITE t SELECT IF(id = 9, raise_error('halfway'), id), p FROM t", "halfway");
    sql("INSERT OVERWRITE t SELECT id + 1, p FROM t");
    assertThat(sql("SELECT p, sum(id) FROM t GROUP BY p"))
        .containsExactlyInAnyOrder("甲 %:|15", "b|40");
    assertThat(files.exists(root + "/warehouse/t/p=b")).isTrue();
    sql("DROP TABLE t");
    assertThat(files.exists(root + "/warehouse/t")).isFalse();
  }

  @Test
  void plainPathsMeanTheDefaultFileSystem() throws IOException {
    openSession(Map.of("spark.hadoop.fs.defaultFS", root));
    EngineContext context = session.sparkContext();
    context.parallelize(List.of("a", "b"), 2).saveAsTextFile("/plain");
    assertThat(context.textFile(root + "/plain/part-*").collect()).containsExactly("a", "b");
    Path local = scratch.resolve("local");
    sql("CREATE TABLE here USING csv LOCATION 'file:" + local + "' AS SELECT * FROM text.`/plain`");
    assertThat(local).isNotEmptyDirectory();
    assertThat(files.exists(root + local)).isFalse();
    assertThat(sql("TABLE here")).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void theContextsConfigurationHoldsForLaterJobsAndQueries() {
    EngineContext context = session.sparkContext();
    assertThat(context.hadoopConfiguration().get("dfs.replication")).isEqualTo("1");
    context.hadoopConfiguration().set("fs.defaultFS", root);
    context.parallelize(List.of("a"), 1).saveAsTextFile("/configured");
    assertThat(sql("SELECT * FROM text.`" + root + "/configured`")).containsExactly("a");
    assertThat(sql("SELECT * FROM text.`/configured`")).containsExactly("a");
    context.hadoopConfiguration().unset("fs.defaultFS");
    assertRefused("SELECT * FROM text.`/configured`", "PATH_NOT_FOUND");
  }

  @Test
  void holdsJars() throws IOException {
    String jar =
        Jars.onHdfs(
            scratch,
            "Twice",
            "public class Twice implements io.enginesql.udf.UDF1<Long, Long> { public Long call(Long n) { return 2 * n; } }",
            System.getProperty("java.class.path"));
    assertRefused("ADD JAR '" + jar + ".gone'", "no jar", jar);
    session.sparkContext().addJar(jar);
    assertThat(
            session
                .sparkContext()
                .parallelize(List.of("Twice"), 1)
                .map(
                    name ->
                        Thread.currentThread().getContextClassLoader().loadClass(name).getName())
                .collect())
        .containsExactly("Twice");
    for (boolean atStart : List.of(true, false)) {
      openSession(atStart ? Map.of("spark.jars", jar) : Map.of());
      if (!atStart) {
        sql("ADD JAR '" + jar + "'");
      }
      sql("CREATE TEMPORARY FUNCTION twice AS 'Twice'");
      assertThat(sql("SELECT twice(id) FROM range(3)")).containsExactly("0", "2", "4");
    }
  }

  @Test
  void holdsCheckpoints() throws IOException {
    session.sparkContext().setCheckpointDir(root + "/checkpoints");
    RDD<Integer> numbers = session.sparkContext().parallelize(List.of(1, 2, 3), 2).map(n -> n * 2);
    numbers.checkpoint();
    numbers.count();
    assertThat(files.glob(root + "/checkpoints/*/*/part-*")).hasSize(2);
    assertThat(numbers.collect()).containsExactly(2, 4, 6);
  }

  @Test
  void writesAndReadsHadoopFormats() {
    EngineContext context = session.sparkContext();
    PairRDD<Text, IntWritable> pairs =
        context
            .parallelize(List.of(1, 2, 3), 2)
            .mapToPair(n -> new Tuple2<>(new Text("键" + n), new IntWritable(n)));
    pairs.saveAsNewAPIHadoopFile(
        root + "/sequence", Text.class, IntWritable.class, SequenceFileOutputFormat.class);
    assertThat(
            context
                .sequenceFile(root + "/sequence", Text.class, IntWritable.class)
                .glom()
                .flatMap(List::iterator)
                .map(pair -> pair._1() + "=" + pair._2())
                .collect())
        .containsExactly("键1=1", "键2=2", "键3=3");

    Configuration configuration = new Configuration();
    configuration.set("mapreduce.output.textoutputformat.separator", ";");
    String local = scratch.resolve("text").toString();
    pairs.saveAsNewAPIHadoopFile(
        local, Text.class, IntWritable.class, TextOutputFormat.class, configuration);
    assertThat(
            context
                .newAPIHadoopFile(
                    local, TextInputFormat.class, LongWritable.class, Text.class, configuration)
                .values()
                .map(Text::toString)
                .collect())
        .containsExactlyInAnyOrder("键1;1", "键2;2", "键3;3");
  }

  @Test
  void aFailedSaveLeavesNothing() throws IOException {
    PairRDD<Text, IntWritable> pairs =
        session
            .sparkContext()
            .parallelize(List.of(1, 0), 2)
            .coalesce(1)
            .mapToPair(n -> new Tuple2<>(new Text(), new IntWritable(1 / n)));
    assertThatThrownBy(
            () ->
                pairs.saveAsNewAPIHadoopFile(
                    root + "/failed/out", Text.class, IntWritable.class, TextOutputFormat.class))
        .hasStackTraceContaining("by zero");
    assertThat(files.list(root + "/failed")).isEmpty();
  }

  @Test
  void aClusterThatIsDownIsAnError() {
    String down = Server.HOST + ":" + Server.freePort();
    assertRefused("SELECT * FROM csv.`hdfs://" + down + "/x`", down);
  }
}
