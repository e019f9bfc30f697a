package io.enginesql.ui;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of an application. They hold no script. */
record Pages(Application application) {
  Optional<Html> at(String path) {
    if (path.matches("/(job|query)/\\d{1,18}")) {
      long id = Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
      return path.startsWith("/job")
          ? Optional.ofNullable(application.byId("JobStarted", "jobId").get(id))
              .map(job -> page("Job " + id, job(id)))
          : Optional.ofNullable(application.byId("QueryEnded", "queryId").get(id))
              .map(query -> page("Query " + id, query(query)));
    }
    return switch (path) {
      case "/" -> Optional.of(page("Jobs", jobs()));
      case "/queries" -> Optional.of(page("Queries", queries()));
      case "/executors" -> Optional.of(page("Executors", executors()));
      case "/settings" ->
          Optional.of(
              page(
                  "Settings",
                  Html.table(
                      List.of("Name", "Value"),
                      application.header.object("settings").fields().entrySet().stream()
                          .map(setting -> List.of(setting.getKey(), setting.getValue())))));
      default -> Optional.empty();
    };
  }

  private Html page(String title, Html body) {
    return Html.of(
        """
        <!doctype html><html lang=en><title>%s</title><link rel=stylesheet href=/style.css>
        <nav><b>%s</b><a href="/">Jobs</a><a href="/queries">Queries</a><a href="/executors">Executors</a>
        <a href="/settings">Settings</a><a href="/api/events">JSON</a></nav><main><h1>%s</h1>%s</main></html>""",
        title, application.header.object("settings").text("spark.app.name"), title, body);
  }

  private Html jobs() {
    Map<Long, Entry> ends = application.byId("JobEnded", "jobId");
    return Html.table(
        List.of("Job", "Description", "Started", "Outcome"),
        newestFirst("JobStarted")
            .map(
                job ->
                    List.of(
                        link("job", job.number("jobId")),
                        job.object("properties").text("spark.job.description"),
                        Instant.ofEpochMilli(job.number("time")),
                        outcome(job, ends.get(job.number("jobId"))))));
  }

  private Html job(long id) {
    Map<Long, Entry> ends = application.byId("StageEnded", "stageId");
    List<Entry> stages =
        application.events("StageStarted").stream()
            .filter(stage -> stage.number("jobId") == id)
            .toList();
    Set<Long> ids =
        stages.stream().map(stage -> stage.number("stageId")).collect(Collectors.toSet());
    Html table =
        Html.table(
            List.of("Stage", "Steps", "Reads shuffles", "Writes shuffle", "Tasks", "Outcome"),
            stages.stream()
                .map(
                    stage ->
                        List.of(
                            stage.number("stageId"),
                            joined(stage.list("steps"), " → "),
                            joined(stage.list("shufflesRead"), ", "),
                            stage.text("shuffleWritten"),
                            stage.number("taskCount"),
                            outcome(stage, ends.get(stage.number("stageId"))))));
    return Html.of(
        "%s%s",
        table,
        Pictures.timeline(
            application.events("TaskEnded").stream()
                .filter(task -> ids.contains(task.number("stageId")))
                .toList()));
  }

  private Html queries() {
    return Html.table(
        List.of("Query", "Result", "Started", "Time"),
        newestFirst("QueryEnded")
            .map(
                query ->
                    List.of(
                        link("query", query.number("queryId")),
                        query.text("plan").lines().findFirst().orElse(""),
                        Instant.ofEpochMilli(query.number("startTime")),
                        millis(query) + " ms")));
  }

  private static Html query(Entry query) {
    return Html.of(
        "<p>%s ms. Rows flow upwards.</p>%s", millis(query), Pictures.plan(query.text("plan")));
  }

  private Html executors() {
    Map<String, List<Entry>> tasks =
        application.events("TaskEnded").stream()
            .collect(
                Collectors.groupingBy(
                    task -> task.text("worker"), TreeMap::new, Collectors.toList()));
    return Html.table(
        List.of("Executor", "Tasks", "Failed", "Task time (ms)", "Shuffle bytes written"),
        tasks.entrySet().stream()
            .map(
                worker ->
                    List.of(
                        worker.getKey(),
                        worker.getValue().size(),
                        worker.getValue().stream()
                            .filter(task -> !task.text("failure").isEmpty())
                            .count(),
                        worker.getValue().stream().mapToLong(Pages::millis).sum(),
                        worker.getValue().stream()
                            .mapToLong(task -> task.number("shuffleBytesWritten"))
                            .sum())));
  }

  private Stream<Entry> newestFirst(String kind) {
    return com.google.common.collect.Lists.reverse(application.events(kind)).stream();
  }

  private static long millis(Entry ended) {
    return ended.number("time") - ended.number("startTime");
  }

  private static String joined(List<?> items, String separator) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  private static Html link(String kind, long id) {
    return Html.of("<a href='/%s/%s'>%s</a>", kind, id, id);
  }

  private static Html outcome(Entry start, @Nullable Entry end) {
    if (end == null) {
      return Html.of("Not finished");
    }
    return end.text("failure").isEmpty()
        ? Html.of(
            "<span class=done>Done in %s ms</span>", end.number("time") - start.number("time"))
        : Html.of("<span class=failed>%s</span>", end.text("failure"));
  }
}
