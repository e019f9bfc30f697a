package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class PostgresTest extends JdbcContract {
  @Override
  Servers server() {
    return Servers.POSTGRES;
  }

  @Override
  String endlessQuery() {
    return "SELECT generate_series(1, 10000000000) AS n";
  }

  @Override
  void killReaders() throws SQLException {
    direct(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query LIKE '%generate_series%' AND pid <> pg_backend_pid()");
  }

  @Test
  void itsOwnTypesTravelAsText() throws SQLException {
    direct("CREATE TABLE own_types (j JSONB, u UUID, a INT[], n NUMERIC, d DATE)");
    view("own_types", "");
    sql(
        "INSERT INTO t VALUES ('{\"k\": 1}', '00000000-0000-0000-0000-00000000000a', '{1,2}', 1.5, NULL)");
    assertThat(sql("TABLE t"))
        .containsExactly(
            "{\"k\": 1}|00000000-0000-0000-0000-00000000000a|{1,2}|1.500000000000000000|null");
    direct("UPDATE own_types SET n = 1e-30, d = 'infinity'");
    assertRefused("SELECT n FROM t", "`n`", "cannot hold");
    assertRefused("SELECT d FROM t", "`d`", "cannot hold");
  }
}
