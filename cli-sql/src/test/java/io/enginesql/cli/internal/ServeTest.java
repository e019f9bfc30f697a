package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.server.internal.Passwords;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hive's own JDBC driver against a restricted server with passwords, TLS and a heap of 256 MB. */
@Tag("servers")
@org.junit.jupiter.api.Timeout(300)
class ServeTest {
  private static final String ENDLESS = "SELECT max(hash(id)) FROM range(1000000000000000)";

  @TempDir static Path folder;
  private static Process server;
  private static Driver driver;
  private static String url;

  @BeforeAll
  static void start() throws Exception {
    String keys = folder.resolve("keys.p12").toString();
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-ext",
            "san=ip:127.0.0.1",
            "-keystore",
            keys,
            "-storepass",
            "storepass")
        .start()
        .waitFor();
    Files.writeString(folder.resolve("users"), Passwords.line("reader", "right"));
    Files.writeString(Files.createDirectory(folder.resolve("open")).resolve("a.json"), "{\"n\":1}");
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("open/links")).resolve("link.csv"),
        Files.writeString(folder.resolve("closed.csv"), "secret"));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
            ProcessTest.command(
                "serve",
                "--port",
                "0",
                "--master",
                "local[2]",
                "--password-file",
                "users",
                "--keystore",
                keys,
                "--allow-path",
                "open"));
    builder.environment().put("ENGINE_KEYSTORE_PASSWORD", "storepass");
    server = builder.directory(folder.toFile()).redirectError(log.toFile()).start();
    while (server.isAlive() && !Files.readString(log).contains("restricted mode")) {
      Thread.sleep(100);
    }
    Matcher address = Pattern.compile("jdbc:\\S+").matcher(Files.readString(log));
    assertThat(address.find()).as(Files.readString(log)).isTrue();
    url =
        address.group()
            + "/default;ssl=true;sslTrustStore="
            + keys
            + ";trustStorePassword=storepass";
    // The driver has its own copies of the protocol's classes.
    URL[] jar = {Path.of(System.getProperty("hive.driver")).toUri().toURL()};
    driver =
        (Driver)
            new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())
                .loadClass("org.apache.hive.jdbc.HiveDriver")
                .getConstructor()
                .newInstance();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.destroyForcibly().waitFor();
  }

  @Test
  void valuesTablesAndErrorsArrive() throws SQLException {
    try (Connection connection = connect("right");
        Statement statement = connection.createStatement()) {
      assertThat(
              statement.execute(
                  "CREATE TABLE kinds AS SELECT true b, 1Y y, 2S s, 3 i, 4L l, 0.1F f, 1.50 d, '中' t, X'FF' x, DATE '2024-02-29' day, array('a') a, CAST(NULL AS INT) z"))
          .isFalse();
      assertThat(first(statement.executeQuery("SELECT * FROM kinds")))
          .containsExactly(
              true,
              (byte) 1,
              (short) 2,
              3,
              4L,
              0.1,
              new BigDecimal("1.50"),
              "中",
              new byte[] {-1},
              java.sql.Date.valueOf("2024-02-29"),
              "[\"a\"]",
              null);
      assertThat(first(connection.getMetaData().getColumns(null, "default", "kinds", "d")))
          .contains("DECIMAL(3,2)");
      assertThatThrownBy(() -> statement.execute("SELECT * FROM absent"))
          .isInstanceOfSatisfying(
              SQLException.class, failure -> assertThat(failure.getSQLState()).isEqualTo("42P01"));
    }
  }

  @Test
  void aWrongPasswordOrNoneIsRefused() {
    assertThatThrownBy(() -> connect("wrong")).hasMessageContaining("password is wrong");
    assertThatThrownBy(() -> connect("wrong;auth=noSasl"))
        .hasMessageContaining("password is wrong");
  }

  @Test
  void aClientWithoutTlsIsRefused() {
    String plain = url.substring(0, url.indexOf(";ssl")) + ";user=reader;password=right";
    assertThatThrownBy(() -> open(plain)).hasMessageContaining("Could not open client transport");
  }

  @Test
  void restrictedModeConfinesPathsAndCode() throws SQLException {
    try (Connection connection = connect("right");
        Statement statement = connection.createStatement()) {
      assertThat(first(statement.executeQuery("SELECT * FROM 'open/*.json'"))).containsExactly(1L);
      statement.execute("CREATE TABLE inside (line STRING)");
      for (String sql :
          List.of(
              "SELECT * FROM 'closed.csv'",
              "SELECT * FROM text.`open/../closed.csv`",
              "SELECT * FROM 'open/links/link.csv'",
              "SELECT * FROM csv.`{open/a.json,closed.csv}`",
              "INSERT OVERWRITE DIRECTORY 'out' USING orc SELECT 1 AS n",
              "CREATE TABLE outside USING csv LOCATION 'out' AS SELECT 1 AS n",
              "SELECT * FROM csv.`other://nowhere/a`",
              "SELECT java_method('java.lang.Math', 'abs', 1)",
              "SELECT try_reflect('java.lang.Math', 'abs', 1)",
              "SELECT reflect('java.lang.Math', 'abs', 1)",
              "CREATE TEMPORARY VIEW remote USING jdbc OPTIONS (url 'jdbc:engine:', dbtable 't')",
              "CREATE TABLE remote (n INT) USING jdbc OPTIONS (url 'jdbc:engine:', dbtable 't')",
              "LOAD DATA LOCAL INPATH 'closed.csv' INTO TABLE inside",
              "LOAD DATA INPATH 'closed.csv' INTO TABLE inside",
              "ALTER TABLE inside SET LOCATION 'out'",
              "CREATE DATABASE outside LOCATION 'out'",
              "CREATE FUNCTION f AS 'A' USING JAR 'open/a.jar'",
              "ADD JAR 'open/a.jar'",
              "CREATE TEMPORARY FUNCTION f AS 'java.util.ArrayList'")) {
        assertThatThrownBy(() -> statement.execute(sql), sql)
            .hasMessageContaining("restricted mode");
      }
      assertThat(folder.resolve("out")).doesNotExist();
      assertThat(folder.resolve("closed.csv")).hasContent("secret");
    }
  }

  @Test
  void sixteenClientsAreAnsweredBesideAnEndlessQuery() throws Exception {
    ExecutorService clients = Executors.newCachedThreadPool();
    try (Connection connection = connect("right");
        Statement endless = connection.createStatement()) {
      Future<Boolean> running = clients.submit(() -> endless.execute(ENDLESS));
      CyclicBarrier connected = new CyclicBarrier(16);
      List<Callable<Boolean>> work =
          IntStream.range(0, 16)
              .<Callable<Boolean>>mapToObj(client -> () -> runMixedQueries(client, connected))
              .toList();
      for (Future<Boolean> client : clients.invokeAll(work)) {
        assertThat(client.get()).isTrue();
      }
      assertThat(running).isNotDone();
      endless.cancel();
      assertThatThrownBy(running::get).hasMessageContaining("cancelled");
      endless.setQueryTimeout(1);
      assertThatThrownBy(() -> endless.execute(ENDLESS)).isInstanceOf(SQLTimeoutException.class);
    } finally {
      clients.shutdownNow();
    }
  }

  /** Each client has its own number of rows under the same name, and its own order of queries. */
  private static boolean runMixedQueries(int client, CyclicBarrier connected) throws Exception {
    long rows = 30_000 + client;
    List<Map.Entry<String, Long>> answers =
        new ArrayList<>(
            List.of(
                Map.entry("SELECT count(*) FROM mine JOIN range(200000) USING (id)", rows),
                Map.entry("SELECT id + 1 FROM mine GROUP BY id ORDER BY id DESC", rows),
                Map.entry("SELECT count(DISTINCT string(id)) FROM mine", rows),
                Map.entry(
                    "SELECT max(total) FROM (SELECT sum(id) OVER (ORDER BY id) total FROM mine)",
                    rows * (rows - 1) / 2),
                Map.entry("SELECT count(*) FROM written_" + client, rows)));
    Collections.rotate(answers, client);
    try (Connection connection = connect("right");
        Statement statement = connection.createStatement()) {
      connected.await(4, TimeUnit.MINUTES);
      statement.execute("CREATE TEMPORARY VIEW mine AS SELECT id FROM range(" + rows + ")");
      assertThat(
              statement.executeUpdate("CREATE TABLE written_" + client + " AS SELECT * FROM mine"))
          .isEqualTo(rows);
      for (Map.Entry<String, Long> answer : answers) {
        assertThat(first(statement.executeQuery(answer.getKey())))
            .as(answer.getKey())
            .containsExactly(answer.getValue());
      }
    }
    return true;
  }

  @Test
  void restrictedModeLeavesTheEngineItsTemporaryFiles() throws SQLException {
    try (Connection connection = connect("right");
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CACHE TABLE on_disk OPTIONS ('storageLevel' 'DISK_ONLY') AS SELECT id FROM range(1000)");
      assertThat(first(statement.executeQuery("SELECT sum(id) FROM on_disk")))
          .containsExactly(499_500L);
    }
  }

  @Test
  void tenMillionRowsStream() throws SQLException {
    try (Connection connection = connect("right");
        Statement statement = connection.createStatement()) {
      ResultSet rows = statement.executeQuery("SELECT id FROM range(10000000)");
      long count = 0;
      while (rows.next() && rows.getLong(1) == count) {
        count++;
      }
      assertThat(count).isEqualTo(10_000_000);
    }
  }

  private static Connection connect(String password) throws SQLException {
    return open(url + ";user=reader;password=" + password);
  }

  private static Connection open(String address) throws SQLException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(driver.getClass().getClassLoader());
    try {
      return driver.connect(address, new Properties());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static List<Object> first(ResultSet rows) throws SQLException {
    assertThat(rows.next()).isTrue();
    List<Object> values = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      values.add(rows.getObject(column));
    }
    return values;
  }
}
