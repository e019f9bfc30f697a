package io.enginesql.ui;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Serves the pages of one application, on loopback only. */
public final class WebServer implements AutoCloseable {
  private final Application application;
  private final HttpServer server = HttpServer.create();

  /** Takes any free port if the given one is in use. */
  WebServer(Application application, int port) throws IOException {
    this.application = application;
    try {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (BindException e) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    }
    server.createContext("/", this::answer);
    // The server's thread is a daemon only if the thread that starts it is one.
    java.util.concurrent.CompletableFuture.runAsync(
            server::start,
            task -> {
              Thread starter = new Thread(task);
              starter.setDaemon(true);
              starter.start();
            })
        .join();
  }

  public static WebServer ofLog(Path log, int port) throws IOException {
    return new WebServer(Application.read(log), port);
  }

  public String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      // Another site can point its own name at this address, but cannot forge the header.
      if (!Objects.toString(exchange.getRequestHeaders().getFirst("Host"), "")
          .matches("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?")) {
        send(exchange, 403, "text/plain", "These pages are served to localhost only.");
      } else if (path.equals("/api/events")) {
        send(
            exchange,
            200,
            "application/json",
            Stream.concat(Stream.of(application.header), application.events("").stream())
                .map(Entry::json)
                .collect(Collectors.joining(",\n", "[", "]")));
      } else if (path.equals("/style.css")) {
        try (InputStream style =
            Objects.requireNonNull(WebServer.class.getResourceAsStream("style.css"))) {
          send(exchange, 200, "text/css", new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
      } else {
        Optional<Html> page = new Pages(application).at(path);
        send(
            exchange,
            page.isPresent() ? 200 : 404,
            "text/html",
            page.map(Html::markup).orElse("There is no such page."));
      }
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'self'; frame-ancestors 'none'");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
