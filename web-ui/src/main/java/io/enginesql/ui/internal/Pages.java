package io.enginesql.ui.internal;

import static io.enginesql.ui.internal.Html.Column.brief;
import static io.enginesql.ui.internal.Html.Column.number;
import static io.enginesql.ui.internal.Html.Column.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of an application, whose paths all start with {@code root}. They hold no script. */
record Pages(Application application, String root) {
  private static final int LONGEST_DESCRIPTION = 160;
  private static final Pattern DETAIL = Pattern.compile("/(jobs|queries)/(\\d{1,9})");
  private static final List<String> SECTIONS =
      List.of("Jobs", "Queries", "Cache", "Executors", "Settings");

  Optional<Page> at(String path) {
    Matcher detail = DETAIL.matcher(path);
    if (detail.matches()) {
      int id = Integer.parseInt(detail.group(2));
      return detail.group(1).equals("jobs")
          ? application
              .job(id)
              .map(job -> page(path, "Job " + id, job, Stream.of(job.job().run()), this::job))
          : application
              .query(id)
              .map(
                  query ->
                      page(
                          path, "Query " + id, query, Stream.of(query.query().run()), this::query));
    }
    return switch (path) {
      case "", "/", "/jobs" -> {
        List<Views.Job> jobs = application.jobs();
        yield Optional.of(
            page("/jobs", "Jobs", jobs, jobs.stream().map(Views.Job::run), this::jobs));
      }
      case "/queries" -> {
        List<Views.Query> queries = application.queries();
        yield Optional.of(
            page(path, "Queries", queries, queries.stream().map(Views.Query::run), this::queries));
      }
      case "/cache" ->
          Optional.of(page(path, "Cached data", application.cached(), Stream.of(), Pages::cached));
      case "/executors" ->
          Optional.of(
              page(path, "Executors", application.executors(), Stream.of(), Pages::executors));
      case "/settings" ->
          Optional.of(
              page(
                  path, "Settings", application.header().settings(), Stream.of(), Pages::settings));
      default -> Optional.empty();
    };
  }

  private <T> Page page(
      String path, String title, T data, Stream<Views.Run> runs, Function<T, Html> body) {
    String name = application.header().name();
    Html navigation =
        Html.of(
            "<a class=brand href=/>%s</a>%s<a class=json href='/api%s%s'>JSON</a>",
            name, Html.join(SECTIONS.stream().map(section -> tab(section, path))), root, path);
    return new Page(
        title + " – " + name,
        navigation,
        data,
        runs.anyMatch(run -> run.status() == Views.Status.RUNNING),
        () -> Html.of("<h1>%s</h1>%s", title, body.apply(data)));
  }

  private Html tab(String section, String shownPath) {
    String path = "/" + section.toLowerCase(Locale.ROOT);
    return Html.of(
        "<a href='%s%s' aria-current=%s>%s</a>", root, path, shownPath.startsWith(path), section);
  }

  private Html jobs(List<Views.Job> jobs) {
    return Html.table(
        jobs,
        "No job has run.",
        List.of(
            number("Job", job -> link("jobs", job.id(), job.id())),
            text("Description", job -> link("jobs", job.id(), describe(job))),
            number("Query", job -> queryLink(job.query())),
            brief("Status", job -> status(job.run())),
            brief("Tasks", job -> progress(job.tasksDone(), job.tasks())),
            brief("Started", job -> Units.clock(job.run().startTime())),
            number("Duration", job -> Units.duration(job.run().millis()))));
  }

  private static Html describe(Views.Job job) {
    return Html.of("%s<small>%s</small>", code(job.description()), steps(job.steps()));
  }

  private static String steps(List<String> steps) {
    return Units.shortened(String.join(" → ", steps), LONGEST_DESCRIPTION);
  }

  private Html job(Views.JobDetail detail) {
    Views.Job job = detail.job();
    Html query =
        job.query() == null
            ? Html.NOTHING
            : Html.of("<span>Part of query %s</span>", queryLink(job.query()));
    return Html.of("%s%s", summary(job.description(), job.run(), query), work(detail.work()));
  }

  private Html queries(List<Views.Query> queries) {
    return Html.table(
        queries,
        "No query has run.",
        List.of(
            number("Query", query -> queryLink(query.id())),
            text("Description", query -> link("queries", query.id(), code(query.description()))),
            brief("Status", query -> status(query.run())),
            brief("Started", query -> Units.clock(query.run().startTime())),
            number("Duration", query -> Units.duration(query.run().millis()))));
  }

  private Html query(Views.QueryDetail detail) {
    return Html.of(
        """
        %s<h2>Plan <small>Rows flow upwards. Time is summed over tasks, and the bar is its share.
        Memory is the most in one task.</small></h2>%s%s""",
        summary(detail.query().description(), detail.query().run(), Html.NOTHING),
        PlanPicture.of(detail.plan()),
        work(detail.work()));
  }

  private static Html summary(String description, Views.Run run, Html more) {
    return Html.of(
        "<p class=facts>%s<span>%s</span><span>Started %s</span>%s</p>%s%s",
        status(run),
        Units.duration(run.millis()),
        Units.clock(run.startTime()),
        more,
        description.isEmpty() ? Html.NOTHING : Html.of("<pre class=card>%s</pre>", description),
        run.failure() == null
            ? Html.NOTHING
            : Html.of("<pre class='card failure'>%s</pre>", run.failure()));
  }

  private Html work(Views.Work work) {
    if (work.stages().isEmpty()) {
      return Html.NOTHING;
    }
    Html stages =
        Html.table(
            work.stages(),
            "",
            List.of(
                number("Stage", Views.Stage::id),
                number("Job", stage -> link("jobs", stage.job(), stage.job())),
                text("Steps", stage -> steps(stage.steps())),
                brief("Status", stage -> status(stage.run())),
                brief("Tasks", stage -> progress(stage.tasksDone(), stage.tasks())),
                number("Failed", stage -> Units.count(stage.tasksFailed())),
                number("Duration", stage -> Units.duration(stage.run().millis())),
                number("Task time", stage -> Units.duration(stage.taskMillis())),
                number("Shuffled", stage -> Units.bytes(stage.shuffleBytesWritten()))));
    return Html.of(
        "<h2>Stages</h2>%s%s<h2>Tasks <small>Coloured by stage.</small></h2>%s",
        StageGraph.of(work, root), stages, Timeline.of(work.tasks()));
  }

  private static Html cached(List<Views.Cached> cached) {
    return Html.table(
        cached,
        "Nothing is cached.",
        List.of(
            number("RDD", Views.Cached::id),
            text("Name", Views.Cached::name),
            brief("Partitions", data -> progress(data.partitionsCached(), data.partitions())),
            number("In memory", data -> Units.bytes(data.memoryBytes())),
            number("On disk", data -> Units.bytes(data.diskBytes()))));
  }

  private static Html executors(List<Views.Executor> executors) {
    return Html.table(
        executors,
        "No executor has joined.",
        List.of(
            brief("Executor", Views.Executor::id),
            brief("Host", Views.Executor::host),
            text(
                "Status",
                executor ->
                    executor.removed() == null ? "Active" : "Removed: " + executor.removed()),
            number("Cores", Views.Executor::cores),
            number("Budget", executor -> Units.bytes(executor.memoryBytes())),
            number("Cached in memory", executor -> Units.bytes(executor.cachedMemoryBytes())),
            number("On disk", executor -> Units.bytes(executor.cachedDiskBytes())),
            number("Tasks", executor -> Units.count(executor.tasksDone())),
            number("Failed", executor -> Units.count(executor.tasksFailed())),
            number("Task time", executor -> Units.duration(executor.taskMillis())),
            number("Shuffled", executor -> Units.bytes(executor.shuffleBytesWritten()))));
  }

  private static Html settings(Map<String, String> settings) {
    return Html.table(
        List.copyOf(settings.entrySet()),
        "Nothing was set.",
        List.of(
            brief("Name", Map.Entry::getKey),
            text("Value", setting -> Html.of("<code>%s</code>", setting.getValue()))));
  }

  private Html link(String section, long id, Object label) {
    return Html.of("<a href='%s/%s/%s'>%s</a>", root, section, id, label);
  }

  private Html queryLink(@Nullable Long id) {
    return id == null ? Html.NOTHING : link("queries", id, id);
  }

  private static Html code(String description) {
    return Html.of("<code>%s</code>", Units.shortened(description, LONGEST_DESCRIPTION));
  }

  private static Html status(Views.Run run) {
    return Html.of(
        "<span class='status %1$s'>%1$s</span>", run.status().name().toLowerCase(Locale.ROOT));
  }

  private static Html progress(long done, long all) {
    return Html.of(
        "<progress max=%s value=%s></progress> %s of %s",
        Math.max(1, all), done, Units.count(done), Units.count(all));
  }
}
