package io.enginesql.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  @TempDir Path folder;

  @Test
  void aLogThatWasCutShortShowsJobsAndPlansAsText() throws IOException {
    try (EngineSession session =
        EngineSession.builder()
            .config("spark.eventLog.enabled", true)
            .config("spark.eventLog.dir", folder.toString())
            .config("my.password", "hunter2")
            .create()) {
      session.sparkContext().setJobDescription("<script>job");
      session
          .sql("SELECT id % 3 AS `<script>`, count(*) FROM range(1234) GROUP BY 1")
          .collectAsList();
    }
    Path log;
    try (Stream<Path> files = Files.list(folder)) {
      log = files.findFirst().orElseThrow();
    }
    assertThat(log).content().doesNotContain("hunter2");
    Files.writeString(log, "{\"event\":\"JobSt", StandardOpenOption.APPEND);
    Application application = Application.read(log);
    try (WebServer server = WebServer.ofLog(log, 0)) {
      assertThat(get(server, "/", "localhost"))
          .contains("&lt;script&gt;job", "Done in")
          .doesNotContain("<script>");
      assertThat(
              get(
                  server,
                  "/query/" + application.events("QueryEnded").get(0).number("queryId"),
                  "localhost"))
          .contains("Aggregate", "1,234 rows", "&lt;script&gt;")
          .doesNotContain("<script>");
      assertThat(
              get(
                  server,
                  "/job/" + application.events("JobStarted").get(0).number("jobId"),
                  "localhost:1"))
          .contains("<rect");
      assertThat(get(server, "/executors", "127.0.0.1")).contains("<td>");
      assertThat(get(server, "/settings", "localhost")).contains("my.password", "redacted");
      assertThat(get(server, "/api/events", "localhost")).contains("\"TaskEnded\"");
      assertThat(get(server, "/job/999", "localhost")).startsWith("HTTP/1.1 404");
      assertThat(get(server, "/", "localhost.example")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void aLogOfAnotherVersionIsRefused() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "{\"version\":2}\n");
    assertThatThrownBy(() -> Application.read(log)).hasMessageContaining("version 1");
  }

  private static String get(WebServer server, String path, String host) throws IOException {
    try (Socket socket =
        new Socket(
            java.net.InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
