package io.enginesql.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sqlline.SqlLine;

class DriverTest {
  private static final String ENDLESS = "SELECT max(hash(id)) FROM range(1000000000000000)";

  @TempDir Path folder;
  private String url;
  private Connection connection;
  private Statement statement;

  @BeforeEach
  void connect() throws SQLException {
    url = "jdbc:engine:" + folder + ";spark.sql.session.timeZone=Asia/Tokyo";
    connection = DriverManager.getConnection(url);
    statement = connection.createStatement();
  }

  @AfterEach
  void disconnect() throws SQLException {
    connection.close();
  }

  @Test
  void parametersComeBackAsTheyWent() throws SQLException {
    PreparedStatement echo = connection.prepareStatement("SELECT ? AS v, '?' -- ?");
    for (Object value :
        Arrays.asList(
            true,
            (byte) 1,
            (short) 2,
            3,
            4L,
            1.5f,
            2.5,
            new BigDecimal("1.20"),
            "'; DROP 中",
            new byte[] {0, -1},
            java.sql.Date.valueOf("2024-02-29"),
            Timestamp.valueOf("2024-02-29 01:02:03.456789"),
            null)) {
      echo.setObject(1, value);
      ResultSet rows = echo.executeQuery();
      assertThat(rows.next()).isTrue();
      assertThat(rows.getObject("V")).isEqualTo(value);
      assertThat(rows.wasNull()).isEqualTo(value == null);
      assertThat(rows.next()).isFalse();
    }
    echo.setObject(1, "12", Types.INTEGER);
    assertThat(column(echo.executeQuery(), "v")).containsExactly(12);
    assertState(() -> echo.setInt(2, 0), "07009");
    echo.clearParameters();
    assertState(echo::execute, "07001");
  }

  @Test
  void gettersConvertOrRefuse() throws SQLException {
    ResultSet rows =
        statement.executeQuery(
            "SELECT 300, NULL, TIMESTAMP '2024-01-01 00:00:00', array(1, NULL), struct('a'), map('k', 1)");
    assertState(() -> rows.getInt(1), "24000");
    rows.next();
    assertThat(rows.getDouble(1)).isEqualTo(300);
    assertState(() -> rows.getByte(1), "22003");
    assertThat(rows.getLong(2)).isZero();
    assertThat(rows.getString(3)).isEqualTo("2024-01-01 00:00:00");
    assertThat(rows.getTimestamp(3).toInstant()).isEqualTo("2023-12-31T15:00:00Z");
    assertThat(rows.getObject(3, LocalDate.class)).isEqualTo("2024-01-01");
    assertThat((Object[]) rows.getArray(4).getArray()).containsExactly(1, null);
    assertThat(((java.sql.Struct) rows.getObject(5)).getAttributes()).containsExactly("a");
    assertThat(rows.getObject(6)).isEqualTo(Map.of("k", 1));
    statement.close();
    assertState(rows::next, "HY010");
  }

  @Test
  void batchesAreWrittenAndToolsSeeTheTable() throws SQLException {
    statement.executeUpdate("CREATE TABLE a_b (n INT, price DECIMAL(5, 2))");
    statement.execute("CREATE VIEW axb AS SELECT 1 AS one");
    PreparedStatement insert = connection.prepareStatement("INSERT INTO a_b VALUES (?, 1)");
    for (int n = 0; n < 3; n++) {
      insert.setInt(1, n);
      insert.addBatch();
    }
    assertThat(insert.executeBatch()).containsExactly(1, 1, 1);
    statement.setMaxRows(2);
    assertThat(column(statement.executeQuery("SELECT n FROM a_b ORDER BY n DESC"), "n"))
        .containsExactly(2, 1);
    DatabaseMetaData catalog = connection.getMetaData();
    assertThat(column(catalog.getSchemas(), "TABLE_SCHEM")).containsExactly("default");
    assertThat(column(catalog.getTables(null, "def%", "a_b", null), "TABLE_TYPE"))
        .containsExactly("TABLE", "VIEW");
    assertThat(column(catalog.getColumns(null, null, "a\\_b", "%"), "DATA_TYPE"))
        .containsExactly(Types.INTEGER, Types.DECIMAL);
    assertThat(column(catalog.getTypeInfo(), "TYPE_NAME")).contains("DECIMAL");
    assertThat(column(catalog.getIndexInfo(null, null, "a_b", false, true), "TYPE")).isEmpty();
  }

  @Test
  void updateCountsAreTheRowsWritten() throws SQLException {
    assertThat(statement.executeUpdate("CREATE TABLE t (n BIGINT, p INT) PARTITIONED BY (p)"))
        .isZero();
    assertThat(statement.executeUpdate("INSERT INTO t SELECT id, id % 3 FROM range(10000)"))
        .isEqualTo(10_000);
    assertThat(statement.executeUpdate("CREATE TABLE u AS SELECT * FROM t WHERE n < 7"))
        .isEqualTo(7);
    assertThat(statement.execute("INSERT OVERWRITE u VALUES (1, 1), (2, 2)")).isFalse();
    assertThat(statement.getUpdateCount()).isEqualTo(2);
    assertThat(statement.executeUpdate("TRUNCATE TABLE u")).isZero();

    statement.addBatch("INSERT INTO u VALUES (1, 1), (2, 2)");
    statement.addBatch("INSERT INTO absent VALUES (1)");
    assertThatThrownBy(statement::executeBatch)
        .isInstanceOfSatisfying(
            java.sql.BatchUpdateException.class,
            failure -> assertThat(failure.getUpdateCounts()).containsExactly(2));
  }

  @Test
  void parametersAreCountedAndMayBeStreams() throws SQLException {
    PreparedStatement echo = connection.prepareStatement("SELECT ?, ?, ?, '?'");
    assertThat(echo.getParameterMetaData().getParameterCount()).isEqualTo(3);
    assertThat(echo.getParameterMetaData().getParameterType(3)).isEqualTo(Types.OTHER);
    assertState(() -> echo.getParameterMetaData().getParameterType(4), "07009");

    echo.setCharacterStream(1, new StringReader("中文 and more"), 2);
    echo.setBinaryStream(2, new ByteArrayInputStream(new byte[] {0, -1}));
    echo.setObject(3, 1.255, Types.DECIMAL, 2);
    ResultSet rows = echo.executeQuery();
    rows.next();
    assertThat(rows.getString(1)).isEqualTo("中文");
    assertThat(rows.getBytes(2)).containsExactly(0, -1);
    assertThat(rows.getBigDecimal(3)).isEqualTo("1.26");
    assertState(() -> echo.setCharacterStream(1, new StringReader("short"), 9), "22026");
  }

  @Test
  void errorsHaveStatesAndTransactionsAreRefused() throws SQLException {
    assertState(() -> statement.execute("SELEC 1"), "42601");
    assertState(() -> statement.execute("SELECT * FROM absent"), "42P01");
    assertState(() -> statement.execute("SELECT 1 / id FROM range(1)"), "22012");
    assertState(() -> connection.setAutoCommit(false), "0A000");
    assertState(connection::setSavepoint, "0A000");
    assertThat(connection.getMetaData().supportsTransactions()).isFalse();
  }

  @Test
  void aQueryStopsOnRequestAndOnTime() throws Exception {
    CompletableFuture<Void> running =
        CompletableFuture.runAsync(() -> assertState(() -> statement.execute(ENDLESS), "HY008"));
    while (!running.isDone()) {
      statement.cancel();
      Thread.sleep(50);
    }
    running.get();
    statement.setQueryTimeout(1);
    assertThatThrownBy(() -> statement.execute(ENDLESS)).isInstanceOf(SQLTimeoutException.class);
    assertThat(column(connection.createStatement().executeQuery("SELECT 1 AS n"), "n"))
        .containsExactly(1);
  }

  @Test
  void pooledConnectionsShareTablesButNotTemporaryViews() throws SQLException {
    statement.execute("CREATE TABLE kept AS SELECT 7 AS n");
    statement.execute("CREATE TEMPORARY VIEW own AS SELECT 1");
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(url);
      try (Connection pooled = pool.getConnection()) {
        assertThat(column(pooled.createStatement().executeQuery("SELECT n FROM kept"), "n"))
            .containsExactly(7);
        assertState(() -> pooled.createStatement().execute("SELECT * FROM own"), "42P01");
      }
    }
  }

  @Test
  void sqlLineQueriesAndBrowses() throws Exception {
    statement.execute("CREATE TABLE kept AS SELECT 7 AS seven");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SqlLine tool = new SqlLine();
    tool.setOutputStream(out);
    tool.setErrorStream(out);
    String[] arguments = {
      "-u",
      url,
      "-n",
      "",
      "-p",
      "",
      "--isolation=TRANSACTION_NONE",
      "--outputformat=csv",
      "--historyfile=" + folder.resolve("history"),
      "-e",
      "SELECT seven * 6 FROM kept",
      "-e",
      "!columns kept"
    };
    assertThat(tool.begin(arguments, InputStream.nullInputStream(), false))
        .as(out::toString)
        .isEqualTo(SqlLine.Status.OK);
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("'42'", "'kept','seven'");
  }

  private static List<Object> column(ResultSet rows, String name) throws SQLException {
    List<Object> values = new ArrayList<>();
    while (rows.next()) {
      values.add(rows.getObject(name));
    }
    return values;
  }

  private static void assertState(
      org.assertj.core.api.ThrowableAssert.ThrowingCallable call, String state) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            SQLException.class,
            failure -> assertThat(failure.getSQLState()).as(failure.toString()).isEqualTo(state));
  }
}
