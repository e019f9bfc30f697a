package io.enginesql.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Draws a bar for each task, in as many lanes for each executor as it ran tasks at once. */
final class Timeline {
  private static final int MOST_TASKS = 5000;
  private static final int COLOURS = 6;
  private static final int LABELS = 90;
  private static final int WIDTH = 1040;
  private static final int MARGIN = 40;
  private static final int AXIS = 24;
  private static final int LANE = 22;
  private static final int MOST_TICKS = 10;

  private final long start;
  private final long span;
  private final List<Html> shapes = new ArrayList<>();
  private int bottom = AXIS;

  private Timeline(List<Views.Task> tasks) {
    start = tasks.stream().mapToLong(task -> task.run().startTime()).min().orElse(0);
    span = Math.max(1, tasks.stream().mapToLong(Timeline::end).max().orElse(0) - start);
  }

  static int colour(int stage) {
    return Math.floorMod(stage, COLOURS);
  }

  static Html of(List<Views.Task> all) {
    if (all.isEmpty()) {
      return Html.of("<p class='card empty'>No task has ended, or none is remembered.</p>");
    }
    List<Views.Task> tasks = all.subList(Math.max(0, all.size() - MOST_TASKS), all.size());
    Timeline timeline = new Timeline(tasks);
    tasks.stream()
        .sorted(Comparator.comparingLong(task -> task.run().startTime()))
        .collect(Collectors.groupingBy(Views.Task::executor, TreeMap::new, Collectors.toList()))
        .forEach(timeline::addExecutor);
    return Html.of(
        "<div class='card picture'><svg class=timeline viewBox='0 0 %s %s' role=img aria-label='The"
            + " tasks over time'>%s%s</svg>%s</div>",
        LABELS + WIDTH + MARGIN,
        timeline.bottom,
        timeline.axis(),
        Html.join(timeline.shapes.stream()),
        all.size() > MOST_TASKS
            ? Html.of("<p class=note>These are the last %s tasks.</p>", Units.count(MOST_TASKS))
            : Html.NOTHING);
  }

  private static long end(Views.Task task) {
    return task.run().startTime() + task.run().millis();
  }

  private void addExecutor(String executor, List<Views.Task> tasks) {
    shapes.add(Html.of("<text x=0 y=%s>%s</text>", bottom + 13, Units.shortened(executor, 12)));
    List<Long> laneEnds = new ArrayList<>();
    for (Views.Task task : tasks) {
      int lane = 0;
      while (lane < laneEnds.size() && laneEnds.get(lane) > task.run().startTime()) {
        lane++;
      }
      if (lane == laneEnds.size()) {
        laneEnds.add(0L);
      }
      laneEnds.set(lane, end(task));
      shapes.add(bar(task, bottom + lane * LANE));
    }
    bottom += laneEnds.size() * LANE + 8;
  }

  private Html bar(Views.Task task, int top) {
    String failure = task.run().failure();
    return Html.of(
        "<rect class='task %s' x=%s y=%s width=%s height=18 rx=2><title>Stage %s, partition %s:"
            + " %s%s</title></rect>",
        failure == null ? "colour" + colour(task.stage()) : "failed",
        LABELS + scaled(task.run().startTime() - start),
        top,
        Math.max(1, scaled(task.run().millis()) - 1),
        task.stage(),
        task.partition(),
        Units.duration(task.run().millis()),
        failure == null ? "" : "\n" + Units.shortened(failure, 300));
  }

  private long scaled(long millis) {
    return Math.round((double) millis * WIDTH / span);
  }

  private Html axis() {
    long power =
        (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, (double) span / MOST_TICKS))));
    long step =
        LongStream.of(power, 2 * power, 5 * power)
            .filter(size -> span / size <= MOST_TICKS)
            .findFirst()
            .orElse(10 * power);
    return Html.join(LongStream.rangeClosed(0, span / step).mapToObj(tick -> tick(tick * step)));
  }

  private Html tick(long millis) {
    long x = LABELS + scaled(millis);
    return Html.of(
        "<path class=tick d='M%s 18V%s'/><text class=faint text-anchor=middle x=%s y=12>%s</text>",
        x, bottom, x, Units.duration(millis));
  }
}
