package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MariaDbTest extends JdbcContract {
  @Override
  Servers server() {
    return Servers.MARIADB;
  }

  @Override
  String endlessQuery() {
    return "SELECT seq AS n FROM seq_1_to_10000000000";
  }

  @Override
  void killReaders() throws SQLException {
    direct(
        direct(
                "SELECT CONCAT('KILL ', MAX(id)) FROM information_schema.processlist WHERE info LIKE '%seq_1_to%' AND id <> CONNECTION_ID()")
            .get(0));
  }

  @Test
  void readsItsOwnTypesWithoutLoss() throws SQLException {
    direct(
        "CREATE TABLE own_types (a TINYINT UNSIGNED, b SMALLINT UNSIGNED, c INT UNSIGNED, d BIGINT UNSIGNED, e DECIMAL(65,0), f YEAR, g ENUM('x'), h BIT(9), i TIME(6), j TINYINT)",
        "INSERT INTO own_types VALUES (255, 65535, 4294967295, 18446744073709551615, REPEAT('9', 65), 2155, 'x', 511, '23:59:59.999999', -128)");
    view("own_types", "");
    assertThat(sql("SELECT a, b, c, d, e, f, g, hex(h), i, j FROM t"))
        .containsExactly(
            "255|65535|4294967295|18446744073709551615|"
                + "9".repeat(65)
                + "|2155|x|01FF|23:59:59.999999|-128");
    direct("UPDATE own_types SET i = '-01:00:00'");
    assertRefused("SELECT i FROM t", "`i`");
  }

  @Test
  void tinyIntOfOneDigitIsABooleanOnlyWhileItHoldsOne() throws SQLException {
    direct("CREATE TABLE flags (f TINYINT(1))", "INSERT INTO flags VALUES (0), (1)");
    view("flags", "");
    assertThat(sql("TABLE t")).containsExactly("false", "true");
    direct("INSERT INTO flags VALUES (7)");
    assertRefused("TABLE t", "`f`", "BOOLEAN cannot hold");
    view("flags", "customSchema 'f TINYINT'");
    assertThat(sql("TABLE t")).containsExactly("0", "1", "7");
  }

  @Test
  void zeroDatesAreErrorsOrNullsOnRequest() throws SQLException {
    direct(
        "CREATE TABLE zeros (d DATE, c DATETIME, s TIMESTAMP NULL)",
        "INSERT INTO zeros VALUES (0, 0, 0)");
    view("zeros", "");
    for (String column : List.of("d", "c", "s")) {
      assertRefused("SELECT " + column + " FROM t", "`" + column + "`", "Zero date");
    }
    view("zeros", "zeroDateTimeBehavior 'CONVERT_TO_NULL'");
    assertThat(sql("TABLE t")).containsExactly("null|null|null");
    direct("INSERT INTO zeros (d) VALUES ('2024-01-01')");
    for (String query :
        List.of(
            "count(d) FROM t",
            "count(*) FROM t WHERE d < DATE'2025-01-01'",
            "count(*) FROM t WHERE d IS NULL")) {
      assertThat(sql("SELECT " + query)).as(query).containsExactly("1");
    }
    assertThat(sql("SELECT min(d) FROM t")).containsExactly("2024-01-01");
  }

  @Test
  void sendsLargeValuesInPacketsThatTheServerTakes() throws SQLException {
    direct("CREATE TABLE large (id BIGINT, text LONGTEXT)");
    view("large", "");
    sql(
        "INSERT INTO t SELECT id, IF(id % 9 = 0, NULL, repeat('\\\\', 30000)) FROM range(0, 777, 1, 1)");
    assertThat(direct("SELECT CONCAT(SUM(id), ' ', SUM(LENGTH(text))) FROM large"))
        .containsExactly("301476 20700000");
  }

  @Test
  void refusesWritesThatWouldLoseData() throws SQLException {
    direct(
        "CREATE TABLE latin (w VARCHAR(5), s TIMESTAMP NULL)",
        "CREATE TABLE loose (id INT) ENGINE=MyISAM");
    view("latin", "");
    assertRefused("INSERT INTO t VALUES ('中文', NULL)", "Incorrect string value");
    assertRefused(
        "INSERT INTO t VALUES ('a', TIMESTAMP'1960-01-01 00:00:00')", "Incorrect datetime value");
    direct("CREATE TABLE needed (id INT NOT NULL)");
    view("needed", "sessionVariables \"sql_mode=''\"");
    assertRefused("INSERT INTO t VALUES (1), (NULL)", "cannot be null");
    view("loose", "");
    assertRefused("INSERT INTO t VALUES (1)", "MyISAM");
  }
}
