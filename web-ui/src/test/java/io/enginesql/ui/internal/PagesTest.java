package io.enginesql.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.enginesql.core.internal.Json;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.internal.backend.Figures;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  /** One event of each kind, as the first release stores them. Never edit that file. */
  private static final String STORED = stored("0.1");

  @TempDir Path folder;

  @Test
  void aStoredLogGivesTheSameDataAsPagesAndAsJson() throws IOException {
    Files.writeString(folder.resolve("a b.jsonl"), STORED);
    Files.writeString(folder.resolve("later.jsonl"), "{\"version\":2}\n");
    Application application = EventLog.replay(folder.resolve("a b.jsonl"));

    assertThat(application.cached()).containsExactly(new Views.Cached(3, "t", 2, 1, 10, 20));
    assertThat(application.executors())
        .containsExactly(
            new Views.Executor("1", "one", 4, 2048, null, 1, 0, 40, 64, 10, 20),
            new Views.Executor("2", "two", 4, 2048, "lost", 0, 0, 0, 0, 0, 0));
    assertThat(application.jobs())
        .extracting(job -> job.run().status(), job -> job.run().millis(), Views.Job::query)
        .containsExactly(
            tuple(Views.Status.UNFINISHED, 10L, null), tuple(Views.Status.DONE, 40L, 0L));

    try (WebServer server = WebServer.ofHistory(folder, 0)) {
      assertThat(get(server, "/", "localhost"))
          .contains("&lt;b&gt;report", "/logs/a%20b.jsonl/jobs", "has version 2");
      assertThat(get(server, "/logs/a%20b.jsonl/jobs/1", "localhost"))
          .contains("Stage 0, of job 0", "class=shuffle", "数");
      assertThat(get(server, "/logs/a%20b.jsonl/queries/0", "127.0.0.1:1"))
          .contains("1,234", "7 B", "class='task");
      String response = get(server, "/api/logs/a%20b.jsonl/queries/0", "localhost");
      Json.Members query = Json.Members.of(Json.parse(response.substring(response.indexOf('{'))));
      assertThat(Json.Members.of(query.objects("plan").get(1).get("figures")).number("rows"))
          .isEqualTo(1234);
      assertThat(get(server, "/logs/a%20b.jsonl/jobs/9", "localhost")).startsWith("HTTP/1.1 404");
      assertThat(get(server, "/logs/..%2Fa.jsonl/jobs", "localhost")).startsWith("HTTP/1.1 404");
      assertThat(get(server, "/", "localhost.example")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void aLogCanBeCutAnywhereAfterItsHeader() throws IOException {
    byte[] whole = STORED.getBytes(StandardCharsets.UTF_8);
    for (int length = STORED.indexOf('\n'); length < whole.length; length++) {
      Path log = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      Pages pages = new Pages(EventLog.replay(log), "");
      assertThat(pages.at("/jobs").orElseThrow().document().markup()).contains("<h1>Jobs");
    }
  }

  @Test
  void damageInTheMiddleIsNamed() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), STORED.replace("\"host\":\"two\",", ""));
    assertThatThrownBy(() -> EventLog.replay(log)).hasMessageContainingAll("Line 3", "'host'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void operatorsReportRowsMemoryAndSpills(boolean serializedTasks) throws IOException {
    try (EngineSession session =
        logged()
            .config("engine.memory.budget", "1m")
            .config("engine.test.serializeTasks", serializedTasks)
            .create()) {
      session
          .sql(
              "SELECT max(n) FROM (SELECT row_number() OVER (ORDER BY hash(id)) n FROM range(300000))")
          .collectAsList();
    }

    Application application = replay();
    Views.QueryDetail query = application.query(application.queries().get(0).id()).orElseThrow();
    assertThat(figures(query, "Scan").rows()).isEqualTo(300_000);
    assertThat(figures(query, "Scan").spilledBytes()).isZero();
    assertThat(figures(query, "Aggregate").rows()).isEqualTo(1);
    assertThat(figures(query, "Window").peakBytes()).isPositive();
    assertThat(figures(query, "Window").spilledBytes()).isGreaterThan(1_000_000);
    assertThat(query.work().tasks())
        .isNotEmpty()
        .allMatch(task -> task.executor().equals("driver"));
  }

  @Test
  void cachedDataComesAndGoes() throws IOException {
    try (EngineSession session = logged().create()) {
      session.sql("CACHE TABLE kept AS SELECT id FROM range(1000)");
      RDD<Integer> numbers =
          session.sparkContext().parallelize(List.of(1, 2, 3), 3).setName("numbers");
      numbers.persist(StorageLevel.DISK_ONLY()).count();
      assertThat(replay().cached())
          .extracting(
              Views.Cached::name, data -> data.memoryBytes() > 0, data -> data.diskBytes() > 0)
          .containsExactly(tuple("kept", true, false), tuple("numbers", false, true));

      session.sql("UNCACHE TABLE kept");
      assertThat(replay().cached())
          .extracting(Views.Cached::name, Views.Cached::partitionsCached)
          .containsExactly(tuple("numbers", 3L));
      session.stop();
      assertThat(replay().cached()).extracting(Views.Cached::name).containsExactly(numbers.name());
    }
  }

  @Test
  void failuresAreShownAndSecretsAreNot() throws IOException {
    try (EngineSession session = logged().config("my.password", "hunter2").create()) {
      session.sparkContext().setJobDescription("OPTIONS (password 'hunter2')");
      assertThatThrownBy(
              () -> session.sql("SELECT 1 / id FROM range(5) -- password hunter2").collectAsList())
          .hasMessageContaining("DIVIDE_BY_ZERO");
    }

    assertThat(log()).content().contains("my.password").doesNotContain("hunter2");
    assertThat(replay().queries().get(0).run().failure()).contains("DIVIDE_BY_ZERO");
  }

  private EngineSession.Builder logged() {
    return EngineSession.builder()
        .master("local[2]")
        .config("spark.eventLog.enabled", true)
        .config("spark.eventLog.dir", folder.toString());
  }

  private Path log() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findFirst().orElseThrow();
    }
  }

  private Application replay() throws IOException {
    return EventLog.replay(log());
  }

  private static Figures figures(Views.QueryDetail query, String operator) {
    return query.plan().stream()
        .filter(line -> line.text().startsWith(operator))
        .map(line -> Objects.requireNonNull(line.figures()))
        .findFirst()
        .orElseThrow();
  }

  private static String get(WebServer server, String path, String host) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
      String request =
          "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String stored(String release) {
    try {
      return Files.readString(Path.of("src/test/resources/stored", release, "events.jsonl"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
