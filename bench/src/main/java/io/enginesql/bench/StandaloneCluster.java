package io.enginesql.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Spark master and two workers of one core each, on loopback. */
final class StandaloneCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int WORKERS = 2;

  private final Path home;
  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();
  private final String url;

  StandaloneCluster(Path home, Path folder) throws IOException {
    this.home = home;
    this.folder = Files.createDirectories(folder);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      port = free.getLocalPort();
    }
    url = "spark://" + HOST + ":" + port;
    start("master.Master", "--port", Integer.toString(port));
    for (int worker = 0; worker < WORKERS; worker++) {
      String work = folder.resolve("worker-" + worker).toString();
      start("worker.Worker", "--cores", "1", "--memory", "4g", "--work-dir", work, url);
    }
  }

  /** The flags that put a driver on this cluster, once both its executors are there. */
  List<String> driverFlags() {
    return List.of(
        "-Dspark.master=" + url,
        "-Dspark.home=" + home,
        "-Dspark.executor.memory=4g",
        "-Dspark.cores.max=" + WORKERS,
        "-Dspark.scheduler.minRegisteredResourcesRatio=1");
  }

  private void start(String daemon, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("java", "-Xmx256m", "-Dspark.master.rest.enabled=false"));
    command.addAll(List.of("-cp", home.resolve("jars/*").toString()));
    command.addAll(
        List.of("org.apache.spark.deploy." + daemon, "--host", HOST, "--webui-port", "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("daemon-" + daemons.size() + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST));
    daemons.add(builder.start());
  }

  @Override
  public void close() {
    daemons.forEach(Process::destroy);
  }
}
