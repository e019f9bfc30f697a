package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the shell in a terminal, which tmux provides. */
@Tag("servers")
class ShellTest {
  @TempDir Path folder;

  @Test
  void editsCompletesCancelsAndRemembers() throws Exception {
    List<String> start =
        new ArrayList<>(
            List.of(
                "new-session",
                "-d",
                "-x",
                "100",
                "-y",
                "60",
                "env",
                "ENGINE_CONF_DIR=" + folder,
                "LC_ALL=C.UTF-8",
                "JAVA_TOOL_OPTIONS=-Dengine.cli.columns=100",
                "bash",
                "start"));
    Files.writeString(
        folder.resolve("start"),
        ProcessTest.command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" ", "exec ", "")));
    tmux(start.toArray(String[]::new));
    try {
      type("", "default>");
      type("create temp view people as select id as serial_no, '\\u4e2d\\u6587' city\r", "      >");
      type("from range(2); \r", "Done in");
      type("select * from peop\t", "from people");
      type("where city > '' and 0 = serial_\t", "0 = serial_no");
      type("; \r", "1 row in");
      type("", "│         0 │ 中文   │");
      type("select max(hash(id)) from range(1000000000000000); \r", " tasks, ");
      type("\u0003", "cancelled");
      type(".rows 2\r", "default> .rows 2");
      type("select * from range(1000000000000000); \r", "more than these 2 rows");
      type("", "2 rows in");
      type("select 6 * 7; \r", " 42 │");
      assertThat(folder.resolve("history")).content().contains("select 6 * 7");
    } finally {
      tmux("kill-server");
    }
  }

  private void type(String keys, String expected) throws Exception {
    tmux("send-keys", "-l", keys);
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!tmux("capture-pane", "-p").contains(expected) && System.nanoTime() < deadline) {
      Thread.sleep(200);
    }
    assertThat(tmux("capture-pane", "-p")).contains(expected);
    if (expected.equals("cancelled") || expected.endsWith(" in")) {
      while (!tmux("capture-pane", "-p").strip().endsWith("default>")
          && System.nanoTime() < deadline) {
        Thread.sleep(200);
      }
    }
  }

  private String tmux(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", "socket"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
