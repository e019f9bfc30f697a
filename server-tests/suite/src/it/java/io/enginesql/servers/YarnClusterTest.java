package io.enginesql.servers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;

/** A resource manager and a node manager, over HDFS. */
class YarnClusterTest extends DaemonTest {
  private static Path configuration;

  @BeforeAll
  static void startDaemons() throws Exception {
    Server manager = new Server("resource-manager");
    Server node = new Server("node-manager");
    configuration = manager.folder;
    String yarn =
        """
        yarn.resourcemanager.hostname=127.0.0.1
        yarn.resourcemanager.address=127.0.0.1:%d
        yarn.resourcemanager.scheduler.address=127.0.0.1:%d
        yarn.resourcemanager.resource-tracker.address=127.0.0.1:%d
        yarn.resourcemanager.webapp.address=127.0.0.1:%d
        yarn.resourcemanager.admin.address=127.0.0.1:0
        yarn.resourcemanager.nodemanagers.heartbeat-interval-ms=200
        yarn.nodemanager.hostname=127.0.0.1
        yarn.nodemanager.localizer.address=127.0.0.1:%d
        yarn.nodemanager.webapp.address=127.0.0.1:0
        yarn.nodemanager.local-dirs=%s/local
        yarn.nodemanager.log-dirs=%<s/logs
        yarn.nodemanager.vmem-check-enabled=false
        yarn.nodemanager.pmem-check-enabled=false
        yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage=100
        yarn.nodemanager.env-whitelist=JAVA_HOME,PATH,LC_ALL,SPARK_LOCAL_IP,SPARK_LOCAL_HOSTNAME
        yarn.scheduler.minimum-allocation-mb=256
        """
            .formatted(
                manager.port,
                Server.freePort(),
                Server.freePort(),
                Server.freePort(),
                node.port,
                node.folder);
    for (Server daemon : List.of(manager, node)) {
      Server.writeSiteFile(daemon.folder.resolve("yarn-site.xml"), yarn);
      Server.writeSiteFile(
          daemon.folder.resolve("core-site.xml"),
          "fs.defaultFS=" + Servers.HDFS.url() + "\nhadoop.tmp.dir=" + daemon.folder);
      Server.writeSiteFile(daemon.folder.resolve("hdfs-site.xml"), "dfs.replication=1");
    }
    Server.writeSiteFile(
        manager.folder.resolve("capacity-scheduler.xml"),
        """
        yarn.scheduler.capacity.root.queues=default
        yarn.scheduler.capacity.root.default.capacity=100
        yarn.scheduler.capacity.maximum-am-resource-percent=1.0
        """);
    manager.startJava(
        "hdfs", List.of("org.apache.hadoop.yarn.server.resourcemanager.ResourceManager"));
    manager.awaitPort();
    node.startJava("hdfs", List.of("org.apache.hadoop.yarn.server.nodemanager.NodeManager"));
    node.awaitLog("Registered with ResourceManager");
  }

  @Override
  List<String> clusterFlags() {
    return List.of(
        "--master",
        "yarn",
        "--num-executors",
        "2",
        "--conf",
        "spark.yarn.jars=local:" + SPARK_HOME + "/jars/*",
        "--conf",
        "spark.yarn.maxAppAttempts=1");
  }

  @Override
  Map<String, String> variables() {
    return Map.of("HADOOP_CONF_DIR", configuration.toString());
  }

  @Override
  String sharedFolder() {
    return Servers.HDFS.url() + "/" + UUID.randomUUID();
  }
}
