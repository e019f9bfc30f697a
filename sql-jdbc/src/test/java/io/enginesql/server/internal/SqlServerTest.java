package io.enginesql.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.api.SqlInternals;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.hive.service.rpc.thrift.TCLIService;
import org.apache.hive.service.rpc.thrift.TCloseOperationReq;
import org.apache.hive.service.rpc.thrift.TExecuteStatementReq;
import org.apache.hive.service.rpc.thrift.TExecuteStatementResp;
import org.apache.hive.service.rpc.thrift.TFetchOrientation;
import org.apache.hive.service.rpc.thrift.TFetchResultsReq;
import org.apache.hive.service.rpc.thrift.TFetchResultsResp;
import org.apache.hive.service.rpc.thrift.TOpenSessionReq;
import org.apache.hive.service.rpc.thrift.TOpenSessionResp;
import org.apache.hive.service.rpc.thrift.TOperationHandle;
import org.apache.hive.service.rpc.thrift.TProtocolVersion;
import org.apache.hive.service.rpc.thrift.TSessionHandle;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TBinaryProtocol;
import org.apache.thrift.transport.TIOStreamTransport;
import org.apache.thrift.transport.TTransportException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's limits and its cleaning up, seen from inside its process. */
@Timeout(300)
class SqlServerTest {
  private static final String ENDLESS = "SELECT max(hash(id)) FROM range(1000000000000000)";
  private static final String ENDLESS_JOIN =
      "SELECT max(hash(a.id, b.text)) FROM range(1000000000000000) a"
          + " JOIN (SELECT id, repeat(string(id), 4) text FROM range(100000)) b ON a.id % 100000 = b.id";
  private static final Duration NEVER = Duration.ZERO;

  private final AtomicInteger runningJobs = new AtomicInteger();
  private EngineSession engine;
  private Environment environment;
  private ServerSocket listener;

  @BeforeEach
  void startEngine(@TempDir Path folder) throws IOException {
    engine =
        EngineSession.builder()
            .master("local[2]")
            .config(Environment.SCHEDULER_MODE, "FAIR")
            .config("spark.sql.warehouse.dir", folder.toString())
            .create();
    environment = SqlInternals.state(engine).backend().environment();
    environment.addListener(
        event -> {
          if (event instanceof Event.JobStarted) {
            runningJobs.incrementAndGet();
          } else if (event instanceof Event.JobEnded) {
            runningJobs.decrementAndGet();
          }
        });
    listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void stop() throws IOException {
    listener.close();
    engine.stop();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClientThatLeavesMidQueryFreesItsMemory(boolean asynchronous) throws Exception {
    serve(10, NEVER);
    try (Client client = new Client()) {
      client.calls.send_ExecuteStatement(client.request(ENDLESS_JOIN, asynchronous));
      await(() -> environment.memory().used() > 1 << 20 && runningJobs.get() > 0);
    }
    await(() -> environment.memory().used() == 0 && runningJobs.get() == 0);
  }

  @Test
  void aClientThatLeavesFreesItsUnreadResultsAndCachedViews() throws Exception {
    serve(10, NEVER);
    try (Client client = new Client()) {
      client.run("CACHE TABLE own AS SELECT id FROM range(100000)");
      long cached = environment.memory().used();
      client.run("SELECT hash(id) FROM range(2000000)");
      assertThat(cached).isPositive().isLessThan(environment.memory().used());
    }
    await(() -> environment.memory().used() == 0);
  }

  @Test
  void aShortQueryEndsWhileSixEndlessOnesRun() throws Exception {
    serve(10, NEVER);
    try (Client busy = new Client();
        Client quick = new Client()) {
      for (int query = 0; query < 6; query++) {
        busy.calls.ExecuteStatement(busy.request(ENDLESS, true));
      }
      await(() -> runningJobs.get() == 6);

      assertThat(quick.number("SELECT count(DISTINCT id % 77) FROM range(10000)")).isEqualTo(77);
      assertThat(runningJobs).hasValue(6);
    }
  }

  @Test
  void aSilentClientIsDisconnectedAndItsQueryStopped() throws Exception {
    serve(10, Duration.ofSeconds(5));
    try (Client client = new Client()) {
      client.calls.ExecuteStatement(client.request(ENDLESS, true));
      assertThat(client.socket.getInputStream().read()).isEqualTo(-1);
      await(() -> runningJobs.get() == 0);
    }
  }

  @Test
  void sessionsAndOperationsAreLimited() throws Exception {
    serve(10, NEVER);
    try (Client client = new Client()) {
      for (int session = 1; session < 8; session++) {
        assertThat(client.openSession().isSetSessionHandle()).isTrue();
      }
      assertThat(client.openSession().getStatus().getErrorMessage()).contains("8 open sessions");

      TOperationHandle first = client.run("SELECT 1");
      for (int operation = 1; operation < 8; operation++) {
        client.run("SELECT 1");
      }
      assertThat(
              client.calls.ExecuteStatement(client.request("SELECT 1"))
                  .getStatus()
                  .getErrorMessage())
          .contains("8 open operations");
      client.calls.CloseOperation(new TCloseOperationReq(first));
      assertThat(client.number("SELECT 7L")).isEqualTo(7);
    }
  }

  @Test
  void connectionsAreLimited() throws Exception {
    serve(1, NEVER);
    try (Client only = new Client()) {
      assertThatThrownBy(Client::new).isInstanceOf(TTransportException.class);
      assertThat(only.number("SELECT 7L")).isEqualTo(7);
    }
  }

  @Test
  void anOversizedRequestEndsOnlyItsOwnConnection() throws Exception {
    serve(10, NEVER);
    try (Client greedy = new Client();
        Client other = new Client();
        Socket framed = connect()) {
      assertThatThrownBy(() -> greedy.run("SELECT 1" + " ".repeat(17 << 20)))
          .isInstanceOf(TTransportException.class);

      DataOutputStream out = new DataOutputStream(framed.getOutputStream());
      for (String message : List.of("PLAIN", "\0user\0password")) {
        out.writeByte(message.equals("PLAIN") ? 1 : 2);
        out.writeInt(message.length());
        out.writeBytes(message);
      }
      assertThat(framed.getInputStream().readNBytes(5)).containsExactly(5, 0, 0, 0, 0);
      out.write(Ints.toByteArray(17 << 20));
      assertThat(framed.getInputStream().read()).isEqualTo(-1);

      assertThat(other.number("SELECT 7L")).isEqualTo(7);
    }
  }

  @Test
  void aHandleIsGoodOnlyOnItsOwnConnection() throws Exception {
    serve(10, NEVER);
    try (Client owner = new Client();
        Client other = new Client()) {
      assertThat(other.fetch(owner.run("SELECT 1")).getStatus().getErrorMessage())
          .contains("no such operation");
    }
  }

  private void serve(int maxConnections, Duration idleTimeout) {
    SqlServer server =
        new SqlServer(engine, new SqlServer.Policy(null, maxConnections, 8, idleTimeout));
    new Thread(
            () -> {
              try {
                server.serve(listener);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .start();
  }

  /** The class's time-out fails a test whose condition never holds. */
  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(listener.getInetAddress(), listener.getLocalPort());
    socket.setSoTimeout(240_000);
    return socket;
  }

  private final class Client implements AutoCloseable {
    final Socket socket = connect();
    final TCLIService.Client calls =
        new TCLIService.Client(
            new TBinaryProtocol(
                new TIOStreamTransport(
                    socket.getInputStream(), new BufferedOutputStream(socket.getOutputStream()))));
    final TSessionHandle session = openSession().getSessionHandle();

    Client() throws IOException, TException {}

    TOpenSessionResp openSession() throws TException {
      return calls.OpenSession(new TOpenSessionReq(TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V10));
    }

    TExecuteStatementReq request(String sql) {
      return request(sql, false);
    }

    TExecuteStatementReq request(String sql, boolean asynchronous) {
      TExecuteStatementReq request = new TExecuteStatementReq(session, sql);
      request.setRunAsync(asynchronous);
      return request;
    }

    TOperationHandle run(String sql) throws TException {
      TExecuteStatementResp response = calls.ExecuteStatement(request(sql));
      assertThat(response.getStatus().getErrorMessage()).isNull();
      return response.getOperationHandle();
    }

    TFetchResultsResp fetch(TOperationHandle operation) throws TException {
      return calls.FetchResults(new TFetchResultsReq(operation, TFetchOrientation.FETCH_NEXT, 1));
    }

    long number(String sql) throws TException {
      return fetch(run(sql)).getResults().getColumns().get(0).getI64Val().getValues().get(0);
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
