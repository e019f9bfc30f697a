package io.enginesql.examples.connectors;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;

/**
 * One query over orders in Hive, customers in MySQL, prices in HBase and rates of tax in a CSV
 * file. Arguments: the metastore's address, a JDBC URL, ZooKeeper's address, the file.
 */
public final class JoinAcrossSystems {
  private JoinAcrossSystems() {}

  public static void main(String[] arguments) {
    try (EngineSession session =
        EngineSession.builder()
            .config("spark.sql.catalogImplementation", "hive")
            .config("hive.metastore.uris", arguments[0])
            .getOrCreate()) {
      totals(session, arguments[1], arguments[2], arguments[3])
          .collectAsList()
          .forEach(System.out::println);
    }
  }

  public static Dataset<Row> totals(
      EngineSession session, String url, String zooKeeper, String file) {
    session
        .read()
        .format("jdbc")
        .option("url", url)
        .option("dbtable", "customers")
        .load()
        .createOrReplaceTempView("customers");
    session
        .read()
        .format("hbase")
        .schema("item STRING, price INT")
        .option("hbase.zookeeper.quorum", zooKeeper)
        .option("table", "prices")
        .option("columns", ":key, f:price")
        .load()
        .createOrReplaceTempView("prices");
    session
        .read()
        .schema("country STRING, rate DECIMAL(3, 2)")
        .csv(file)
        .createOrReplaceTempView("taxes");
    return session.sql(
        """
        SELECT name, sum(quantity * price * (1 + rate)) AS total
        FROM orders
          JOIN customers USING (customer)
          JOIN prices USING (item)
          JOIN taxes USING (country)
        GROUP BY name
        ORDER BY name""");
  }
}
