package io.enginesql.ui.internal;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.Figures;
import io.enginesql.rdd.internal.backend.JobDescription;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one context has done, gathered from its events in bounded memory. Thread-safe. */
final class Application {
  private static final int MOST_JOBS = 1000;
  private static final int MOST_QUERIES = 1000;
  private static final int MOST_STAGES = 5000;
  private static final int MOST_TASKS = 50_000;

  private final EventLog.Header header;
  private final boolean live;
  private final Map<Integer, Span<Event.JobStarted>> jobs = new LinkedHashMap<>();
  private final Map<Integer, Span<Event.StageStarted>> stages = new LinkedHashMap<>();
  private final Map<Long, Span<Event.QueryStarted>> queries = new LinkedHashMap<>();
  private final Deque<Event.TaskEnded> tasks = new ArrayDeque<>();
  private final Cluster cluster = new Cluster();
  private long latestTime;

  /** A job, stage or query, from its start on. */
  private static final class Span<E extends Event> {
    final E start;
    @Nullable Event end;
    @Nullable String failure;
    TaskTotals tasks = TaskTotals.NONE;

    Span(E start) {
      this.start = start;
    }
  }

  Application(EventLog.Header header, boolean live) {
    this.header = header;
    this.live = live;
  }

  EventLog.Header header() {
    return header;
  }

  synchronized void add(Event event) {
    latestTime = Math.max(latestTime, event.time());
    cluster.add(event);
    if (event instanceof Event.JobStarted job) {
      start(jobs, job.jobId(), job, MOST_JOBS);
    } else if (event instanceof Event.StageStarted stage) {
      start(stages, stage.stageId(), stage, MOST_STAGES);
    } else if (event instanceof Event.QueryStarted query) {
      start(queries, query.queryId(), query, MOST_QUERIES);
    } else if (event instanceof Event.JobEnded job) {
      end(jobs.get(job.jobId()), job, job.failure());
    } else if (event instanceof Event.StageEnded stage) {
      end(stages.get(stage.stageId()), stage, stage.failure());
    } else if (event instanceof Event.QueryEnded query) {
      end(queries.get(query.queryId()), query, query.failure());
    } else if (event instanceof Event.TaskEnded task) {
      Span<?> stage = stages.get(task.stageId());
      if (stage != null) {
        stage.tasks = stage.tasks.plus(task);
      }
      if (tasks.size() == MOST_TASKS) {
        tasks.removeFirst();
      }
      tasks.add(task);
    }
  }

  /** Makes room by forgetting the oldest that has ended, or else the oldest. */
  private static <K, E extends Event> void start(Map<K, Span<E>> spans, K id, E event, int most) {
    if (spans.size() >= most) {
      spans.remove(
          spans.entrySet().stream()
              .filter(entry -> entry.getValue().end != null)
              .map(Map.Entry::getKey)
              .findFirst()
              .orElseGet(() -> spans.keySet().iterator().next()));
    }
    spans.put(id, new Span<>(event));
  }

  private static void end(@Nullable Span<?> span, Event end, @Nullable String failure) {
    if (span != null) {
      span.end = end;
      span.failure = failure;
    }
  }

  /** The newest first. */
  synchronized List<Views.Job> jobs() {
    Map<Integer, List<Span<Event.StageStarted>>> byJob =
        stages.values().stream().collect(Collectors.groupingBy(stage -> stage.start.jobId()));
    return Lists.reverse(
        jobs.values().stream()
            .map(job -> job(job, byJob.getOrDefault(job.start.jobId(), List.of())))
            .toList());
  }

  synchronized Optional<Views.JobDetail> job(int id) {
    List<Span<Event.StageStarted>> own = stagesOf(Set.of(id));
    return Optional.ofNullable(jobs.get(id))
        .map(job -> new Views.JobDetail(job(job, own), work(own)));
  }

  /** The newest first. */
  synchronized List<Views.Query> queries() {
    return Lists.reverse(queries.values().stream().map(this::query).toList());
  }

  synchronized Optional<Views.QueryDetail> query(long id) {
    Set<Integer> ownJobs =
        jobs.values().stream()
            .filter(job -> Objects.equals(queryOf(job.start), id))
            .map(job -> job.start.jobId())
            .collect(Collectors.toSet());
    return Optional.ofNullable(queries.get(id))
        .map(query -> new Views.QueryDetail(query(query), plan(query), work(stagesOf(ownJobs))));
  }

  synchronized List<Views.Executor> executors() {
    return cluster.executors();
  }

  synchronized List<Views.Cached> cached() {
    return cluster.cached();
  }

  private Views.Job job(Span<Event.JobStarted> job, List<Span<Event.StageStarted>> own) {

    return new Views.Job(
        job.start.jobId(),
        job.start.properties().getOrDefault(JobDescription.DESCRIPTION, ""),
        own.isEmpty() ? List.of() : own.get(own.size() - 1).start.steps(),
        queryOf(job.start),
        run(job),
        own.stream().mapToLong(stage -> stage.start.taskCount()).sum(),
        own.stream().mapToLong(stage -> stage.tasks.done()).sum());
  }

  private static @Nullable Long queryOf(Event.JobStarted job) {
    return Longs.tryParse(job.properties().getOrDefault(JobDescription.QUERY, ""));
  }

  private Views.Query query(Span<Event.QueryStarted> query) {
    String output = query.start.plan().stream().findFirst().map(Event.PlanLine::text).orElse("");
    return new Views.Query(
        query.start.queryId(),
        Objects.requireNonNullElse(query.start.description(), output),
        run(query));
  }

  private static List<Views.Operator> plan(Span<Event.QueryStarted> query) {
    List<@Nullable Figures> figures =
        query.end instanceof Event.QueryEnded end ? end.figures() : new ArrayList<>();
    List<Views.Operator> plan = new ArrayList<>();
    for (Event.PlanLine line : query.start.plan()) {
      plan.add(
          new Views.Operator(
              line.depth(),
              line.text(),
              line.expectedRows() < 0 ? null : line.expectedRows(),
              plan.size() < figures.size() ? figures.get(plan.size()) : null));
    }
    return plan;
  }

  private List<Span<Event.StageStarted>> stagesOf(Set<Integer> jobIds) {
    return stages.values().stream().filter(stage -> jobIds.contains(stage.start.jobId())).toList();
  }

  private Views.Work work(List<Span<Event.StageStarted>> own) {
    Map<Integer, Integer> writers = new HashMap<>();
    for (Span<Event.StageStarted> stage : stages.values()) {
      if (stage.start.shuffleWritten() != null) {
        writers.putIfAbsent(stage.start.shuffleWritten(), stage.start.stageId());
      }
    }
    List<Views.Stage> shown = own.stream().map(stage -> stage(stage, writers)).toList();
    Set<Integer> ids = shown.stream().map(Views.Stage::id).collect(Collectors.toSet());
    Set<Integer> inputs =
        shown.stream().flatMap(stage -> stage.inputs().stream()).collect(Collectors.toSet());
    inputs.removeAll(ids);
    return new Views.Work(
        shown,
        stages.values().stream()
            .filter(stage -> inputs.contains(stage.start.stageId()))
            .map(stage -> stage(stage, writers))
            .toList(),
        tasks.stream()
            .filter(task -> ids.contains(task.stageId()))
            .map(Application::task)
            .toList());
  }

  private Views.Stage stage(Span<Event.StageStarted> stage, Map<Integer, Integer> writers) {
    return new Views.Stage(
        stage.start.stageId(),
        stage.start.jobId(),
        stage.start.steps(),
        stage.start.shufflesRead().stream()
            .map(writers::get)
            .filter(Objects::nonNull)
            .distinct()
            .toList(),
        run(stage),
        stage.start.taskCount(),
        stage.tasks.done(),
        stage.tasks.failed(),
        stage.tasks.millis(),
        stage.tasks.shuffleBytes());
  }

  private static Views.Task task(Event.TaskEnded task) {
    return new Views.Task(
        task.stageId(),
        task.partition(),
        task.attempt(),
        task.worker(),
        ended(task.startTime(), task.time(), task.failure()));
  }

  private Views.Run run(Span<?> span) {
    long start = span.start.time();
    if (span.end != null) {
      return ended(start, span.end.time(), span.failure);
    }
    return live
        ? new Views.Run(Views.Status.RUNNING, start, System.currentTimeMillis() - start, null)
        : new Views.Run(Views.Status.UNFINISHED, start, latestTime - start, null);
  }

  private static Views.Run ended(long start, long end, @Nullable String failure) {
    Views.Status status = failure == null ? Views.Status.DONE : Views.Status.FAILED;
    return new Views.Run(status, start, Math.max(0, end - start), failure);
  }
}
