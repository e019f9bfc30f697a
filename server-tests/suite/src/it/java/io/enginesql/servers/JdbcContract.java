package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Options;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.RowFactory;
import io.enginesql.core.SaveMode;
import io.enginesql.core.internal.JavaInput;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.RDD;
import io.enginesql.source.jdbc.JdbcRDD;
import io.enginesql.sql.DataFrameReader;
import io.enginesql.types.StructType;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What holds for every database. */
abstract class JdbcContract extends SessionTest {
  abstract Servers server();

  /** A query of many more rows than sockets buffer, in a column {@code n}. */
  abstract String endlessQuery();

  /** Ends, in the server, the connections that run that query. */
  abstract void killReaders() throws SQLException;

  /** Runs statements in the database itself, and gives the first column of the last one. */
  List<String> direct(String... statements) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Connection connection = server().connect();
        Statement statement = connection.createStatement()) {
      for (String text : statements) {
        values.clear();
        if (statement.execute(text)) {
          for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
            values.add(rows.getString(1));
          }
        }
      }
    }
    return values;
  }

  String using(String table, String more) {
    return " USING jdbc OPTIONS (url '%s', user '%s', password '%s', dbtable '%s'%s) "
        .formatted(
            server().url(),
            Servers.USER,
            Servers.PASSWORD,
            table,
            more.isEmpty() ? "" : ", " + more);
  }

  void view(String table, String more) {
    sql("CREATE OR REPLACE TEMPORARY VIEW t" + using(table, more));
  }

  private Options options(String table) {
    return new Options(
        Map.of(
            "url",
            server().url(),
            "user",
            Servers.USER,
            "password",
            Servers.PASSWORD,
            "dbtable",
            table));
  }

  @AfterEach
  void leavesNoStagingTable() throws SQLException {
    assertThat(
            direct(
                "SELECT table_name FROM information_schema.tables WHERE table_name LIKE 'engine_staging%'"))
        .isEmpty();
  }

  @Test
  void readsBackEveryTypeAtItsBounds() {
    sql(
        """
        CREATE TEMPORARY VIEW source AS SELECT * FROM VALUES
          (true, 32767S, 2147483647, 9223372036854775807L, 1.2345678F, 1.7976931348623157E308D,
           9999999999999999999999999999.9999999999BD, '中文 😀 it\\'s \\\\ ', X'00FF27', DATE'9999-12-31',
           TIMESTAMP'2024-11-03 08:30:00.123456Z', TIMESTAMP_NTZ'2024-03-10 02:30:00.000001'),
          (false, -32768S, -2147483648, -9223372036854775808L, -1E-30F, 0.1D, -0.0000000001BD, '', X'',
           DATE'1582-10-10', TIMESTAMP'2024-11-03 09:30:00.123456Z', TIMESTAMP_NTZ'1000-01-01 00:00:00'),
          (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)
          AS v(b, s, i, l, f, d, n, `文 "x``?`, bytes, day, instant, clock)""");
    sql(
        "CREATE TABLE t"
            + using("every_type", "preferTimestampNTZ 'true'")
            + "AS SELECT * FROM source");
    sql("INSERT INTO t SELECT * FROM source");
    assertThat(sql("SELECT count(*) FROM t")).containsExactly("6");
    assertThat(sql("SELECT * FROM t EXCEPT SELECT * FROM source")).isEmpty();
    assertThat(sql("SELECT * FROM source EXCEPT SELECT * FROM t")).isEmpty();
    for (String filter :
        List.of(
            "clock = TIMESTAMP_NTZ'2024-03-10 02:30:00.000001'",
            "day > DATE'2000-01-01'",
            "instant < TIMESTAMP'2024-11-03 09:00:00Z'",
            "l = 9223372036854775807",
            "n > 0",
            "f = 1.2345678F")) {
      assertThat(sql("SELECT i FROM t WHERE " + filter))
          .as(filter)
          .containsExactly("2147483647", "2147483647");
    }
    view("every_type", "preferTimestampNTZ 'true'");
    assertThat(session.sql("TABLE t").schema().catalogString())
        .isEqualTo(session.sql("TABLE source").schema().catalogString());
  }

  @Test
  void filtersByOurOwnRulesForStrings() throws SQLException {
    direct(
        "CREATE TABLE words (w VARCHAR(9))",
        "INSERT INTO words VALUES ('a'), ('A'), ('a '), ('B'), ('x''y'), (NULL)");
    view("words", "");
    assertThat(sql("SELECT w FROM t WHERE w = 'a'")).containsExactly("a");
    assertThat(sql("SELECT w FROM t WHERE w < 'a'")).containsExactlyInAnyOrder("A", "B");
    assertThat(sql("SELECT w FROM t WHERE w <> 'a'")).hasSize(4);
    assertThat(sql("SELECT w FROM t WHERE w IN ('😀', 'B')")).containsExactly("B");
    assertThat(sql("SELECT w FROM t WHERE w = \"x'y\"")).containsExactly("x'y");
  }

  @Test
  void leavesUnwantedRowsAndColumnsInTheDatabase() throws SQLException {
    direct(
        "CREATE TABLE wide (id INT, big BIGINT)",
        "INSERT INTO wide VALUES (1, 1), (2, 5000000000)");
    view("wide", "customSchema 'big INT'");
    assertThat(sql("SELECT big FROM t WHERE id = 1")).containsExactly("1");
    assertThat(sql("SELECT sum(id) FROM t")).containsExactly("3");
    assertThat(sql("SELECT big FROM t LIMIT 1")).containsExactly("1");
    assertThat(sql("SELECT id FROM t LIMIT 1 OFFSET 1")).containsExactly("2");
    assertRefused("SELECT big FROM t", "`big`", "INT cannot hold");
  }

  /** The database's share shows in the plan, and changes no answer. */
  void assertPushed(String options, String query, String inPlan, String... rows) {
    view("sales", options + "pushDownPredicate 'false', pushDownAggregate 'false'");
    assertThat(sql(query)).as(query).containsExactlyInAnyOrder(rows);
    view("sales", options + "pushDownAggregate 'true'");
    assertThat(sql(query)).as(query).containsExactlyInAnyOrder(rows);
    String plan = sql("EXPLAIN " + query).toString();
    if (inPlan.isEmpty()) {
      assertThat(plan).doesNotContain("giving");
    } else {
      assertThat(plan).contains(inPlan);
    }
  }

  @Test
  void aggregatesAndLimitsInTheDatabaseWhereThatGivesOurAnswer() throws SQLException {
    String tall = "x".repeat(2000);
    direct(
        "CREATE TABLE sales (id INT, w TEXT, n BIGINT, price DECIMAL(6, 2), d DATE, f DOUBLE PRECISION)",
        "INSERT INTO sales VALUES (1, 'A', 9223372036854775807, 9999.99, '2024-01-01', 0.5),"
            + " (2, 'a ', 1, 9999.99, '2024-01-02', 1), (3, 'a', -9, 0.01, NULL, 2), (4, 'a', NULL, NULL, '2024-01-04', 4),"
            + " (5, NULL, NULL, NULL, NULL, NULL), (6, '"
            + tall
            + "1', 0, 0, NULL, 0), (7, '"
            + tall
            + "2', 0, 0, NULL, 0)");
    for (String cut :
        List.of("", "partitionColumn 'id', lowerBound '0', upperBound '8', numPartitions '2', ")) {
      assertPushed(
          cut,
          "SELECT count(*), count(n), sum(id), sum(price), min(d), max(n) FROM t",
          "giving COUNT(*)",
          "7|5|28|19999.99|2024-01-01|9223372036854775807");
      assertPushed(
          cut,
          "SELECT right(w, 2), count(*), sum(n) FROM t GROUP BY w",
          "GROUP BY",
          "A|1|9223372036854775807",
          "a |1|1",
          "a|2|-9",
          "null|1|null",
          "x1|1|0",
          "x2|1|0");
      assertPushed(
          cut, "SELECT count(*), sum(n), max(price) FROM t WHERE id > 99", "giving", "0|null|null");
      assertPushed(
          cut, "SELECT sum(id) FROM t WHERE w <> 'a' AND price IS NOT NULL", "giving", "16");
      assertPushed(
          cut,
          "SELECT sum(id) FROM t WHERE d > DATE'2024-01-01' AND d <= DATE'2024-01-04'",
          "giving",
          "6");
      assertPushed(cut, "SELECT min(w), sum(f) FROM t", "", "A|7.5");
      assertPushed(cut, "SELECT count(*) FROM t WHERE w < 'a'", "", "1");
      assertPushed(
          cut, "SELECT count(DISTINCT w), sum(id) FILTER (WHERE id > 6) FROM t", "", "5|7");
    }
    assertRefused("SELECT sum(n) FROM t WHERE id < 3", "OVERFLOW");
    // The second row of 'a' would fail, had it been sent.
    view("(SELECT w, id * 100 - 200 AS small FROM sales) q", "customSchema 'small TINYINT'");
    assertThat(sql("SELECT small FROM t WHERE w = 'a' LIMIT 1")).containsExactly("100");
    assertRefused("SELECT small FROM t WHERE w = 'a' LIMIT 2", "cannot hold");
  }

  @Test
  void partitionsCoverEachRowOnce() throws SQLException {
    direct(
        "CREATE TABLE parts (id INT, d DATE)",
        "INSERT INTO parts VALUES (-5, '2020-01-01'), (0, '2024-01-02'), (5, '2024-01-03'), (99, '2030-01-01'), (NULL, NULL)");
    for (String cut :
        List.of(
            "partitionColumn 'id', lowerBound '0', upperBound '10', numPartitions '2'",
            "partitionColumn 'd', lowerBound '2024-01-01', upperBound '2024-01-05', numPartitions '2'",
            "`predicates.0` 'id < 5 OR id IS NULL', `predicates.1` 'id >= 5'")) {
      view("parts", cut);
      assertThat(sql("SELECT id, spark_partition_id() FROM t"))
          .containsExactlyInAnyOrder("-5|0", "0|0", "null|0", "5|1", "99|1");
      assertThat(sql("SELECT id FROM t WHERE id >= 0")).containsExactlyInAnyOrder("0", "5", "99");
    }
  }

  @Test
  void datasetsReadAndWrite() {
    Properties login = new Properties();
    login.putAll(Map.of("user", Servers.USER, "password", Servers.PASSWORD));
    String url = server().url();
    session.range(5).write().jdbc(url, "frames", login);
    session.range(9).write().mode("ignore").jdbc(url, "frames", login);
    DataFrameReader reader = session.read();
    assertThat(reader.jdbc(url, "frames", new String[] {"id = 0", "id > 2"}, login).count())
        .isEqualTo(3);
    assertThat(reader.jdbc(url, "frames", "id", 1, 3, 2, login).count()).isEqualTo(5);
  }

  @Test
  void failedWritesChangeNothing() throws SQLException {
    direct("CREATE TABLE kept (id BIGINT PRIMARY KEY)", "INSERT INTO kept VALUES (-1)");
    String failing = " SELECT IF(id = 9000, raise_error('halfway'), id) FROM range(10000)";
    view("kept", "");
    assertRefused("INSERT INTO t" + failing, "halfway");
    assertRefused("INSERT OVERWRITE t" + failing, "halfway");
    assertRefused("INSERT INTO t VALUES (1), (-1)", "FAILED_JDBC", "uplicate");
    view("kept", "truncate 'true'");
    assertRefused("INSERT OVERWRITE t VALUES (1), (1)", "uplicate");
    assertThat(direct("SELECT id FROM kept")).containsExactly("-1");
  }

  @Test
  void overwritesWhatItReadsAndKeepsTheDefinitionOnRequest() throws SQLException {
    direct("CREATE TABLE own (id BIGINT PRIMARY KEY)", "INSERT INTO own VALUES (1), (2)");
    view("own", "truncate 'true'");
    sql("INSERT OVERWRITE t SELECT id + 1 FROM t");
    assertRefused("INSERT INTO t VALUES (3)", "uplicate");
    view("own", "");
    sql("INSERT OVERWRITE t SELECT id * 10 FROM t");
    sql("INSERT INTO t VALUES (30)");
    assertThat(direct("SELECT id FROM own ORDER BY id")).containsExactly("20", "30", "30");
    assertRefused("CREATE TABLE again" + using("own", "") + "AS SELECT 1 AS id", "ALREADY_EXISTS");
  }

  @Test
  void keepsATableThatAnotherRefersTo() throws SQLException {
    direct(
        "CREATE TABLE parent (id INT PRIMARY KEY)",
        "INSERT INTO parent VALUES (1)",
        "CREATE TABLE child (id INT, FOREIGN KEY (id) REFERENCES parent (id))");
    view("parent", "");
    assertRefused("INSERT OVERWRITE t VALUES (2)", "FAILED_JDBC");
    direct("INSERT INTO child VALUES (1)");
    assertThat(direct("SELECT id FROM parent")).containsExactly("1");
  }

  @Test
  void countsOnlyOneAttemptOfATask() throws SQLException {
    StructType schema = StructType.fromDDL("id INT");
    TableWrite write =
        TableProviders.named("jdbc")
            .beginWrite(
                new WriteRequest(
                    null,
                    schema,
                    SaveMode.Append,
                    List.of(),
                    Map.of(),
                    false,
                    options("retried"),
                    SqlSettings.DEFAULTS))
            .orElseThrow();
    TaskWriter.Result last = null;
    for (int attempt = 0; attempt < 2; attempt++) {
      try (TaskWriter writer = write.writers().open(0)) {
        writer.write(JavaInput.batch(schema, List.of(RowFactory.create(7))));
        last = writer.finish();
      }
    }
    write.commit(List.of(last));
    assertThat(direct("SELECT id FROM retried")).containsExactly("7");
  }

  @Test
  void upsertsByKey() {
    sql(
        "CREATE TABLE t"
            + using("counts", "upsert 'true', upsertKeyColumns 'word'")
            + "AS SELECT * FROM VALUES ('a', 1), ('b', 2) v(word, n)");
    sql("INSERT INTO t VALUES ('b', 20), ('B', 3)");
    assertRefused("INSERT INTO t VALUES ('a', 5), ('a', 6)", "repeat");
    assertThat(sql("TABLE t")).containsExactlyInAnyOrder("a|1", "b|20", "B|3");
    view("counts", "upsert 'true', upsertKeyColumns 'n'");
    assertRefused("INSERT INTO t VALUES ('c', 1)", "unique");
  }

  @Test
  void streamsAndStopsEarly() {
    view("(" + endlessQuery() + ") q", "");
    assertThat(sql("SELECT n FROM t WHERE n % 1000 > 0 LIMIT 2")).containsExactly("1", "2");
  }

  @Test
  void aLostConnectionIsAnErrorAndNoShortResult() throws SQLException {
    Table table =
        TableProviders.named("jdbc")
            .open(
                TableRequest.of(
                    List.of(), options("(" + endlessQuery() + ") q"), SqlSettings.DEFAULTS));
    try (SplitReader reader =
        table
            .splits(new ScanRequest(List.of(0), List.of(), values -> true, 1, 100))
            .get(0)
            .open()) {
      assertThat(reader.advance()).isEqualTo(100);
      killReaders();
      assertThatThrownBy(
              () -> {
                int size = 0;
                while (size >= 0) {
                  size = reader.advance();
                }
              })
          .hasMessageContaining("FAILED_JDBC");
    }
  }

  @Test
  void showsNoPassword() throws SQLException {
    direct("CREATE TABLE hidden (id INT)");
    sql("CREATE TABLE t" + using("hidden", ""));
    for (String command :
        List.of("EXPLAIN SELECT * FROM t", "DESCRIBE EXTENDED t", "SHOW CREATE TABLE t")) {
      assertThat(sql(command).toString()).contains("hidden").doesNotContain(Servers.PASSWORD);
    }
    for (String options :
        List.of(
            "password 'wrong-one',,",
            "'password' = \"it's wrong-one\",,",
            "url 'jdbc:x://h/d?password=wrong-one&a=b',,",
            "url 'jdbc:x://me:wrong-one@h/d',,")) {
      assertThatThrownBy(() -> sql("CREATE TABLE v USING jdbc OPTIONS (" + options + ")"))
          .hasMessageContainingAll("PARSE_SYNTAX_ERROR", "*********")
          .hasMessageNotContaining("wrong-one");
    }
    String down = server().url().replaceFirst(":\\d+/", ":" + Server.freePort() + "/");
    for (String url : List.of(server().url(), down)) {
      assertThatThrownBy(
              () ->
                  sql(
                      "CREATE TEMPORARY VIEW v USING jdbc OPTIONS (dbtable 'hidden', url '"
                          + url
                          + "?user=tester&password=wrong-one')"))
          .hasMessageContaining("FAILED_JDBC.CONNECTION")
          .hasMessageNotContaining("wrong-one")
          .hasNoCause();
    }
  }

  @Test
  void jdbcRddReadsBothBounds() throws SQLException {
    direct("CREATE TABLE ranged (id INT)", "INSERT INTO ranged VALUES (0), (1), (2), (3), (4)");
    String url = server().url();
    RDD<Integer> rows =
        JdbcRDD.create(
            session.sparkContext(),
            () -> DriverManager.getConnection(url, Servers.USER, Servers.PASSWORD),
            "SELECT id FROM ranged WHERE ? <= id AND id <= ?",
            1,
            3,
            5,
            row -> row.getInt(1));
    assertThat(rows.collect()).containsExactly(1, 2, 3);
  }
}
