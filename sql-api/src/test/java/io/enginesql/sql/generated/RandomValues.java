package io.enginesql.sql.generated;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Generates expressions over the columns in sight. */
final class RandomValues {
  /** A column, or any other expression, and what it gives. */
  record Value(String sql, Kind kind) {}

  private static final Pattern HOLE = Pattern.compile("#(\\w)");

  private final Choices choices;
  private final List<Value> columns;

  RandomValues(Choices choices, List<Value> columns) {
    this.choices = choices;
    this.columns = columns;
  }

  /** Mostly a kind that some column has. */
  Kind kind() {
    return choices.oneIn(4) ? choices.of(List.of(Kind.values())) : choices.of(columns).kind();
  }

  Value any(int depth) {
    Kind kind = kind();
    return new Value(of(kind, depth), kind);
  }

  String of(Kind kind, int depth) {
    int shape = depth == 0 ? 0 : choices.below(6);
    if (shape > 1) {
      return fill(choices.of(shape == 5 ? kind.conditionals() : kind.templates()), depth - 1);
    }
    List<Value> fitting = columns.stream().filter(column -> column.kind() == kind).toList();
    if (!fitting.isEmpty() && !choices.oneIn(6)) {
      return choices.of(fitting).sql();
    }
    return choices.oneIn(10) ? "CAST(NULL AS " + kind.type + ")" : choices.of(kind.literals());
  }

  String aggregate(Kind kind) {
    String call = choices.of(kind.aggregates());
    boolean plain = call.indexOf('(') == call.lastIndexOf('(');
    return fill(plain && choices.oneIn(6) ? call + " FILTER (WHERE #b)" : call, 1);
  }

  /** A window call. One that depends on the order of rows is ordered by all columns. */
  Value window() {
    String partition = choices.oneIn(2) ? "PARTITION BY " + choices.of(columns).sql() : "";
    String key = choices.of(columns).sql() + direction();
    Kind kind = kind();
    String aggregate =
        choices.of(
            kind.aggregates().stream()
                .filter(call -> call.matches("\\w+\\((#\\w|\\*)\\)"))
                .toList());
    String total = " OVER (" + partition + " ORDER BY " + totalOrder();
    String byKey = " OVER (" + partition + " ORDER BY " + key;
    String value = "#" + kind.letter;
    String nulls = choices.of("", " IGNORE NULLS");
    return switch (choices.below(8)) {
      case 0 -> call(aggregate + " OVER (" + partition + ")", kind);
      case 1 -> call(choices.of("rank()", "dense_rank()") + byKey + ")", Kind.INTEGER);
      case 2 -> call(choices.of("row_number()", "ntile(3)") + total + ")", Kind.INTEGER);
      case 3 ->
          call(
              "rint(64 * " + choices.of("cume_dist()", "percent_rank()") + byKey + "))",
              Kind.DOUBLE);
      case 4 ->
          call(
              choices.of("lag(", "lead(") + value + choices.of(")", ", 2)") + nulls + total + ")",
              kind);
      case 5 ->
          call(
              choices.of(
                      aggregate,
                      "first(" + value + ")" + nulls,
                      "last(" + value + ")" + nulls,
                      "nth_value(" + value + ", 2)" + nulls)
                  + total
                  + frame("ROWS"),
              kind);
      case 6 -> call(aggregate + " OVER (ORDER BY (#i + 0L)" + direction() + frame("RANGE"), kind);
      default -> call(aggregate + byKey + ")", kind);
    };
  }

  String totalOrder() {
    return columns.stream()
        .map(column -> column.sql() + direction())
        .collect(Collectors.joining(", "));
  }

  private String direction() {
    return choices.of("", " DESC", " NULLS LAST", " DESC NULLS FIRST");
  }

  private String frame(String unit) {
    return " %s BETWEEN %s AND %s)"
        .formatted(
            unit,
            choices.of("UNBOUNDED PRECEDING", "2 PRECEDING", "CURRENT ROW"),
            choices.of("CURRENT ROW", "1 FOLLOWING", "UNBOUNDED FOLLOWING"));
  }

  private Value call(String template, Kind kind) {
    return new Value(fill(template, 0), kind);
  }

  private String fill(String template, int depth) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(of(Kind.of(hole.group(1).charAt(0)), depth)));
  }
}
