package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.hadoop.HadoopSettings;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hbase.HBaseConfiguration;
import org.apache.hadoop.hbase.TableName;
import org.apache.hadoop.hbase.TableNotFoundException;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.ConnectionFactory;

/** How to reach a table. */
record Cluster(String table, HadoopSettings settings) implements Serializable {
  /** By HBase's own, a cluster that is down is tried for twenty minutes. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "hbase.client.retries.number", "12",
          "hbase.client.operation.timeout", "120000",
          "hbase.client.meta.operation.timeout", "60000",
          "zookeeper.recovery.retry", "2",
          "zookeeper.session.timeout", "20000");

  static Cluster of(Options options, SqlSettings settings) {
    String table = options.get("table");
    if (table == null) {
      throw new AnalysisException(
          "INVALID_OPTION_VALUE", "The source hbase needs the option `table`.");
    }
    Map<String, String> client = new HashMap<>(options.asMap());
    client.keySet().removeIf(name -> !name.startsWith("hbase.") && !name.startsWith("zookeeper."));
    return new Cluster(table, HadoopSettings.of(settings.values()).with(client.entrySet()));
  }

  TableName tableName() {
    return TableName.valueOf(table);
  }

  private Configuration configuration() {
    Configuration configuration = HBaseConfiguration.addHbaseResources(settings.configuration());
    HadoopSettings.setDefaults(configuration, DEFAULTS);
    return configuration;
  }

  Connection connect() throws IOException {
    return ConnectionFactory.createConnection(configuration());
  }

  SqlException failure(String action, IOException cause) {
    if (cause instanceof TableNotFoundException) {
      return new AnalysisException(
          "TABLE_OR_VIEW_NOT_FOUND", "HBase has no table `" + table + "`.", cause);
    }
    return new SqlException(
        "FAILED_HBASE",
        "Cannot "
            + action
            + " the HBase table `"
            + table
            + "` (ZooKeeper at "
            + configuration().get("hbase.zookeeper.quorum")
            + "): "
            + cause.toString().lines().limit(2).collect(Collectors.joining(" ")),
        cause);
  }
}
