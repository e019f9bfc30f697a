package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the scripts in src/test/node: an independent Hive client, and Chromium on the pages. */
@Tag("servers")
@Timeout(600)
class NodeClientsTest {
  private static final Pattern PAGES = Pattern.compile("(http://localhost:\\d+/)\\s");

  @TempDir static Path scripts;
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void install() throws Exception {
    for (String file : List.of("package.json", "package-lock.json", "hive-client.js", "pages.js")) {
      Files.copy(Path.of("src/test/node", file), scripts.resolve(file));
    }
    run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void theNpmHiveDriverQueriesTheServer() throws Exception {
    String port = start(Pattern.compile("127.0.0.1:(\\d+)\\s"), "serve", "--port", "0");

    assertThat(run("node", "hive-client.js", port)).contains("The server passed.");
  }

  @Test
  void chromiumShowsTheLivePagesAndTheirHistory() throws Exception {
    String markup = "<img src=x onerror=alert(1)>";
    Files.writeString(
        folder.resolve("work.sql"),
        """
        CACHE TABLE kept AS SELECT id FROM range(1000);
        SELECT id %% 3 AS `%s`, count(*) FROM range(0, 12345, 1, 2) GROUP BY 1;
        SET finished = yes;"""
            .formatted(markup));
    // After the file, the command waits for statements on its standard input.
    String live =
        start(
            Pattern.compile("(?s)" + PAGES + ".*finished"),
            "--ui",
            "-i",
            "work.sql",
            "--name",
            markup,
            "--master",
            "local[2]",
            "-c",
            "spark.ui.port=0",
            "-c",
            "spark.eventLog.enabled=true",
            "-c",
            "my.password=hunter2");
    // The last statement's own query ends just after its result is out.
    awaitQuiet(live);
    String history = start(PAGES, "history", "--port", "0");

    assertThat(run("node", "pages.js", live, history)).contains("The pages passed.");
  }

  /** A page that shows running work reloads itself, which would race with the checks. */
  private static void awaitQuiet(String address) throws Exception {
    while (true) {
      try (InputStream queries = URI.create(address + "api/queries").toURL().openStream()) {
        if (!new String(queries.readAllBytes(), StandardCharsets.UTF_8).contains("RUNNING")) {
          return;
        }
      }
      Thread.sleep(100);
    }
  }

  /** Starts engine-sql, and returns the first group of the pattern once its output has that. */
  private String start(Pattern ready, String... arguments) throws Exception {
    Path log = folder.resolve("output-" + started.size());
    Process process =
        new ProcessBuilder(ProcessTest.command(arguments))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    started.add(process);
    while (true) {
      boolean alive = process.isAlive();
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      Matcher found = ready.matcher(output);
      if (found.find()) {
        return found.group(1);
      }
      assertThat(alive).as(output).isTrue();
      Thread.sleep(100);
    }
  }

  private static String run(String... command) throws Exception {
    Path log = scripts.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(scripts.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int status = process.waitFor();
      assertThat(status).as(Files.readString(log)).isZero();
      return Files.readString(log);
    } finally {
      process.destroy();
    }
  }
}
