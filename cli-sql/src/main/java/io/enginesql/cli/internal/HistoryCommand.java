package io.enginesql.cli.internal;

import io.enginesql.ui.internal.UiObserver;
import io.enginesql.ui.internal.WebServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves the pages of applications from their event logs. */
@Command(
    name = "engine-sql history",
    description = "Serves the web pages of event logs, on loopback.")
final class HistoryCommand implements Callable<Integer> {
  private final PrintWriter err;

  @Parameters(
      arity = "0..1",
      paramLabel = "LOGS",
      description = "A log, or a folder of them. By default, spark.eventLog.dir.")
  private @Nullable Path logs;

  @Option(names = "--port", description = "The port; 18080 by default.")
  private int port = 18080;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  private boolean help;

  HistoryCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() throws InterruptedException {
    try (WebServer pages =
        WebServer.ofHistory(
            logs != null ? logs : UiObserver.logFolder(new LaunchOptions().writtenSettings()),
            port)) {
      err.println("The pages are at " + pages.address());
      Thread.currentThread().join();
      return 0;
    } catch (IOException | IllegalArgumentException e) {
      err.println(e.getMessage());
      return Main.FAILED;
    }
  }
}
