package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hive's own SerDes and functions. */
class HiveCodeTest extends SessionTest {
  private static final String GENERIC = "org.apache.hadoop.hive.ql.udf.generic.";
  private static final String CSV =
      " ROW FORMAT SERDE 'org.apache.hadoop.hive.serde2.OpenCSVSerde' ";

  @Override
  Map<String, String> settings() {
    return HiveContract.catalog(Servers.METASTORE);
  }

  @BeforeEach
  void useNewDatabase() {
    String database = "db" + UUID.randomUUID().toString().replace("-", "");
    sql("CREATE DATABASE " + database);
    sql("USE " + database);
  }

  private void function(String name, String className) {
    sql("CREATE TEMPORARY FUNCTION " + name + " AS '" + className + "'");
  }

  private String folderWith(String text) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "table");
    Files.writeString(folder.resolve("data"), text);
    return " LOCATION '" + folder + "'";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STORED AS SEQUENCEFILE",
        "STORED AS RCFILE",
        "STORED AS AVRO",
        "STORED AS JSONFILE",
        "ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' ESCAPED BY '\\\\'",
        "ROW FORMAT SERDE 'org.apache.hadoop.hive.ql.io.orc.OrcSerde' STORED AS"
            + " INPUTFORMAT 'org.apache.hadoop.hive.ql.io.orc.OrcInputFormat'"
            + " OUTPUTFORMAT 'org.apache.hadoop.hive.ql.io.orc.OrcOutputFormat'"
      })
  void readsBackWhatItWrites(String format) {
    sql(
        """
        CREATE TEMPORARY VIEW source AS SELECT * FROM VALUES
          (true, 2147483647, -9223372036854775808L, 1.5F, 0.1D, 12.30BD, '中, 😀', DATE'2024-02-29',
           TIMESTAMP'2024-03-01 12:00:00.125', array(1, NULL), map('k', 2), named_struct('a', 'b'), 1),
          (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2)
        AS v(b, I, l, f, d, n, s, day, seen, items, entries, fields, p)""");
    sql("CREATE TABLE t " + format + " PARTITIONED BY (p) AS TABLE source");
    assertThat(sql("TABLE t")).containsExactlyInAnyOrderElementsOf(sql("TABLE source"));
    sql("INSERT INTO t (i, p) SELECT id, 2 FROM range(5000)");
    assertRefused(
        "INSERT OVERWRITE t (i, p) SELECT IF(id = 4500, raise_error('halfway'), id), 2 FROM range(5000)",
        "halfway");
    assertThat(sql("SELECT count(*), sum(i) FROM t WHERE p = 2")).containsExactly("5001|12497500");
  }

  @Test
  void readsTextThatOnlyHivesSerDesUnderstand() throws IOException {
    sql(
        "CREATE TABLE quoted (id INT, word STRING)"
            + CSV
            + "WITH SERDEPROPERTIES (separatorChar = ';')"
            + folderWith("id;word\n1;\"a;b\"\nx;甲\n")
            + " TBLPROPERTIES (skip.header.line.count = '1')");
    assertThat(sql("TABLE quoted")).containsExactly("1|a;b", "null|甲");
    assertRefused("INSERT INTO quoted VALUES (3, 'c')", "skip.header.line.count");
    sql(
        "CREATE TABLE log (level STRING, code INT) ROW FORMAT SERDE 'org.apache.hadoop.hive.serde2.RegexSerDe'"
            + " WITH SERDEPROPERTIES (input.regex = '(.+): (.+)')"
            + folderWith("WARN: 7\nnoise\n"));
    assertThat(sql("TABLE log")).containsExactly("WARN|7", "null|null");
    sql("CREATE TABLE broken (id INT) STORED AS JSONFILE" + folderWith("{\"id\": 1}\n{\"id\n"));
    assertRefused("TABLE broken", "FAILED_READ_FILE", "data");
  }

  @Test
  void refusesWhatASerDeWouldGarble() throws IOException {
    sql("CREATE TABLE t (id INT, word STRING)" + CSV);
    sql("INSERT INTO t VALUES (1, 'a,b')");
    assertRefused("INSERT INTO t VALUES (2, 'a\\nb')", "line break");
    assertRefused("INSERT INTO t VALUES (2, NULL)", "`word`", "read back");
    assertThat(sql("TABLE t")).containsExactly("1|a,b");
    sql(
        "CREATE TABLE links (id INT) ROW FORMAT SERDE 'org.apache.hadoop.hive.serde2.lazy.LazySimpleSerDe'"
            + " STORED AS INPUTFORMAT 'org.apache.hadoop.hive.ql.io.SymlinkTextInputFormat'"
            + " OUTPUTFORMAT 'org.apache.hadoop.hive.ql.io.HiveIgnoreKeyTextOutputFormat'"
            + folderWith("/elsewhere\n"));
    assertRefused("TABLE links", "chooses its own files");
  }

  @Test
  void readsEachRecordOfALargeFileOnce() {
    sql(
        "CREATE TABLE t STORED AS SEQUENCEFILE AS SELECT id, repeat('x', 400) AS pad FROM range(0, 50000, 1, 1)");
    assertThat(
            sql(
                "SELECT count(*), sum(id), max(task) > 0 FROM (SELECT id, spark_partition_id() AS task FROM t)"))
        .containsExactly("50000|1249975000|true");
  }

  @Test
  void runsScalarFunctionsOfBothKinds() {
    function("hive_sort", GENERIC + "GenericUDFSortArray");
    function("hive_format", GENERIC + "GenericUDFDateFormat");
    function("hive_substr", "org.apache.hadoop.hive.ql.udf.UDFSubstr");
    function("hive_uuid", "org.apache.hadoop.hive.ql.udf.UDFUUID");
    assertThat(
            sql(
                "SELECT hive_sort(a), hive_format(d, 'yyyy/MM'), hive_substr(s, 2) FROM VALUES"
                    + " (array(2.5, 1.0), DATE'2024-02-29', '中文'), (NULL, NULL, NULL) v(a, d, s)"))
        .containsExactly("[1.0, 2.5]|2024/02|文", "null|null|null");
    assertThat(sql("SELECT count(DISTINCT u) FROM (SELECT hive_uuid() AS u FROM range(9))"))
        .containsExactly("9");
    assertRefused("SELECT hive_sort(1)", "DATATYPE_MISMATCH", "hive_sort");
    assertRefused("CREATE TEMPORARY FUNCTION f AS 'java.lang.String'", "implements none");
  }

  @Test
  void runsAggregates() {
    function("hive_sum", GENERIC + "GenericUDAFSum");
    function("hive_avg", GENERIC + "GenericUDAFAverage");
    function("hive_set", GENERIC + "GenericUDAFCollectSet");
    function("hive_percentile", "org.apache.hadoop.hive.ql.udf.UDAFPercentile");
    assertThat(
            sql(
                "SELECT id % 2, hive_sum(id), hive_avg(id * 0.5), sort_array(hive_set(id % 4)), hive_percentile(id, 0.5D)"
                    + " FROM range(0, 10000, 1, 3) GROUP BY 1"))
        .containsExactlyInAnyOrder(
            "0|24995000|2499.50000|[0, 2]|4999.0", "1|25000000|2500.00000|[1, 3]|5000.0");
    assertThat(sql("SELECT hive_sum(id), hive_set(id) FROM range(0)")).containsExactly("null|[]");
    assertThat(sql("SELECT hive_sum(DISTINCT id % 3), hive_sum(id) FROM range(9)"))
        .containsExactly("3|36");
    assertThat(sql("SELECT hive_sum(id) OVER (ORDER BY id) FROM range(4)"))
        .containsExactly("0", "1", "3", "6");
  }

  @Test
  void runsTableFunctions() {
    function("hive_explode", GENERIC + "GenericUDTFExplode");
    assertThat(
            sql(
                "SELECT id, k, v FROM range(2) LATERAL VIEW hive_explode(map('a', id, 'b', 9)) e AS k, v"))
        .containsExactly("0|a|0", "0|b|9", "1|a|1", "1|b|9");
    assertThat(sql("SELECT col FROM hive_explode(array('x', NULL))")).containsExactly("x", "null");
  }

  @Test
  void keepsAUsersFunctionWithItsJarOnHdfs() throws IOException {
    String hive;
    try (Stream<Path> jars = Files.list(Path.of("../../datasources/hive/target/hive"))) {
      hive = jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
    String jar =
        Jars.onHdfs(
            scratch,
            "Half",
            """
            public class Half extends org.apache.hadoop.hive.ql.exec.UDF {
              public int evaluate(int number) {
                if (number % 2 != 0) throw new IllegalArgumentException("odd");
                return number / 2;
              }
            }""",
            hive);
    sql("CREATE FUNCTION half AS 'Half' USING JAR '" + jar + "'");
    String database = sql("SELECT current_database()").get(0);
    openSession(settings());
    assertThat(sql("SELECT " + database + ".half(int(id) * 2) FROM range(3)"))
        .containsExactly("0", "1", "2");
    assertRefused(
        "SELECT " + database + ".half(int(id)) FROM range(3)", "FAILED_EXECUTE_UDF", "half", "odd");
  }
}
