package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two masters under ZooKeeper, and two workers. */
class StandaloneClusterTest extends DaemonTest {
  private static final String ELECTED = "I have been elected leader";

  private static Server leader;
  private static Server standby;
  private static String url;

  @BeforeAll
  static void startDaemons() throws Exception {
    Server zooKeeper = new Server("zookeeper");
    Files.writeString(
        zooKeeper.folder.resolve("zoo.cfg"),
        """
        tickTime=1000
        dataDir=data
        clientPort=%d
        clientPortAddress=127.0.0.1
        admin.enableServer=false
        """
            .formatted(zooKeeper.port));
    startDaemon(zooKeeper, "org.apache.zookeeper.server.ZooKeeperServerMain zoo.cfg");
    zooKeeper.awaitPort();

    leader = startMaster(zooKeeper);
    leader.awaitLog(ELECTED);
    standby = startMaster(zooKeeper);
    url = "spark://" + Servers.address(leader) + "," + Servers.address(standby);
    List<Server> workers = List.of(new Server("worker"), new Server("worker"));
    for (Server worker : workers) {
      // Spark starts a speculative copy only on another host, so each has a loopback address.
      startDaemon(
          worker,
          "org.apache.spark.deploy.worker.Worker --host 127.0.0.%d --webui-port 0 --cores 2 --memory 2g --work-dir %s %s"
              .formatted(1 + workers.indexOf(worker), worker.folder.resolve("work"), url));
    }
    standby.awaitPort();
    for (Server worker : workers) {
      worker.awaitLog("Successfully registered");
    }
  }

  private static Server startMaster(Server zooKeeper) throws IOException {
    Server master = new Server("master");
    startDaemon(
        master,
        "-Dspark.master.rest.enabled=false -Dspark.deploy.recoveryMode=ZOOKEEPER -Dspark.deploy.zookeeper.url=%s org.apache.spark.deploy.master.Master --host 127.0.0.1 --port %d --webui-port 0"
            .formatted(Servers.address(zooKeeper), master.port));
    return master;
  }

  private static void startDaemon(Server server, String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Server.JAVA, "-cp", SPARK_HOME + "/jars/*"));
    command.add("-Djava.io.tmpdir=" + server.folder);
    command.addAll(List.of(("-Xmx256m " + QUICK_START + " " + arguments).split(" ")));
    server.start(command);
  }

  @Override
  List<String> clusterFlags() {
    return List.of("--master", url, "--total-executor-cores", "2");
  }

  @Override
  Map<String, String> variables() {
    return Map.of();
  }

  @Override
  String sharedFolder() {
    return scratch.resolve("shared").toString();
  }

  @Test
  void killedExecutorsChangeNoResultAndDuplicateNoRow() throws Exception {
    Path marks = Files.createDirectory(scratch.resolve("marks"));
    String out = sharedFolder();
    assertSucceeds(submit("client", "losses", marks.toString(), out));
    assertThat(marks.toFile().list()).containsExactlyInAnyOrder("shuffle", "write");
    assertThat(Files.readAllLines(Path.of(out, "part-00000")))
        .containsExactly("200000|400000|19999900000", "200000|200000|400000");
  }

  @Test
  void aSpeculativeCopyDuplicatesNoRow() throws Exception {
    Path marks = Files.createDirectory(scratch.resolve("marks"));
    extraFlags.addAll(
        List.of("-c", "spark.speculation=true", "-c", "spark.speculation.quantile=0.5"));
    extraFlags.addAll(List.of("-c", "spark.speculation.efficiency.enabled=false"));
    assertSucceeds(submit("client", "straggler", marks.toString(), sharedFolder()));
    assertThat(marks.resolve("stalled")).exists();
    assertThat(Path.of(sharedFolder(), "part-00000")).hasContent("200000|200000");
    assertThat(Path.of(sharedFolder() + "-table").toFile().list())
        .filteredOn(name -> !name.equals("_SUCCESS"))
        .hasSize(4);
  }

  @Test
  void theStandbyTakesOverFromAKilledMaster() throws Exception {
    Path marks = Files.createDirectory(scratch.resolve("marks"));
    Process application = submit("client", "pause", marks.toString(), sharedFolder());
    leader.await(() -> Files.size(marks.resolve("paused")));
    leader.kill();
    standby.awaitLog("Recovery complete");
    Files.createFile(marks.resolve("resume"));

    assertSucceeds(application);
    try (EngineSession embedded = embedded()) {
      assertThat(Files.readAllLines(Path.of(sharedFolder(), "part-00000")))
          .hasSize(5)
          .isEqualTo(ClusterApplication.pause(embedded, marks.toString()));
    }
  }

  @Test
  void theCommandLineRunsSqlOnTheCluster() throws Exception {
    String query =
        "SELECT id % 2, sum(id) FROM range(1000) GROUP BY 1 ORDER BY 1; SELECT 1 / (id - 3) FROM range(5)";
    assertThat(start("engine-sql", List.of("-e", query)).waitFor()).as(this::output).isEqualTo(1);
    assertThat(output()).contains("0\t249500\n1\t250000\n", "[DIVIDE_BY_ZERO]");
  }

  @Test
  void whatIsTypedIntoTheShellReachesTheExecutors() throws Exception {
    Files.writeString(
        scratch.resolve("typed.jsh"),
        """
        int factor = 7;
        int scaled(int n) { return n * factor; }
        record Box(int n) {}
        var seen = sc.longAccumulator();
        var numbers = sc.parallelize(List.of(1, 2, 3), 3);
        var boxes = numbers.map(n -> { seen.add(1); return new Box(scaled(n)); });
        System.out.println("first " + boxes.repartition(1).collect() + " " + seen.value());
        var kept = boxes.map(box -> box).cache();
        kept.count();
        factor = 10;
        int scaled(int n) { return n * factor + 1; }
        System.out.println("second " + boxes.map(Box::n).collect());
        System.out.println("kept " + kept.map(Box::n).collect());
        System.out.println("elsewhere " + !numbers.map(n -> ProcessHandle.current().pid()).collect().contains(ProcessHandle.current().pid()));
        try { numbers.foreach(n -> factor++); } catch (EngineException e) { System.out.println(e.getCause().getMessage()); }
        /exit
        """);
    assertSucceeds(start("engine-shell", List.of("typed.jsh")));
    assertThat(output())
        .contains(
            "first [Box[n=7], Box[n=14], Box[n=21]] 3",
            "second [11, 21, 31]",
            "kept [7, 14, 21]",
            "elsewhere true",
            "cannot assign to the shell's variable factor");
  }
}
