package io.enginesql.examples.connectors;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.source.jdbc.JdbcRDD;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.List;

/** Counts the words of a file into MySQL, and reads them back. Arguments: the file, a JDBC URL. */
public final class WordCountToMySql {
  private static final int BATCH_ROWS = 1000;

  private WordCountToMySql() {}

  public static void main(String[] arguments) throws SQLException {
    try (EngineContext context = new EngineContext("local[*]", "words to MySQL")) {
      run(context, arguments[0], arguments[1]).forEach(System.out::println);
    }
  }

  public static List<String> run(EngineContext context, String file, String url)
      throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE IF NOT EXISTS word_counts (word VARCHAR(255) PRIMARY KEY, total BIGINT) COLLATE utf8mb4_bin");
    }
    PairRDD<String, Long> counts = Words.count(context, file);
    counts.foreachPartition(partition -> store(url, partition));
    return JdbcRDD.create(
            context,
            () -> DriverManager.getConnection(url),
            "SELECT word, total FROM word_counts WHERE total BETWEEN ? AND ? ORDER BY word",
            1,
            Long.MAX_VALUE,
            1,
            row -> row.getString(1) + " " + row.getLong(2))
        .collect();
  }

  /** Replaces by key, so that a task that is run again counts nothing twice. */
  private static void store(String url, Iterator<Tuple2<String, Long>> counts) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        PreparedStatement replace =
            connection.prepareStatement("REPLACE INTO word_counts VALUES (?, ?)")) {
      connection.setAutoCommit(false);
      for (long rows = 1; counts.hasNext(); rows++) {
        Tuple2<String, Long> count = counts.next();
        replace.setString(1, count._1());
        replace.setLong(2, count._2());
        replace.addBatch();
        if (rows % BATCH_ROWS == 0 || !counts.hasNext()) {
          replace.executeBatch();
        }
      }
      connection.commit();
    }
  }
}
