package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A database that has no dialect of its own here. */
class GenericJdbcTest extends SessionTest {
  @Test
  void createsAppendsReplacesAndReads() {
    sql(
        "CREATE TABLE t USING jdbc OPTIONS (url 'jdbc:duckdb:"
            + scratch.resolve("db")
            + "', dbtable 'words') AS SELECT 1 AS id, '一' AS word");
    sql("INSERT INTO t VALUES (2, NULL)");
    sql("INSERT OVERWRITE t SELECT id * 10, word FROM t");
    assertThat(sql("SELECT * FROM t WHERE id > 5")).containsExactlyInAnyOrder("10|一", "20|null");
  }

  @Test
  void writesOnlyToANamedTable() {
    assertRefused(
        "CREATE TABLE t USING jdbc OPTIONS (url 'jdbc:duckdb:', dbtable 'a; b') AS SELECT 1",
        "must name a table");
  }
}
