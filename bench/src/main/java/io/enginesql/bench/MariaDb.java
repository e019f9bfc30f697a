package io.enginesql.bench;

import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A MariaDB with its default settings, on a loopback port and in a temporary folder. */
final class MariaDb implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder = Files.createTempDirectory("engine-sql-mariadb");
  private final Path log = folder.resolve("server.log");
  private final String password = UUID.randomUUID().toString();
  private final int port = freePort();
  private final Process server;

  MariaDb() throws IOException, InterruptedException {
    if (start("mariadb-install-db", "--skip-test-db").waitFor() != 0) {
      throw new IOException("Cannot set up MariaDB. See " + log);
    }
    Path setUp =
        Files.writeString(
            folder.resolve("init.sql"),
            """
            CREATE DATABASE bench CHARACTER SET utf8mb4;
            CREATE USER bench@'%1$s' IDENTIFIED BY '%2$s';
            GRANT ALL ON bench.* TO bench@'%1$s';
            """
                .formatted(HOST, password));
    server =
        start(
            "/usr/sbin/mariadbd",
            "--init-file=" + setUp,
            "--socket=" + folder.resolve("socket"),
            "--port=" + port,
            "--bind-address=" + HOST,
            "--skip-name-resolve");
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!Files.readString(log).contains("ready for connections")) {
      if (!server.isAlive() || Instant.now().isAfter(deadline)) {
        throw new IOException("MariaDB did not start. See " + log);
      }
      Thread.sleep(100);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      return socket.getLocalPort();
    }
  }

  private Process start(String program, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program,
                "--no-defaults",
                "--user=" + System.getProperty("user.name"),
                "--datadir=" + folder.resolve("data")));
    command.addAll(List.of(options));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  String url() {
    return "jdbc:mysql://" + HOST + ":" + port + "/bench?user=bench&password=" + password;
  }

  @Override
  public void close() throws IOException {
    server.destroyForcibly().onExit().join();
    LocalFileSystem.INSTANCE.delete(folder.toString());
  }
}
