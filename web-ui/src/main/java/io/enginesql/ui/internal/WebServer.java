package io.enginesql.ui.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.enginesql.core.internal.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves pages, and under {@code /api} the same as JSON, on loopback only. */
public final class WebServer implements AutoCloseable {
  private static final String API = "/api";
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final Site site;
  private final HttpServer server = HttpServer.create();
  private final ExecutorService threads = Executors.newCachedThreadPool(WebServer::daemon);

  interface Site {
    Optional<Page> at(String path) throws IOException;
  }

  /** Takes any free port if the given one is in use. */
  WebServer(Site site, int port) throws IOException {
    this.site = site;
    try {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (BindException e) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    // The server's thread is a daemon only if the thread that starts it is one.
    CompletableFuture.runAsync(server::start, threads).join();
  }

  /** Serves an event log, or all those in a folder. */
  public static WebServer ofHistory(Path location, int port) throws IOException {
    return new WebServer(new History(location), port);
  }

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "engine-pages");
    thread.setDaemon(true);
    return thread;
  }

  public String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = Objects.toString(exchange.getRequestURI().getPath(), "");
      String host = Objects.toString(exchange.getRequestHeaders().getFirst("Host"), "");
      // Another site can point its own name at this address, but cannot forge the header.
      if (!OWN_HOST.matcher(host).matches()) {
        send(exchange, 403, "text/plain", "These pages are served to localhost only.");
      } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, "text/plain", "These pages can only be read.");
      } else if (path.equals("/style.css")) {
        try (InputStream style =
            Objects.requireNonNull(WebServer.class.getResourceAsStream("style.css"))) {
          send(exchange, 200, "text/css", new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
      } else {
        sendPage(exchange, path);
      }
    }
  }

  private void sendPage(HttpExchange exchange, String path) throws IOException {
    boolean json = path.startsWith(API + "/");
    Optional<Page> page;
    try {
      page = site.at(json ? path.substring(API.length()) : path);
    } catch (IOException e) {
      send(exchange, 500, "text/plain", String.valueOf(e.getMessage()));
      return;
    }
    if (page.isEmpty()) {
      send(
          exchange,
          404,
          "text/plain",
          "There is no such page, or what it showed has been forgotten.");
    } else if (json) {
      send(exchange, 200, "application/json", Json.write(Records.toJson(page.get().data()), true));
    } else {
      send(exchange, 200, "text/html", page.get().document().markup());
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set(
        "Content-Security-Policy",
        "default-src 'none'; style-src 'self'; img-src data:; frame-ancestors 'none'");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
