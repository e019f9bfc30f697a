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
    view("loose", "");
    assertRefused("INSERT INTO t VALUES (1)", "MyISAM");
  }
}
