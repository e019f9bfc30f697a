package io.enginesql.ui.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws stages as boxes of steps, each to the right of those whose shuffles it reads. */
final class StageGraph {
  private static final int MOST_STAGES = 100;
  private static final int MOST_STEPS = 12;
  private static final int LONGEST_STEP = 26;
  private static final int WIDTH = 200;
  private static final int COLUMN_GAP = 76;
  private static final int ROW_GAP = 16;
  private static final int HEAD = 48;
  private static final int LINE = 18;

  private final String root;
  private final Map<Integer, Box> boxes = new LinkedHashMap<>();

  /** For each column, where its next box may start. */
  private final Map<Integer, Integer> bottoms = new HashMap<>();

  private record Box(Views.Stage stage, List<String> steps, boolean earlier, int column, int top) {
    int left() {
      return 1 + column * (WIDTH + COLUMN_GAP);
    }

    int height() {
      return HEAD + steps.size() * LINE + 10;
    }
  }

  private StageGraph(String root) {
    this.root = root;
  }

  static Html of(Views.Work work, String root) {
    StageGraph graph = new StageGraph(root);
    Set<Views.Stage> earlier = Set.copyOf(work.earlierStages());
    Stream.concat(work.earlierStages().stream(), work.stages().stream())
        .limit(MOST_STAGES)
        .forEach(stage -> graph.place(stage, earlier.contains(stage)));
    boolean all = earlier.size() + work.stages().size() <= MOST_STAGES;
    return Html.of(
        "<div class='card picture'>%s%s</div>",
        graph.draw(),
        all
            ? Html.NOTHING
            : Html.of("<p class=note>These are the first %s stages.</p>", MOST_STAGES));
  }

  private List<Box> inputs(Views.Stage stage) {
    return stage.inputs().stream().map(boxes::get).filter(Objects::nonNull).toList();
  }

  private void place(Views.Stage stage, boolean earlier) {
    List<Box> inputs = inputs(stage);
    int column = inputs.stream().mapToInt(input -> input.column + 1).max().orElse(0);
    // Level with its last input, so that most arrows run straight and cross no box.
    int level = inputs.stream().mapToInt(Box::top).max().orElse(1);
    Box box =
        new Box(
            stage, steps(stage), earlier, column, Math.max(level, bottoms.getOrDefault(column, 1)));
    boxes.put(stage.id(), box);
    bottoms.put(column, box.top + box.height() + ROW_GAP);
  }

  private static List<String> steps(Views.Stage stage) {
    List<String> steps = stage.steps();
    return steps.size() <= MOST_STEPS
        ? steps
        : Stream.concat(
                steps.stream().limit(MOST_STEPS - 1),
                Stream.of("and " + (steps.size() - MOST_STEPS + 1) + " more"))
            .toList();
  }

  private Html draw() {
    return Html.of(
        """
        <svg class=stages width=%s height=%s role=img aria-label='The stages and their shuffles'>
        <marker id=arrow markerWidth=8 markerHeight=8 refX=7 refY=4 orient=auto><path d='M0 1L7 4L0 7z'/></marker>
        %s%s</svg>""",
        boxes.values().stream().mapToInt(box -> box.left() + WIDTH + 1).max().orElse(0),
        boxes.values().stream().mapToInt(box -> box.top + box.height() + 1).max().orElse(0),
        Html.join(
            boxes.values().stream()
                .flatMap(box -> inputs(box.stage).stream().map(input -> arrow(input, box)))),
        Html.join(boxes.values().stream().map(this::draw)));
  }

  private static Html arrow(Box from, Box to) {
    int start = from.left() + WIDTH;
    int bend = to.left() - COLUMN_GAP;
    int startY = from.top + HEAD / 2;
    int endY = to.top + HEAD / 2;
    int middle = bend + COLUMN_GAP / 2;
    return Html.of(
        "<path class=shuffle d='M%s %sH%sC%s %s %s %s %s %s' marker-end='url(#arrow)'/><text class=faint x=%s y=%s>%s</text>",
        start,
        startY,
        bend,
        middle,
        startY,
        middle,
        endY,
        to.left(),
        endY,
        start + 6,
        startY - 7,
        Units.bytes(from.stage.shuffleBytesWritten()));
  }

  private Html draw(Box box) {
    Views.Stage stage = box.stage;
    return Html.of(
        """
        <a href='%s/jobs/%s'><g class='stage %s %s' transform='translate(%s %s)'>
        <rect class=frame width=%s height=%s rx=6 /><circle class=colour%s cx=17 cy=17 r=5 />
        <text class=name x=28 y=21>Stage %s%s</text><text class=faint x=12 y=39>%s, %s</text>%s</g></a>""",
        root,
        stage.job(),
        stage.run().status().name().toLowerCase(Locale.ROOT),
        box.earlier ? "earlier" : "",
        box.left(),
        box.top,
        WIDTH,
        box.height(),
        Timeline.colour(stage.id()),
        stage.id(),
        box.earlier ? ", of job " + stage.job() : "",
        Units.count(stage.tasks(), "task"),
        Units.duration(stage.run().millis()),
        Html.join(
            IntStream.range(0, box.steps.size())
                .mapToObj(index -> step(box.steps.get(index), index))));
  }

  private static Html step(String step, int index) {
    return Html.of(
        "<text x=12 y=%s>%s<title>%s</title></text>",
        HEAD + 12 + index * LINE, Units.shortened(step, LONGEST_STEP), step);
  }
}
