package io.enginesql.ui.internal;

import io.enginesql.rdd.internal.backend.Figures;
import java.util.List;
import java.util.Objects;

/** Draws a plan as nested lists, which the style sheet lays out as a tree of boxes. */
final class PlanPicture {
  private static final int LONGEST_DETAIL = 200;

  private PlanPicture() {}

  static Html of(List<Views.Operator> plan) {
    long totalNanos =
        plan.stream()
            .map(Views.Operator::figures)
            .filter(Objects::nonNull)
            .mapToLong(Figures::nanos)
            .sum();
    // No recursion, as a plan can be thousands of operators deep.
    StringBuilder markup = new StringBuilder("<div class='card plan'>");
    int open = 0;
    for (Views.Operator operator : plan) {
      int depth = Math.max(0, Math.min(open, operator.depth()));
      markup.append(depth == open ? "<ul>" : "</li></ul>".repeat(open - depth - 1) + "</li>");
      markup.append("<li>").append(box(operator, totalNanos).markup());
      open = depth + 1;
    }
    return new Html(markup + "</li></ul>".repeat(open) + "</div>");
  }

  private static Html box(Views.Operator operator, long totalNanos) {
    // An operator's name is its first word.
    int end = (operator.text() + " ").indexOf(' ');
    return Html.of(
        "<div class='operator %s'><div class=what title='%s'><b>%s</b>"
            + " <code>%s</code></div>%s</div>",
        operator.expectedRows() == null ? "heading" : "",
        operator.text(),
        operator.text().substring(0, end),
        Units.shortened(operator.text().substring(end).strip(), LONGEST_DETAIL),
        figures(operator, totalNanos));
  }

  private static Html figures(Views.Operator operator, long totalNanos) {
    Figures figures = operator.figures();
    Long expected = operator.expectedRows();
    if (expected == null) {
      return Html.NOTHING;
    }
    if (figures == null) {
      return Html.of("<dl>%s</dl>", figure("expected rows", Units.count(expected)));
    }
    return Html.of(
        "<dl title='Expected: %s'>%s%s%s%s%s</dl><progress max=1000 value=%s aria-label='Share of"
            + " the time'></progress>",
        Units.count(expected, "row"),
        figure("rows", Units.count(figures.rows())),
        figure("time", Units.nanos(figures.nanos())),
        figure("memory", Units.bytes(figures.peakBytes())),
        Html.of(
            "<div class='%s'><dt>spilled</dt><dd>%s</dd></div>",
            figures.spilledBytes() > 0 ? "spilled" : "", Units.bytes(figures.spilledBytes())),
        figure("shuffled", Units.bytes(figures.shuffledBytes())),
        Math.round(1000.0 * figures.nanos() / Math.max(1, totalNanos)));
  }

  private static Html figure(String name, String value) {
    return Html.of("<div><dt>%s</dt><dd>%s</dd></div>", name, value);
  }
}
