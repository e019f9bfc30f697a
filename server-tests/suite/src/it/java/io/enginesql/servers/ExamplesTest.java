package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.examples.connectors.JoinAcrossSystems;
import io.enginesql.examples.connectors.WordCountToHBase;
import io.enginesql.examples.connectors.WordCountToMySql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest extends SessionTest {
  private static String mySqlUrl() {
    return Servers.MARIADB.url()
        + "?characterEncoding=UTF-8&user="
        + Servers.USER
        + "&password="
        + Servers.PASSWORD;
  }

  private String words() throws IOException {
    return Files.writeString(scratch.resolve("words.txt"), "to be\n数据 to").toString();
  }

  @Test
  void countsWordsIntoMySql() throws IOException, SQLException {
    assertThat(WordCountToMySql.run(session.sparkContext(), words(), mySqlUrl()))
        .containsExactly("be 1", "to 2", "数据 1");
  }

  @Test
  void countsWordsIntoHBase() throws IOException {
    HBaseTest.create("word_counts", List.of(), new byte[] {'m'});
    assertThat(WordCountToHBase.run(session.sparkContext(), words(), Servers.HBASE.url()))
        .containsExactly("be 1", "to 2", "数据 1");
  }

  @Test
  void joinsFourSystems() throws IOException, SQLException {
    openSession(HiveContract.catalog(Servers.METASTORE));
    sql("CREATE DATABASE joint");
    sql("USE joint");
    sql(
        "CREATE TABLE orders STORED AS ORC AS SELECT * FROM VALUES (1, 'tea', 2), (2, 'tea', 1), (1, 'cup', 1) v(customer, item, quantity)");
    sql(
        "CREATE TABLE stock USING hbase OPTIONS (hbase.zookeeper.quorum '"
            + Servers.HBASE.url()
            + "', table 'prices', columns ':key, f:price') AS SELECT * FROM VALUES ('tea', 10), ('cup', 30) v(item, price)");
    try (Connection connection = Servers.MARIADB.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE customers AS SELECT 1 AS customer, 'first' AS name, 'CN' AS country UNION SELECT 2, 'second', 'DE'");
    }
    Path taxes = Files.writeString(scratch.resolve("taxes.csv"), "CN,0.10\nDE,0.20\n");
    assertThat(
            JoinAcrossSystems.totals(session, mySqlUrl(), Servers.HBASE.url(), taxes.toString())
                .collectAsList())
        .map(row -> row.mkString("|"))
        .containsExactly("first|55.00", "second|12.00");
  }
}
