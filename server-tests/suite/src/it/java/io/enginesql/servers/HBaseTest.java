package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hbase.HBaseConfiguration;
import org.apache.hadoop.hbase.TableName;
import org.apache.hadoop.hbase.client.Admin;
import org.apache.hadoop.hbase.client.ColumnFamilyDescriptorBuilder;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.ConnectionFactory;
import org.apache.hadoop.hbase.client.Put;
import org.apache.hadoop.hbase.client.Table;
import org.apache.hadoop.hbase.client.TableDescriptorBuilder;
import org.apache.hadoop.hbase.util.Bytes;
import org.junit.jupiter.api.Test;

class HBaseTest extends SessionTest {
  private static final byte[] FAMILY = Bytes.toBytes("f");

  @Override
  Map<String, String> settings() {
    return Map.of("spark.hadoop.hbase.zookeeper.quorum", Servers.HBASE.url());
  }

  /** Makes a table of the family {@code f} with HBase's own client. */
  static void create(String name, List<Put> rows, byte[]... cuts) throws IOException {
    Configuration configuration = HBaseConfiguration.create();
    configuration.set("hbase.zookeeper.quorum", Servers.HBASE.url());
    try (Connection connection = ConnectionFactory.createConnection(configuration);
        Admin admin = connection.getAdmin();
        Table table = connection.getTable(TableName.valueOf(name))) {
      admin.createTable(
          TableDescriptorBuilder.newBuilder(table.getName())
              .setColumnFamily(ColumnFamilyDescriptorBuilder.of(FAMILY))
              .build(),
          cuts);
      table.put(rows);
    }
  }

  private static Put cell(byte[] key, String qualifier, byte[] value) {
    return new Put(key).addColumn(FAMILY, Bytes.toBytes(qualifier), value);
  }

  @Test
  void findsKeysAndValuesOfBothSignsAcrossRegions() throws IOException {
    List<Integer> keys = List.of(Integer.MIN_VALUE, -300, -1, 0, 1, 9, 10, 300, Integer.MAX_VALUE);
    create(
        "signed",
        keys.stream().map(key -> cell(Bytes.toBytes(key), "v", Bytes.toBytes((long) key))).toList(),
        Bytes.toBytes(10),
        Bytes.toBytes(-300));
    sql(
        "CREATE TABLE t (k INT, v BIGINT) USING hbase OPTIONS (table 'signed', columns ':key, f:v')");
    sql(
        "CREATE VIEW expected AS SELECT k, bigint(k) AS v FROM (SELECT explode(array("
            + keys.toString().replaceAll("[\\[\\]]", "")
            + ")) AS k)");
    assertThat(
            sql(
                "SELECT count(DISTINCT p), count(*) FROM (SELECT spark_partition_id() AS p FROM t)"))
        .containsExactly("3|9");
    assertThat(sql("SELECT DISTINCT spark_partition_id() FROM t WHERE k = -1"))
        .containsExactly("0");
    for (String test :
        List.of(
            "> -2",
            "< 10",
            "<= -1",
            ">= 10",
            "BETWEEN -300 AND 9",
            "IN (-1, 5, 300)",
            "IN (1, 300)",
            "= 0",
            "<> 0")) {
      for (String column : List.of("k", "v")) {
        String filter = " WHERE " + column + " " + test;
        assertThat(sql("SELECT * FROM t" + filter))
            .as(filter)
            .containsExactlyInAnyOrderElementsOf(sql("SELECT * FROM expected" + filter));
      }
    }
  }

  @Test
  void keepsRowsThatLackTheSelectedCellsAndNamesBadOnes() throws IOException {
    create(
        "sparse",
        List.of(
            cell(Bytes.toBytes("a"), "x", Bytes.toBytes("007")),
            cell(Bytes.toBytes("a"), "z", Bytes.toBytes("last")),
            cell(Bytes.toBytes("ab"), "y", Bytes.toBytes("中文")),
            cell(Bytes.toBytes("b"), "x", Bytes.toBytes("seven"))),
        Bytes.toBytes("b"));
    sql(
        "CREATE TABLE t (k STRING, x INT, y STRING, z STRING) USING hbase OPTIONS (table 'sparse', columns ':key, f:x, f:y, f:z', encoding 'text')");
    assertThat(sql("SELECT k, z FROM t")).containsExactly("a|last", "ab|null", "b|null");
    assertThat(sql("SELECT k, y FROM t WHERE k IN ('a', 'ab', 'none')"))
        .containsExactly("a|null", "ab|中文");
    assertThat(sql("SELECT k FROM t WHERE y IS NULL")).containsExactly("a", "b");
    assertThat(sql("SELECT k FROM t WHERE y = '中文'")).containsExactly("ab");
    assertThat(sql("SELECT k FROM t WHERE k <= 'ab' AND x = 7")).containsExactly("a");
    assertRefused("SELECT x FROM t", "row 'b'", "`x`", "INT");
  }

  @Test
  void writesEveryTypeAndReplacesRowsByKey() {
    sql(
        """
        CREATE VIEW source AS SELECT -1L AS k, true AS b, -128Y AS y, -2S AS s, -0.5F AS f, 1E300D AS d, -1.25BD AS n,
          '😀' AS w, DATE'1900-01-01' AS day, TIMESTAMP'1969-12-31 01:02:03.000004' AS instant, 42 AS shown""");
    sql(
        "CREATE TABLE t USING hbase OPTIONS (table 'typed', columns ':key, f:b, f:y, f:s, f:f, f:d, f:n, g:w, g:day, g:at, g:shown#text') AS TABLE source");
    assertThat(sql("TABLE t")).isEqualTo(sql("TABLE source"));
    sql("INSERT INTO t (k, w) VALUES (-1, 'first'), (-1, 'second'), (2, '')");
    assertThat(sql("SELECT k, b, w FROM t")).containsExactly("2|null|", "-1|null|second");
    assertRefused("INSERT OVERWRITE t TABLE source", "overwrite");
    assertRefused("INSERT INTO t (k) VALUES (3)", "every column but the key is null");
    assertRefused("INSERT INTO t (w) VALUES ('no key')", "`k` cannot be null");
  }

  @Test
  void namesWhatIsMissing() {
    sql("CREATE TABLE t (k INT, v INT) USING hbase OPTIONS (table 'absent', columns ':key, f:v')");
    assertRefused("TABLE t", "no table `absent`");
    String down = Server.HOST + ":" + Server.freePort();
    sql(
        "CREATE TABLE d (k INT) USING hbase OPTIONS (table 'any', columns ':key', hbase.client.retries.number '1', hbase.zookeeper.quorum '"
            + down
            + "')");
    assertRefused("TABLE d", "FAILED_HBASE", down);
  }
}
