package io.enginesql.server.internal;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Accepts clients, and gives each a thread. */
public final class SqlServer {
  private final EngineSession engine;
  private final Policy policy;
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

  /**
   * Who may connect, and how much they may hold.
   *
   * @param passwords null lets everyone in
   * @param maxOperations for each connection
   * @param idleTimeout after which a silent client is disconnected
   */
  public record Policy(
      @Nullable Passwords passwords, int maxConnections, int maxOperations, Duration idleTimeout) {}

  public SqlServer(EngineSession engine, Policy policy) {
    this.engine = engine;
    this.policy = policy;
  }

  /** Serves until the listener is closed, and then disconnects all clients. */
  public void serve(ServerSocket listener) throws IOException {
    try {
      while (true) {
        admit(listener.accept());
      }
    } catch (IOException e) {
      if (!listener.isClosed()) {
        throw e;
      }
    } finally {
      for (Socket client : clients) {
        client.close();
      }
    }
  }

  private void admit(Socket socket) throws IOException {
    if (clients.size() >= policy.maxConnections()) {
      socket.close();
      return;
    }
    clients.add(socket);
    Thread thread =
        new Thread(
            () -> {
              try (socket) {
                new Conversation(socket, policy).hold(engine);
              } catch (IOException e) {
                LoggerFactory.getLogger("io.enginesql").debug("A client has gone.", e);
              } finally {
                clients.remove(socket);
              }
            },
            "engine-sql-client");
    thread.setDaemon(true);
    thread.start();
  }
}
