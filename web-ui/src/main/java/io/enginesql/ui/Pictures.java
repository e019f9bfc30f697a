package io.enginesql.ui;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Draws plans and timelines. */
final class Pictures {
  private static final int WIDTH = 1000;
  private static final int LANE = 22;

  private Pictures() {}

  /** A tree of boxes from an indented plan, in which a tab sets off each operator's figures. */
  static Html plan(String text) {
    return Html.of(
        "<div class=plan>%s</div>", operators(new ArrayDeque<>(text.lines().toList()), 0));
  }

  private static Html operators(Deque<String> lines, int depth) {
    List<Html> boxes = new ArrayList<>();
    while (!lines.isEmpty() && lines.getFirst().startsWith("  ".repeat(depth))) {
      String[] parts = lines.removeFirst().strip().split("\t", 2);
      boxes.add(
          Html.of(
              "<li><div class=box>%s<small>%s</small></div>%s</li>",
              parts[0], parts.length > 1 ? parts[1] : "", operators(lines, depth + 1)));
    }
    return boxes.isEmpty() ? Html.of("") : Html.of("<ul>%s</ul>", Html.join(boxes.stream()));
  }

  /** A bar for each task, in as many lanes as tasks ran at once. */
  static Html timeline(List<Entry> tasks) {
    long start = tasks.stream().mapToLong(task -> task.number("startTime")).min().orElse(0);
    long span =
        Math.max(1, tasks.stream().mapToLong(task -> task.number("time")).max().orElse(0) - start);
    List<Long> laneEnds = new ArrayList<>();
    List<Html> bars = new ArrayList<>();
    for (Entry task :
        tasks.stream()
            .sorted(Comparator.comparingLong(task -> task.number("startTime")))
            .toList()) {
      long from = task.number("startTime");
      int lane =
          IntStream.range(0, laneEnds.size())
              .filter(index -> laneEnds.get(index) <= from)
              .findFirst()
              .orElse(laneEnds.size());
      if (lane == laneEnds.size()) {
        laneEnds.add(from);
      }
      laneEnds.set(lane, task.number("time"));
      long millis = task.number("time") - from;
      bars.add(
          Html.of(
              "<rect class='%s' x='%s' y='%s' width='%s' height='18' rx='3'><title>Stage %s, partition %s: %s ms</title></rect>",
              task.text("failure").isEmpty() ? "done" : "failed",
              (from - start) * WIDTH / span,
              lane * LANE,
              Math.max(2, millis * WIDTH / span - 1),
              task.number("stageId"),
              task.number("partition"),
              millis));
    }
    return Html.of(
        "<h2>Tasks, over %s ms</h2><svg viewBox='0 0 %s %s'>%s</svg>",
        span, WIDTH, laneEnds.size() * LANE, Html.join(bars.stream()));
  }
}
