package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands as processes of their own. */
class ProcessTest {
  @TempDir Path folder;

  static List<String> command(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  @Test
  void tenMillionRowsStreamThroughASmallHeap() throws Exception {
    Process process =
        start("-e", "SELECT id, concat('the row numbered ', id) FROM range(10000000)");
    try (BufferedReader lines = process.inputReader()) {
      long count = 0;
      while ((count + "\tthe row numbered " + count).equals(lines.readLine())) {
        count++;
      }
      assertThat(count).isEqualTo(10_000_000);
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aSubmittedApplicationGetsItsSettingsAndArguments() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("App.java"),
            """
        public class App {
          public static void main(String[] arguments) {
            var session = io.enginesql.sql.EngineSession.builder().getOrCreate();
            System.out.print(session.range(5).count() + session.conf().get("spark.colour") + arguments[0]);
          }
        }""");
    String jar = folder.resolve("app.jar").toString();
    PluginTest.tool(
        "javac",
        Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()));
    PluginTest.tool("jar", Stream.of("cfe", jar, "App", "-C", folder.toString(), "App.class"));
    Process process =
        start("submit", "--conf", "spark.colour=red", "--num-executors", "2", jar, "--help");
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(process.getInputStream()).hasContent("5red--help");
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void tenMillionRowsStreamThroughTheDriverInASmallHeap() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Count.java"),
            """
      class Count {
        public static void main(String[] arguments) throws Exception {
          try (var connection = java.sql.DriverManager.getConnection("jdbc:engine:")) {
            var rows = connection.createStatement().executeQuery("SELECT concat('the row numbered ', id) FROM range(10000000)");
            long count = 0;
            while (rows.next() && rows.getObject(1).equals("the row numbered " + count)) { count++; }
            System.out.print(count);
          }
        }
      }""");
    List<String> command = command();
    command.set(command.size() - 1, source.toString());
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(process.getInputStream()).hasContent("10000000");
  }

  @Test
  void theServerWantsPasswordsBeyondLoopback() throws Exception {
    // The port is out of range, so that nothing can listen whatever the check decides.
    java.io.StringWriter messages = new java.io.StringWriter();
    PrintWriter err = new PrintWriter(messages);
    assertThat(
            Main.run(
                new String[] {"serve", "--host", "0.0.0.0", "--port", "70000"},
                InputStream.nullInputStream(),
                err,
                err))
        .isEqualTo(2);
    assertThat(messages.toString()).contains("--password-file");
  }

  @Test
  void theServerIsRestrictedBeyondLoopbackUnlessToldOtherwise() throws IOException {
    InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
    ServeCommand command = new ServeCommand(new PrintWriter(java.io.Writer.nullWriter()));
    assertThat(command.isRestricted(InetAddress.getLoopbackAddress())).isFalse();
    assertThat(command.isRestricted(everywhere)).isTrue();
    Main.parser(command).parseArgs("--unrestricted");
    assertThat(command.isRestricted(everywhere)).isFalse();
  }

  private Process start(String... arguments) throws IOException {
    return new ProcessBuilder(command(arguments))
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
