package io.enginesql.source.internal.hive;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.hadoop.HadoopSettings;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hive.metastore.api.ThriftHiveMetastore;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.thrift.TConfiguration;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TBinaryProtocol;
import org.apache.thrift.transport.TSocket;
import org.apache.thrift.transport.TTransportException;

/**
 * Calls a metastore over Thrift. Hive's own client speaks only to servers of its version, whereas
 * the calls that we make are in all from 2.3 on. Each call has a connection of its own.
 */
record Metastore(List<URI> addresses, String user) implements Serializable {
  private static final String URIS = "hive.metastore.uris";
  private static final int CONNECT_MILLIS = 10_000;
  private static final int GREETING_MILLIS = 30_000;
  private static final int ANSWER_MILLIS = 600_000;

  /** Some requests to one server. */
  interface Call<T> {
    T apply(ThriftHiveMetastore.Iface client) throws TException;
  }

  /** The same without a result. */
  interface Change {
    void apply(ThriftHiveMetastore.Iface client) throws TException;
  }

  static Metastore of(SqlSettings settings) {
    Configuration configuration = HadoopSettings.of(settings.values()).configuration();
    configuration.addResource("hive-site.xml");
    Path site = Path.of("conf", "hive-site.xml").toAbsolutePath();
    if (Files.exists(site)) {
      configuration.addResource(new org.apache.hadoop.fs.Path(site.toUri()));
    }
    for (String secured : List.of("hive.metastore.sasl.enabled", "hive.metastore.use.SSL")) {
      if (Boolean.parseBoolean(
          settings.values().getOrDefault(secured, configuration.getTrimmed(secured)))) {
        throw new AnalysisException(
            "UNSUPPORTED_FEATURE.CATALOG_OPERATION", secured + " is not supported.");
      }
    }
    String uris = settings.values().getOrDefault(URIS, configuration.get(URIS, ""));
    try {
      return new Metastore(
          Stream.of(uris.split(",", -1)).map(Metastore::address).toList(),
          UserGroupInformation.getCurrentUser().getShortUserName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URI address(String text) {
    if (!text.trim().matches("thrift://[\\w.-]+:\\d{1,5}/?")) {
      throw new AnalysisException(
          "INVALID_CONF_VALUE.REQUIREMENT",
          URIS
              + " must list addresses such as thrift://host:9083, not '"
              + text
              + "'. There is no embedded metastore.");
    }
    return URI.create(text.trim());
  }

  /** Asks the servers in turn until one answers. */
  <T> T read(Call<T> call) {
    return attempt(call, true);
  }

  /**
   * Moves on to the next server only while nothing has been sent, so that no change is made twice.
   */
  void change(Change change) {
    attempt(
        client -> {
          change.apply(client);
          return true;
        },
        false);
  }

  private <T> T attempt(Call<T> call, boolean repeatable) {
    List<String> failures = new ArrayList<>();
    for (URI address : addresses) {
      boolean sent = false;
      // URI gives no host for a name with an underscore.
      String[] hostAndPort = address.getAuthority().split(":");
      try (TSocket socket =
          new TSocket(
              new TConfiguration(),
              hostAndPort[0],
              Integer.parseInt(hostAndPort[1]),
              GREETING_MILLIS,
              CONNECT_MILLIS)) {
        socket.open();
        ThriftHiveMetastore.Client client =
            new ThriftHiveMetastore.Client(new TBinaryProtocol(socket));
        client.set_ugi(user, new ArrayList<>());
        socket.setSocketTimeout(ANSWER_MILLIS);
        sent = true;
        return call.apply(client);
      } catch (TTransportException e) {
        failures.add(address + ": " + e.getMessage());
        if (sent && !repeatable) {
          throw new SqlException(
              "FAILED_METASTORE",
              "The connection to "
                  + address
                  + " was lost during a change, which may have been made.",
              e);
        }
      } catch (TException e) {
        throw new SqlException(
            "FAILED_METASTORE",
            "The metastore refused: " + Objects.requireNonNullElse(e.getMessage(), e.toString()),
            e);
      }
    }
    throw new SqlException(
        "FAILED_METASTORE", "No metastore answers. " + String.join("; ", failures));
  }
}
