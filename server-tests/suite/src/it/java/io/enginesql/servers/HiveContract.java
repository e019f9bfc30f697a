package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.hive.metastore.api.FieldSchema;
import org.apache.hadoop.hive.metastore.api.GetTableRequest;
import org.apache.hadoop.hive.metastore.api.Table;
import org.apache.hadoop.hive.metastore.api.ThriftHiveMetastore;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TBinaryProtocol;
import org.apache.thrift.transport.TSocket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every version of the metastore. */
abstract class HiveContract extends SessionTest {
  private final String database = "db" + UUID.randomUUID().toString().replace("-", "");

  abstract Servers server();

  /** The first address is dead, so that every test also fails over. */
  static Map<String, String> catalog(Servers server) {
    String live = server.url();
    return Map.of(
        "spark.sql.catalogImplementation",
        "hive",
        "hive.metastore.uris",
        "thrift://" + Server.HOST + ":" + Server.freePort() + "," + live);
  }

  @Override
  Map<String, String> settings() {
    return catalog(server());
  }

  @BeforeEach
  void useNewDatabase() {
    sql("CREATE DATABASE " + database);
    sql("USE " + database);
  }

  private interface Requests {
    void make(ThriftHiveMetastore.Client client) throws TException;
  }

  /** Talks to the metastore as another engine would. */
  private void direct(Requests requests) throws TException {
    try (TSocket socket = new TSocket(Server.HOST, URI.create(server().url()).getPort())) {
      socket.open();
      requests.make(new ThriftHiveMetastore.Client(new TBinaryProtocol(socket)));
    }
  }

  private Table stored(ThriftHiveMetastore.Client client, String name) throws TException {
    return client.get_table_req(new GetTableRequest(database, name)).getTable();
  }

  /** Makes a changed copy of the table {@code t}, as another engine would define it. */
  void copyAs(String name, Consumer<Table> change) throws TException {
    direct(
        client -> {
          Table table = stored(client, "t");
          table.setTableName(name);
          table.unsetId();
          table.getParameters().keySet().removeIf(key -> key.startsWith("spark."));
          change.accept(table);
          client.create_table(table);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"STORED AS PARQUET", "STORED AS ORC", "STORED AS TEXTFILE", "USING json"})
  void keepsManagedTablesAndTheirPartitions(String format) {
    sql(
        "CREATE TABLE t (Id INT, Day DATE, region STRING) "
            + format
            + " PARTITIONED BY (Day, region)");
    sql("INSERT INTO t PARTITION (Day = '2024-01-01', region = 'a/中') VALUES (1)");
    sql("INSERT INTO t VALUES (2, DATE'2024-01-02', 'b'), (3, DATE'2024-01-02', NULL)");
    openSession(settings());
    sql("USE " + database);
    assertThat(session.sql("TABLE t").schema().fieldNames()).containsExactly("Id", "Day", "region");
    assertThat(sql("TABLE t"))
        .containsExactlyInAnyOrder("1|2024-01-01|a/中", "2|2024-01-02|b", "3|2024-01-02|null");
    sql("INSERT OVERWRITE t PARTITION (Day = '2024-01-02', region) VALUES (4, 'c')");
    assertThat(sql("SHOW PARTITIONS t"))
        .containsExactly("day=2024-01-01/region=a%2F中", "day=2024-01-02/region=c");
    sql("ALTER TABLE t DROP PARTITION (Day = '2024-01-01')");
    sql("ALTER TABLE t ADD COLUMNS (extra INT)");
    assertThat(sql("SELECT id, extra FROM t WHERE region = 'c'")).containsExactly("4|null");
    assertThat(sql("SHOW PARTITIONS t")).hasSize(1);
    sql("TRUNCATE TABLE t");
    assertThat(sql("TABLE t")).isEmpty();
    Path folder = scratch.resolve("warehouse/" + database + ".db/t");
    assertThat(folder).exists();
    sql("DROP TABLE t");
    assertThat(folder).doesNotExist();
  }

  @Test
  void readsOnlyListedPartitionsAndNeverDeletesExternalFiles() throws IOException {
    Path inside =
        Files.writeString(Files.createDirectories(scratch.resolve("t/p=1")).resolve("data"), "1\n");
    Path outside =
        Files.writeString(
            Files.createDirectories(scratch.resolve("elsewhere")).resolve("data"), "2\n");
    Files.writeString(
        Files.createDirectories(scratch.resolve("broken")).resolve("data.gz"), "not gzip");
    sql(
        "CREATE EXTERNAL TABLE t (id INT) PARTITIONED BY (p INT) STORED AS TEXTFILE LOCATION '"
            + scratch.resolve("t")
            + "'");
    assertThat(sql("TABLE t")).isEmpty();
    assertRefused("INSERT OVERWRITE t VALUES (5, 5)", "MSCK REPAIR TABLE");
    sql("MSCK REPAIR TABLE t");
    sql(
        "ALTER TABLE t ADD PARTITION (p = 2) LOCATION '"
            + outside.getParent()
            + "' PARTITION (p = 3) LOCATION '"
            + scratch.resolve("broken")
            + "'");
    assertThat(sql("SELECT * FROM t WHERE p % 3 <> 0")).containsExactlyInAnyOrder("1|1", "2|2");
    assertRefused("TABLE t", "data.gz");
    assertRefused("INSERT INTO t VALUES (5, 2)", "of its own");
    sql("ALTER TABLE t DROP PARTITION (p = 1), PARTITION (p = 3)");
    assertThat(sql("TABLE t")).containsExactly("2|2");
    sql("DROP DATABASE " + database + " CASCADE");
    assertThat(inside).exists();
    assertThat(outside).exists();
  }

  @Test
  void writesToPartitionsWithLocationsOfTheirOwn() {
    Path own = scratch.resolve("own");
    sql("CREATE TABLE t (id INT) PARTITIONED BY (p INT, q STRING) STORED AS PARQUET");
    sql("ALTER TABLE t ADD PARTITION (p = 1, q = 'a') LOCATION '" + own + "'");
    sql("INSERT INTO t PARTITION (p = 1, q = 'a') VALUES (1)");
    sql("INSERT INTO t VALUES (2, 1, 'b'), (3, 2, NULL)");
    sql("INSERT OVERWRITE t PARTITION (p = 1, q = 'a') SELECT id * 10 FROM t WHERE q = 'a'");
    sql("INSERT OVERWRITE t PARTITION (p = 2, q) VALUES (4, 'a')");
    assertRefused("INSERT INTO t VALUES (5, 3, 'c'), (6, 1, 'a')", "PARTITION clause");
    assertRefused("INSERT OVERWRITE t VALUES (5, 3, 'c')", "p=1/q=a");
    assertRefused("TRUNCATE TABLE t", "p=1/q=a");
    assertThat(sql("TABLE t")).containsExactlyInAnyOrder("10|1|a", "2|1|b", "4|2|a");
    sql("ALTER TABLE t DROP PARTITION (p = 1, q = 'a')");
    sql("ALTER TABLE t PARTITION (p = 2, q = 'a') SET LOCATION '" + own + "'");
    assertThat(sql("TABLE t")).containsExactlyInAnyOrder("2|1|b", "10|2|a");
  }

  @Test
  void prunesPartitionsInTheMetastore() throws TException {
    sql("CREATE TABLE t (id INT) PARTITIONED BY (day STRING, n INT) STORED AS PARQUET");
    sql(
        "INSERT INTO t VALUES (1, '2024-01-01', -1), (2, '2024-01-01', 10), (3, 'a\"b', 9), (4, NULL, NULL)");
    assertThat(sql("SELECT id FROM t WHERE n > -1")).containsExactlyInAnyOrder("2", "3");
    assertThat(sql("SELECT id FROM t WHERE n = -1")).containsExactly("1");
    assertThat(sql("SELECT id FROM t WHERE day = 'a\"b'")).containsExactly("3");
    // A partition that fails every query to which the metastore shows it.
    direct(client -> client.append_partition(database, "t", new ArrayList<>(List.of("bad", "x"))));
    assertRefused("SELECT id FROM t WHERE day LIKE '2024%'", "CAST_INVALID_INPUT");
    assertThat(sql("SELECT id FROM t WHERE day IN ('2024-01-01', 'none')"))
        .containsExactlyInAnyOrder("1", "2");
  }

  @Test
  void plansWithStatisticsAndForgetsThemAfterAWrite() throws TException {
    sql(
        "CREATE TABLE t STORED AS TEXTFILE LOCATION '"
            + scratch.resolve("t")
            + "' AS SELECT id % 7 AS n FROM range(700)");
    sql("ANALYZE TABLE t COMPUTE STATISTICS FOR ALL COLUMNS");
    assertThat(sql("EXPLAIN COST SELECT DISTINCT n FROM t").toString())
        .containsPattern("\\b700 rows")
        .containsPattern("\\b7 rows");
    direct(
        client ->
            assertThat(stored(client, "t").getParameters())
                .containsEntry("spark.sql.statistics.numRows", "700")
                .containsEntry("spark.sql.statistics.colStats.n.max", "6"));
    copyAs(
        "hives",
        table ->
            table
                .getParameters()
                .putAll(
                    Map.of(
                        "numRows",
                        "123",
                        "COLUMN_STATS_ACCURATE",
                        "{\"BASIC_STATS\":\"true\"}",
                        "DO_NOT_UPDATE_STATS",
                        "true")));
    assertThat(sql("EXPLAIN COST TABLE hives").toString()).containsPattern("\\b123 rows");
    for (String name : List.of("t", "hives")) {
      sql("INSERT INTO " + name + " VALUES (1)");
      direct(
          client ->
              assertThat(stored(client, name).getParameters().keySet())
                  .noneMatch(key -> key.matches(".*(numRows|colStats|STATS_ACCURATE).*")));
    }
  }

  @Test
  void keepsTheStatisticsOfPartitionsThatAreNotWritten() throws TException {
    sql("CREATE TABLE t USING orc PARTITIONED BY (P) AS SELECT id, id % 2 AS P FROM range(5)");
    sql("ANALYZE TABLE t PARTITION (P) COMPUTE STATISTICS");
    sql("INSERT INTO t PARTITION (P = 1) VALUES (9)");
    direct(
        client ->
            assertThat(client.get_partitions(database, "t", (short) -1))
                .extracting(
                    partition -> partition.getParameters().get("spark.sql.statistics.numRows"))
                .containsExactly("3", null));
  }

  @Test
  void keepsFunctionsThatAreClasses() {
    sql("CREATE FUNCTION f AS 'com.example.First'");
    assertRefused("CREATE FUNCTION f AS 'com.example.Second'", "ROUTINE_ALREADY_EXISTS");
    sql("CREATE OR REPLACE FUNCTION f AS 'com.example.Second'");
    assertThat(sql("DESCRIBE FUNCTION f").toString()).contains("com.example.Second");
    assertThat(sql("SHOW USER FUNCTIONS")).containsExactly("spark_catalog." + database + ".f");
    assertRefused("CREATE FUNCTION g() RETURN 1", "TEMPORARY");
    sql("DROP FUNCTION f");
    assertRefused("SELECT f()", "UNRESOLVED_ROUTINE");
  }

  @Test
  void replacesATableWithOneOfOtherPartitions() {
    session.sql("SELECT 1 AS a, 2 AS b").write().partitionBy("b").saveAsTable("t");
    session
        .sql("SELECT b, a + 10 AS a FROM t")
        .write()
        .mode("overwrite")
        .format("orc")
        .partitionBy("a")
        .saveAsTable("t");
    assertThat(sql("SHOW PARTITIONS t")).containsExactly("a=11");
    assertThatThrownBy(
            () ->
                session
                    .sql("SELECT 1 AS b, TIMESTAMP_NTZ'2024-01-01' AS a")
                    .write()
                    .mode("overwrite")
                    .format("textfile")
                    .saveAsTable("t"))
        .hasMessageContaining("Hive cannot describe");
    assertThat(sql("TABLE t")).containsExactly("2|11");
  }

  @Test
  void loadsFilesIntoAPartition() throws IOException {
    Path file = Files.writeString(scratch.resolve("rows.txt"), "1,a\n2,b\n");
    sql(
        "CREATE TABLE t (id INT, load STRING) PARTITIONED BY (p INT) ROW FORMAT DELIMITED FIELDS TERMINATED BY ','");
    sql("INSERT INTO t VALUES (0, 'old', 1), (0, 'kept', 2)");
    sql("LOAD DATA LOCAL INPATH '" + file + "' OVERWRITE INTO TABLE t PARTITION (p = 1)");
    sql("LOAD DATA INPATH '" + scratch + "/rows.*' INTO TABLE t PARTITION (p = 3)");
    assertRefused(
        "LOAD DATA INPATH '" + file + ".gone' OVERWRITE INTO TABLE t PARTITION (p = 2)",
        "PATH_NOT_FOUND");
    assertRefused("LOAD DATA INPATH '" + file + "' INTO TABLE t", "partition columns");
    assertThat(sql("SELECT id, load, p FROM t"))
        .containsExactlyInAnyOrder("1|a|1", "2|b|1", "0|kept|2", "1|a|3", "2|b|3");
  }

  @Test
  void readsAndWritesDelimitedText() throws IOException {
    Files.writeString(
        Files.createDirectories(scratch.resolve("t")).resolve("data"),
        "1\t\"甲\ta,\\N\tk:1,j\textra\nx\t\t\t\\N\n3\n");
    sql(
        "CREATE TABLE t (id INT, word STRING, tags ARRAY<STRING>, counts MAP<STRING, INT>) ROW FORMAT DELIMITED FIELDS TERMINATED BY '\\t'"
            + " COLLECTION ITEMS TERMINATED BY ',' MAP KEYS TERMINATED BY ':' LOCATION '"
            + scratch.resolve("t")
            + "'");
    List<String> expected =
        List.of("1|\"甲|[a, null]|{k=1, j=null}", "null||[]|null", "3|null|null|null");
    assertThat(sql("TABLE t")).isEqualTo(expected);
    sql("INSERT OVERWRITE t TABLE t");
    assertRefused("INSERT INTO t (word) VALUES ('a\\tb')", "delimiter");
    assertThat(sql("TABLE t")).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void keepsViewsPropertiesAndTypesThatHiveLacks() {
    sql(
        "CREATE TABLE t USING parquet COMMENT 'kept' AS SELECT TIMESTAMP_NTZ'2024-01-01 00:00:00' AS Clock, 1 AS id");
    sql("ALTER TABLE t SET TBLPROPERTIES (team = 'data')");
    sql("CREATE VIEW v (Doubled) AS SELECT id * 2 FROM t");
    sql("ALTER VIEW v RENAME TO w");
    assertThat(sql("SHOW TABLES")).containsExactly(database + "|t|false", database + "|w|false");
    assertRefused("CREATE TABLE t (id INT)", "ALREADY_EXISTS");
    assertRefused("DROP DATABASE " + database, "SCHEMA_NOT_EMPTY");
    sql("USE default");
    assertThat(sql("SELECT * FROM " + database + ".t, " + database + ".w"))
        .containsExactly("2024-01-01T00:00|1|2");
    assertThat(sql("DESCRIBE EXTENDED " + database + ".t").toString())
        .contains("kept", "team=data", "MANAGED");
  }

  @Test
  void readsHivesOwnTablesAndRefusesWhatItCannot() throws TException {
    sql("CREATE TABLE t STORED AS ORC LOCATION '" + scratch.resolve("t") + "' AS SELECT 7 AS id");
    copyAs(
        "plain",
        table ->
            table
                .getSd()
                .addToCols(new FieldSchema("added", "array<struct<a:decimal(5,2)>>", null)));
    assertThat(sql("TABLE plain")).containsExactly("7|null");
    copyAs(
        "bucketed",
        table -> {
          table.getSd().setNumBuckets(2);
          table.getSd().setBucketCols(List.of("id"));
        });
    assertRefused("INSERT INTO bucketed VALUES (1)", "buckets");
    copyAs("handled", table -> table.getParameters().put("storage_handler", "com.example.Handler"));
    assertRefused("TABLE handled", "com.example.Handler");
    assertRefused(
        "CREATE TABLE acid (id INT) STORED AS ORC TBLPROPERTIES (transactional = 'true')",
        "Transactional");
  }

  @Test
  void namesEveryServerThatIsDown() {
    String down = "thrift://" + Server.HOST + ":" + Server.freePort();
    openSession(Map.of("spark.sql.catalogImplementation", "hive", "hive.metastore.uris", down));
    assertRefused("SHOW DATABASES", "No metastore answers", down);
  }
}
