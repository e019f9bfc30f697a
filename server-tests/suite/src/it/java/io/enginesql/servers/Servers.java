package io.enginesql.servers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Each server starts when a test first asks for it, and is then shared. */
enum Servers {
  MARIADB {
    @Override
    void start(Server server) throws Exception {
      String user = "--user=" + System.getProperty("user.name");
      String data = "--datadir=" + server.folder.resolve("data");
      String smallLog = "--innodb-log-file-size=16M";
      server.run(
          List.of("mariadb-install-db", "--no-defaults", user, data, smallLog, "--skip-test-db"));
      Path setUp =
          Files.writeString(
              server.folder.resolve("init.sql"),
              """
          CREATE DATABASE shop CHARACTER SET latin1;
          CREATE USER tester@'127.0.0.1' IDENTIFIED BY '%s';
          GRANT ALL ON shop.* TO tester@'127.0.0.1';
          """
                  .formatted(PASSWORD));
      server.start(
          List.of(
              "/usr/sbin/mariadbd",
              "--no-defaults",
              user,
              data,
              smallLog,
              "--init-file=" + setUp,
              "--socket=" + server.folder.resolve("socket"),
              "--port=" + server.port,
              "--bind-address=" + Server.HOST,
              "--skip-name-resolve",
              "--default-time-zone=+08:00"));
      server.await(() -> DriverManager.getConnection(url(server), USER, PASSWORD).close());
    }

    @Override
    String url(Server server) {
      return "jdbc:mysql://" + address(server) + "/shop";
    }
  },

  POSTGRES {
    @Override
    void start(Server server) throws Exception {
      Path programs;
      try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
        programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
      }
      Path password = Files.writeString(server.folder.resolve("password"), PASSWORD);
      List<String> asUser = List.of();
      // It refuses to run as root.
      if (System.getProperty("user.name").equals("root")) {
        UserPrincipal owner =
            password
                .getFileSystem()
                .getUserPrincipalLookupService()
                .lookupPrincipalByName("postgres");
        Files.setOwner(server.folder, owner);
        Files.setOwner(password, owner);
        asUser = List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups");
      }
      server.run(
          Stream.concat(
                  asUser.stream(),
                  Stream.of(
                      programs + "/initdb",
                      "-D",
                      "data",
                      "-U",
                      USER,
                      "--pwfile=" + password,
                      "--auth=scram-sha-256",
                      "--encoding=UTF8",
                      "--no-locale",
                      "--no-sync"))
              .toList());
      server.start(
          Stream.concat(
                  asUser.stream(),
                  Stream.of(
                      programs + "/postgres",
                      "-D",
                      "data",
                      "-F",
                      "-h",
                      Server.HOST,
                      "-p",
                      "" + server.port,
                      "-k",
                      "",
                      "-c",
                      "dynamic_shared_memory_type=mmap"))
              .toList());
      server.await(() -> DriverManager.getConnection(url(server), USER, PASSWORD).close());
    }

    @Override
    String url(Server server) {
      return "jdbc:postgresql://" + address(server) + "/postgres";
    }
  },

  HDFS {
    @Override
    void start(Server server) throws Exception {
      Path written = server.folder.resolve("started.xml");
      server.startJava(
          "hdfs",
          List.of(
              "-Dtest.build.data=" + server.folder,
              "org.apache.hadoop.test.MiniDFSClusterManager",
              "-format",
              "-nnport",
              "" + server.port,
              "-writeConfig",
              written.toString(),
              "-D",
              "dfs.namenode.rpc-bind-host=" + Server.HOST,
              "-D",
              "dfs.namenode.http-bind-host=" + Server.HOST));
      server.await(() -> Files.size(written));
    }

    @Override
    String url(Server server) {
      return "hdfs://" + address(server);
    }
  },

  HBASE {
    @Override
    void start(Server server) throws Exception {
      Server.writeSiteFile(
          server.folder.resolve("hbase-site.xml"),
          """
          hbase.cluster.distributed=false
          hbase.tmp.dir=%1$s
          hadoop.tmp.dir=%1$s/hadoop
          hbase.rootdir=file://%1$s/root
          hbase.unsafe.stream.capability.enforce=false
          hbase.wal.provider=filesystem
          hbase.zookeeper.quorum=127.0.0.1
          hbase.zookeeper.property.clientPort=%2$s
          hbase.zookeeper.property.clientPortAddress=127.0.0.1
          hbase.master.hostname=localhost
          hbase.unsafe.regionserver.hostname=localhost
          hbase.master.ipc.address=127.0.0.1
          hbase.regionserver.ipc.address=127.0.0.1
          hbase.master.port=0
          hbase.zookeeper.property.tickTime=6000
          zookeeper.session.timeout.localHBaseCluster=120000
          hbase.regionserver.port=0
          hbase.master.info.port=-1
          hbase.regionserver.info.port=-1
          hbase.master.start.timeout.localHBaseCluster=300000
          hbase.master.init.timeout.localHBaseCluster=300000
          """
              .formatted(server.folder, server.port));
      Files.writeString(
          server.folder.resolve("log4j.properties"),
          """
          log4j.rootLogger=INFO,out
          log4j.appender.out=org.apache.log4j.ConsoleAppender
          log4j.appender.out.layout=org.apache.log4j.SimpleLayout
          """);
      server.startJava(
          "hbase",
          List.of(
              "-Dzookeeper.admin.enableServer=false",
              "org.apache.hadoop.hbase.master.HMaster",
              "start"));
      server.awaitLog("Master has completed initialization");
    }

    @Override
    String url(Server server) {
      return address(server);
    }
  },

  METASTORE {
    @Override
    void start(Server server) throws Exception {
      Server.writeSiteFile(
          server.folder.resolve("metastore-site.xml"),
          """
          metastore.thrift.bind.host=127.0.0.1
          metastore.thrift.port=%2$s
          metastore.warehouse.dir=file://%1$s/warehouse
          javax.jdo.option.ConnectionURL=jdbc:derby:memory:metastore;create=true
          metastore.schema.verification=false
          datanucleus.schema.autoCreateAll=true
          metastore.housekeeping.leader.election=host
          metastore.housekeeping.leader.hostname=none
          """
              .formatted(server.folder, server.port));
      server.startJava("hive", List.of("org.apache.hadoop.hive.metastore.HiveMetaStore"));
      server.awaitPort();
    }

    @Override
    String url(Server server) {
      return "thrift://" + address(server);
    }
  },

  METASTORE_3 {
    @Override
    void start(Server server) throws Exception {
      startOlderMetastore(
          server,
          "hive3",
          "org.apache.hadoop.hive.metastore.conf.MetastoreConf.newMetastoreConf()");
    }

    @Override
    String url(Server server) {
      return METASTORE.url(server);
    }
  },

  METASTORE_2 {
    @Override
    void start(Server server) throws Exception {
      startOlderMetastore(server, "hive2", "new org.apache.hadoop.hive.conf.HiveConf()");
    }

    @Override
    String url(Server server) {
      return METASTORE.url(server);
    }
  };

  static final String USER = "tester";
  static final String PASSWORD = "open-sesame";

  private Server running;
  private Exception failure;

  abstract void start(Server server) throws Exception;

  abstract String url(Server server);

  /**
   * Their own main method listens on every interface, so this one serves the same handler on
   * loopback.
   */
  private static void startOlderMetastore(Server server, String module, String configuration)
      throws Exception {
    Server.writeSiteFile(
        server.folder.resolve("hive-site.xml"),
        """
        hive.metastore.warehouse.dir=file://%s/warehouse
        javax.jdo.option.ConnectionURL=jdbc:derby:memory:metastore;create=true
        hive.metastore.schema.verification=false
        datanucleus.schema.autoCreateAll=true
        datanucleus.connectionPoolingType=HikariCP
        metastore.expression.proxy=org.apache.hadoop.hive.metastore.DefaultPartitionExpressionProxy
        metastore.task.threads.always=org.apache.hadoop.hive.metastore.events.EventCleanerTask
        """
            .formatted(server.folder));
    Path main =
        Files.writeString(
            server.folder.resolve("Main.java"),
            """
            import java.net.InetSocketAddress;
            import org.apache.hadoop.hive.metastore.*;
            import org.apache.thrift.server.TThreadPoolServer;
            import org.apache.thrift.transport.TServerSocket;

            public class Main {
              public static void main(String[] arguments) throws Exception {
                var settings = %s;
                var handler = RetryingHMSHandler.getProxy(
                    settings, new HiveMetaStore.HMSHandler("test", settings, false), false);
                var socket = new TServerSocket(new InetSocketAddress("%s", %s));
                new TThreadPoolServer(
                    new TThreadPoolServer.Args(socket).processor(new TSetIpAddressProcessor<>(handler))).serve();
              }
            }
            """
                .formatted(configuration, Server.HOST, server.port));
    server.startJava(module, List.of(main.toString()));
    server.awaitPort();
  }

  static String address(Server server) {
    return Server.HOST + ":" + server.port;
  }

  /** Where clients find the server, which runs when this returns. */
  synchronized String url() {
    if (running == null && failure == null) {
      try {
        running = new Server(name().toLowerCase(Locale.ROOT));
        start(running);
      } catch (Exception e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new IllegalStateException(this + " is not running.", failure);
    }
    return url(running);
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url(), USER, PASSWORD);
  }
}
