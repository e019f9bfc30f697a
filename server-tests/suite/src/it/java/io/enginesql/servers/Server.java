package io.enginesql.servers;

import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A real server on a loopback port, with a folder of its own. It ends when the tests' JVM does. */
final class Server {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger(new Random().nextInt(20_000, 32_000));

  final Path folder;
  final int port = freePort();
  private final Path log;
  private volatile Process process;

  /** Throws until the server is ready. */
  interface Probe {
    void check() throws Exception;
  }

  Server(String name) throws IOException {
    folder = Files.createTempDirectory("engine-sql-" + name);
    log = folder.resolve("server.log");
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  /**
   * Lies below the ports that the system hands out, one of which could be taken before a server
   * binds it.
   */
  static int freePort() {
    while (true) {
      int port = NEXT_PORT.getAndIncrement();
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(HOST))) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        continue;
      }
    }
  }

  /** Runs a command to its end. */
  void run(List<String> command) throws Exception {
    start(command);
    output();
  }

  /** Waits for the process to succeed, and gives what it printed. */
  String output() throws IOException, InterruptedException {
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
      throw failure(null);
    }
    return logText();
  }

  void start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(HADOOP|HIVE|HBASE|METASTORE|PG|MYSQL).*"));
    process = builder.start();
  }

  /** Starts a JVM on the class path that the sibling module of that name has resolved. */
  void startJava(String module, List<String> arguments) throws IOException {
    String jars = Files.readString(Path.of("..", module, "target", "classpath")).trim();
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-Xmx768m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.net.preferIPv4Stack=true",
                "-Djava.io.tmpdir=" + folder,
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                folder + ":" + jars));
    command.addAll(arguments);
    start(command);
  }

  /** Writes a configuration in Hadoop's format, from lines of {@code name=value}. */
  static void writeSiteFile(Path file, String lines) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        lines
            .lines()
            .map(
                line ->
                    "<property><name>%s</name><value>%s</value></property>"
                        .formatted((Object[]) line.split("=", 2)))
            .collect(Collectors.joining("\n", "<configuration>\n", "\n</configuration>\n")));
  }

  void await(Probe probe) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        probe.check();
        return;
      } catch (Exception e) {
        if (!process.isAlive() || Instant.now().isAfter(deadline)) {
          throw failure(e);
        }
        Thread.sleep(500);
      }
    }
  }

  void awaitPort() throws Exception {
    await(() -> new Socket(HOST, port).close());
  }

  void awaitLog(String text) throws Exception {
    await(
        () -> {
          if (!logText().contains(text)) {
            throw new IOException("The log does not say: " + text);
          }
        });
  }

  private String logText() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  private IllegalStateException failure(Exception cause) throws IOException {
    String text = logText();
    return new IllegalStateException(
        "The server did not start:\n" + text.substring(Math.max(0, text.length() - 5000)), cause);
  }

  /** As a crash would: at once, and without its children. */
  void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void stop() {
    try {
      if (process != null) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        process.waitFor(2, TimeUnit.SECONDS);
        children.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      LocalFileSystem.INSTANCE.delete(folder.toString());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot clean up " + folder, e);
    }
  }
}
