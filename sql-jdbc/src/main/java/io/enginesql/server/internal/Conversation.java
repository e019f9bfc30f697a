package io.enginesql.server.internal;

import com.google.common.io.ByteStreams;
import io.enginesql.sql.EngineSession;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import org.apache.hive.service.rpc.thrift.TCLIService;
import org.apache.thrift.TException;
import org.apache.thrift.TProcessor;
import org.apache.thrift.protocol.TBinaryProtocol;
import org.apache.thrift.protocol.TProtocol;
import org.apache.thrift.transport.TIOStreamTransport;
import org.apache.thrift.transport.TTransport;
import org.apache.thrift.transport.layered.TFramedTransport;

/** One client's connection. Its first byte tells whether it speaks SASL PLAIN or bare Thrift. */
final class Conversation {
  private static final int LARGEST_MESSAGE = 16 << 20;
  private static final int LARGEST_COLLECTION = 10_000;
  private static final int LARGEST_GREETING = 4096;
  private static final int GREETING_MILLIS = 30_000;
  private static final int SASL_START = 1;
  private static final int SASL_BAD = 3;
  private static final int SASL_COMPLETE = 5;

  private final Socket socket;
  private final SqlServer.Policy policy;
  private final DataInputStream in;
  private final DataOutputStream out;
  private boolean admitted;
  private boolean refused;

  Conversation(Socket socket, SqlServer.Policy policy) throws IOException {
    this.socket = socket;
    this.policy = policy;
    this.in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    this.out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), 1 << 16));
  }

  /** Answers until the client leaves or is idle too long, and then frees all that it held. */
  void hold(EngineSession engine) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(GREETING_MILLIS);
    boolean sasl = peek() == SASL_START;
    if (sasl) {
      negotiate();
    }
    try (Service service = new Service(engine, this, policy.maxOperations())) {
      TProcessor processor = new TCLIService.Processor<>(service);
      while (!refused && peek() >= 0) {
        int limit = admitted ? LARGEST_MESSAGE : LARGEST_GREETING;
        TTransport bytes = new TIOStreamTransport(ByteStreams.limit(in, limit), out);
        TProtocol protocol =
            new TBinaryProtocol(
                sasl ? new TFramedTransport(bytes, limit) : bytes,
                limit,
                LARGEST_COLLECTION,
                true,
                true);
        processor.process(protocol, protocol);
        socket.setSoTimeout(admitted ? idleMillis() : GREETING_MILLIS);
      }
    } catch (TException e) {
      throw new IOException(e);
    }
  }

  /** Whether the client may stay. It has one try. */
  boolean admit(String user, String password) {
    Passwords passwords = policy.passwords();
    admitted = admitted || passwords == null || passwords.accepts(user, password);
    refused = !admitted;
    return admitted;
  }

  /** Whether the client has hung up while it waits for an answer. */
  boolean isGone() {
    try {
      socket.setSoTimeout(1);
      return peek() < 0;
    } catch (IOException e) {
      return !(e instanceof SocketTimeoutException);
    }
  }

  private int idleMillis() {
    return (int) Math.min(Integer.MAX_VALUE, policy.idleTimeout().toMillis());
  }

  private int peek() throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next;
  }

  private void negotiate() throws IOException {
    String[] credentials =
        saslMessage().equals("PLAIN") ? saslMessage().split("\0", -1) : new String[0];
    refused = credentials.length != 3 || !admit(credentials[1], credentials[2]);
    String answer = refused ? "The user or password is wrong, or the mechanism is not PLAIN." : "";
    out.writeByte(refused ? SASL_BAD : SASL_COMPLETE);
    out.writeInt(answer.length());
    out.writeBytes(answer);
    out.flush();
  }

  private String saslMessage() throws IOException {
    in.readByte();
    int length = in.readInt();
    if (length < 0 || length > LARGEST_GREETING) {
      throw new IOException("A SASL message has " + length + " bytes.");
    }
    return new String(in.readNBytes(length), StandardCharsets.UTF_8);
  }
}
