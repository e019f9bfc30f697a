package io.enginesql.ui;

import io.enginesql.rdd.fs.FilePaths;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Observer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Starts the pages and the event log of a context, as its settings ask. */
public final class UiObserver implements Observer {
  @Override
  public Runnable observe(Environment environment) throws IOException {
    Map<String, String> settings = environment.settings();
    Application application = Application.start(settings);
    Writer log =
        Boolean.parseBoolean(settings.get(EVENT_LOG)) ? openLog(settings) : Writer.nullWriter();
    append(log, application.header);
    WebServer pages =
        Boolean.parseBoolean(settings.get(PAGES))
            ? new WebServer(
                application, Integer.parseInt(settings.getOrDefault("spark.ui.port", "4040")))
            : null;
    if (pages != null) {
      environment.log().warn("The pages are at {}", pages.address());
    }
    environment.addListener(
        event -> {
          Entry entry = Entry.of(event);
          if (pages != null) {
            application.add(entry);
          }
          append(log, entry);
        });
    return () -> {
      try (log;
          pages) {
        log.flush();
      } catch (IOException e) {
        environment.log().warn("The event log could not be closed.", e);
      }
    };
  }

  private static Writer openLog(Map<String, String> settings) throws IOException {
    String location = settings.getOrDefault("spark.eventLog.dir", "spark-events");
    if (!FilePaths.scheme(location).equals("file")) {
      throw new IOException("spark.eventLog.dir must be a folder on this machine.");
    }
    Path folder = Files.createDirectories(Path.of(location.replaceFirst("^file:", "")));
    return Files.newBufferedWriter(
        Files.createTempFile(folder, "events-" + System.currentTimeMillis() + "-", ".jsonl"));
  }

  private static void append(Writer log, Entry entry) {
    try {
      log.write(entry.json() + "\n");
      log.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
