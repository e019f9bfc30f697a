package io.enginesql.ui.internal;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Whatever is put into a template is escaped, unless it is markup itself. */
record Html(String markup) {
  static final Html NOTHING = new Html("");

  /** A column of a table with a row for each T. */
  record Column<T>(String heading, String style, Function<T, Object> cell) {
    static <T> Column<T> text(String heading, Function<T, Object> cell) {
      return new Column<>(heading, "text", cell);
    }

    static <T> Column<T> brief(String heading, Function<T, Object> cell) {
      return new Column<>(heading, "brief", cell);
    }

    static <T> Column<T> number(String heading, Function<T, Object> cell) {
      return new Column<>(heading, "number", cell);
    }
  }

  static Html of(String template, Object... values) {
    return new Html(template.formatted(Stream.of(values).map(Html::escaped).toArray()));
  }

  private static String escaped(Object value) {
    return value instanceof Html html
        ? html.markup
        : HtmlEscapers.htmlEscaper().escape(value.toString());
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining()));
  }

  static <T> Html table(List<T> rows, String ifEmpty, List<Column<T>> columns) {
    if (rows.isEmpty()) {
      return of("<p class='card empty'>%s</p>", ifEmpty);
    }
    return of(
        "<div class=card><table><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div>",
        join(
            columns.stream()
                .map(column -> of("<th class=%s>%s</th>", column.style, column.heading))),
        join(rows.stream().map(row -> of("<tr>%s</tr>", cells(row, columns)))));
  }

  private static <T> Html cells(T row, List<Column<T>> columns) {
    return join(
        columns.stream()
            .map(column -> of("<td class=%s>%s</td>", column.style, column.cell.apply(row))));
  }
}
