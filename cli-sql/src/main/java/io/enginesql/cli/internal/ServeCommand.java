package io.enginesql.cli.internal;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.fs.Confinement;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.server.internal.Passwords;
import io.enginesql.server.internal.SqlServer;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.net.ServerSocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the SQL server. */
@Command(
    name = "engine-sql serve",
    sortOptions = false,
    showDefaultValues = true,
    description = "Serves SQL to Hive's and Spark's drivers.")
final class ServeCommand extends LaunchOptions implements Callable<Integer> {
  private static final int BACKLOG = 128;

  private final PrintWriter err;

  @Option(names = "--host", description = "The address to listen on.")
  private String host = "127.0.0.1";

  @Option(names = "--port", description = "The port; 0 for any free one.")
  private int port = 10000;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Lines printed by `engine-sql password`.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--allow-anonymous",
      description = "Listen beyond loopback even without passwords.")
  private boolean anonymous;

  @Option(
      names = "--keystore",
      paramLabel = "FILE",
      description = "A key for TLS. Its password is read from ENGINE_KEYSTORE_PASSWORD.")
  private @Nullable Path keystore;

  @Option(
      names = "--restricted",
      description =
          "Confine paths, and forbid Java code and connections. The default beyond loopback.")
  private boolean restricted;

  @Option(names = "--unrestricted", description = "Do not restrict, even beyond loopback.")
  private boolean unrestricted;

  @Option(
      names = "--allow-path",
      paramLabel = "FOLDER",
      description = "A folder to allow besides the warehouse. Implies --restricted.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--max-connections", paramLabel = "N", description = "Clients at a time.")
  private int maxConnections = 100;

  @Option(
      names = "--max-operations",
      paramLabel = "N",
      description = "Open statements for each client.")
  private int maxOperations = 32;

  @Option(
      names = "--idle-timeout",
      paramLabel = "SECONDS",
      description = "When a silent client is disconnected; 0 for never.")
  private int idleSeconds = 3600;

  ServeCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() {
    try {
      InetAddress address = InetAddress.getByName(host);
      if (!address.isLoopbackAddress() && passwordFile == null && !anonymous) {
        err.println(
            "Other machines could reach "
                + host
                + ". Give --password-file, or else --allow-anonymous.");
        return Main.WRONG_ARGUMENTS;
      }
      if (maxConnections < 1 || maxOperations < 1 || idleSeconds < 0 || port < 0 || port > 0xFFFF) {
        err.println("A limit or the port is out of range.");
        return Main.WRONG_ARGUMENTS;
      }
      serve(address, isRestricted(address));
      return 0;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      return report(e, err);
    }
  }

  boolean isRestricted(InetAddress address) {
    return restricted || !folders.isEmpty() || !(address.isLoopbackAddress() || unrestricted);
  }

  private void serve(InetAddress address, boolean confined)
      throws IOException, GeneralSecurityException {
    SqlServer.Policy policy =
        new SqlServer.Policy(
            passwordFile == null ? null : new Passwords(passwordFile),
            maxConnections,
            maxOperations,
            Duration.ofSeconds(idleSeconds));
    try (EngineSession engine =
            EngineSession.builder()
                .config(Environment.SCHEDULER_MODE, "FAIR")
                .config(settings())
                .create();
        ServerSocket listener = sockets().createServerSocket(port, BACKLOG, address)) {
      if (confined) {
        SessionState state = SqlInternals.state(engine);
        String warehouse = state.settings().get(Settings.WAREHOUSE);
        if (!FilePaths.scheme(warehouse).equals("file")) {
          throw new EngineException("Restricted mode needs a warehouse on this machine.");
        }
        folders.add(Files.createDirectories(Path.of(state.files(warehouse).absolute(warehouse))));
        Confinement.impose(folders);
      }
      err.println(
          "Listening on jdbc:hive2://"
              + host
              + ":"
              + listener.getLocalPort()
              + (confined ? " in restricted mode" : ""));
      new SqlServer(engine, policy).serve(listener);
    }
  }

  private ServerSocketFactory sockets() throws IOException, GeneralSecurityException {
    if (keystore == null) {
      return ServerSocketFactory.getDefault();
    }
    char[] password = Objects.toString(System.getenv("ENGINE_KEYSTORE_PASSWORD"), "").toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(keystore.toFile(), password), password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    return tls.getServerSocketFactory();
  }
}
