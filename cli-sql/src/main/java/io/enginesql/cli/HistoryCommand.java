package io.enginesql.cli;

import io.enginesql.ui.WebServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves the pages of an application that has ended. */
@Command(
    name = "engine-sql history",
    description = "Serves the web pages of an event log, on loopback.")
final class HistoryCommand implements Callable<Integer> {
  private final PrintWriter err;

  @Parameters(paramLabel = "LOG", description = "A file in spark.eventLog.dir.")
  private Path log = Path.of("");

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
    if (!Files.isRegularFile(log)) {
      err.println("There is no file " + log + ".");
      return Main.FAILED;
    }
    try (WebServer pages = WebServer.ofLog(log, port)) {
      err.println("The pages are at " + pages.address());
      Thread.currentThread().join();
      return 0;
    } catch (IOException | IllegalArgumentException e) {
      err.println(e.getMessage());
      return Main.FAILED;
    }
  }
}
