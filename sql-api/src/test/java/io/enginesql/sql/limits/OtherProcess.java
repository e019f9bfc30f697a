package io.enginesql.sql.limits;

import static java.util.Objects.requireNonNull;

import io.enginesql.sql.EngineSession;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A JVM with a small heap, for what would harm the one that runs the tests. It answers each line of
 * SQL with a line of rows or an error, and ends when its input does.
 */
final class OtherProcess implements AutoCloseable {
  private final Process process;

  /**
   * The launcher, such as a shell, is put before the command. Settings are as {@code name=value}.
   */
  OtherProcess(List<String> launcher, String... settings) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    command.addAll(List.of(settings));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  public static void main(String[] settings) throws IOException {
    // Even a busy process must not outlive a test run that was killed.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)).isDone());
    PrintStream output = System.out;
    System.setOut(System.err);
    EngineSession.Builder builder = EngineSession.builder().master("local[2]");
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      builder.config(parts[0], parts[1]);
    }
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (EngineSession session = builder.create()) {
      for (String sql = input.readLine(); sql != null; sql = input.readLine()) {
        try {
          output.println(session.sql(sql).collectAsList());
        } catch (RuntimeException e) {
          output.println(String.valueOf(e.getMessage()).replace('\n', ' '));
        }
      }
    }
  }

  void start(String sql) throws IOException {
    process.outputWriter(StandardCharsets.UTF_8).append(sql).append('\n').flush();
  }

  String answer(String sql) throws IOException {
    start(sql);
    return requireNonNull(process.inputReader(StandardCharsets.UTF_8).readLine(), "It has ended.");
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Kills the process, which gets no chance to clean up. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
