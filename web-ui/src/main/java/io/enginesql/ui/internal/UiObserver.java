package io.enginesql.ui.internal;

import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.Observer;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Starts the pages and the event log of a context, as its settings ask. */
public final class UiObserver implements Observer {
  @Override
  public Runnable observe(Environment environment) throws IOException {
    Map<String, String> settings = environment.settings();
    EventLog.Header header = EventLog.Header.startingNow(settings);
    Runnable stopPages =
        Boolean.parseBoolean(settings.get(PAGES)) ? startPages(environment, header) : () -> {};
    try {
      Runnable stopLog =
          Boolean.parseBoolean(settings.get(EVENT_LOG)) ? startLog(environment, header) : () -> {};
      return () -> {
        stopPages.run();
        stopLog.run();
      };
    } catch (IOException | RuntimeException e) {
      stopPages.run();
      throw e;
    }
  }

  /** Where the settings put event logs. */
  public static Path logFolder(Map<String, String> settings) throws IOException {
    String location = settings.getOrDefault("spark.eventLog.dir", "spark-events");
    if (!FilePaths.scheme(location).equals("file")) {
      throw new IOException("spark.eventLog.dir must be a folder on this machine.");
    }
    return Path.of(location.replaceFirst("^file:", ""));
  }

  private static Runnable startPages(Environment environment, EventLog.Header header)
      throws IOException {
    Application application = new Application(header, true);
    int port = Integer.parseInt(environment.settings().getOrDefault("spark.ui.port", "4040"));
    WebServer pages = new WebServer(new Pages(application, "")::at, port);
    environment.addListener(event -> application.add(withoutSecrets(event)));
    environment.log().warn("The pages are at {}", pages.address());
    return pages::close;
  }

  private static Runnable startLog(Environment environment, EventLog.Header header)
      throws IOException {
    EventLog log = new EventLog(logFolder(environment.settings()), header);
    environment.addListener(
        event -> {
          try {
            log.append(withoutSecrets(event));
          } catch (IOException e) {
            environment.log().warn("The event log cannot be written, and ends here.", e);
          }
        });
    return () -> {
      try {
        log.close();
      } catch (IOException e) {
        environment.log().warn("The event log could not be closed.", e);
      }
    };
  }

  private static Event withoutSecrets(Event event) {
    if (event instanceof Event.JobStarted job) {
      return new Event.JobStarted(job.time(), job.jobId(), Secrets.shown(job.properties()));
    }
    if (event instanceof Event.QueryStarted query && query.description() != null) {
      return new Event.QueryStarted(
          query.time(), query.queryId(), Secrets.shown("", query.description()), query.plan());
    }
    if (event instanceof Event.QueryEnded query) {
      return new Event.QueryEnded(
          query.time(), query.queryId(), query.figures(), shown(query.failure()));
    }
    if (event instanceof Event.JobEnded job) {
      return new Event.JobEnded(job.time(), job.jobId(), shown(job.failure()));
    }
    if (event instanceof Event.StageEnded stage) {
      return new Event.StageEnded(stage.time(), stage.stageId(), shown(stage.failure()));
    }
    if (event instanceof Event.TaskEnded task && task.failure() != null) {
      return new Event.TaskEnded(
          task.time(),
          task.startTime(),
          task.stageId(),
          task.partition(),
          task.attempt(),
          task.worker(),
          task.shuffleBytesWritten(),
          shown(task.failure()));
    }
    return event;
  }

  /** An error may quote the line of a statement. */
  private static @Nullable String shown(@Nullable String failure) {
    return failure == null
        ? null
        : failure.lines().map(line -> Secrets.shown("", line)).collect(Collectors.joining("\n"));
  }
}
