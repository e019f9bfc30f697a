package io.enginesql.ui;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Whatever is put into a template is escaped, unless it is markup itself. */
record Html(String markup) {
  static Html of(String template, Object... values) {
    return new Html(
        template.formatted(
            Stream.of(values)
                .map(
                    value ->
                        value instanceof Html html
                            ? html.markup
                            : HtmlEscapers.htmlEscaper().escape(value.toString()))
                .toArray()));
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining()));
  }

  static Html table(List<String> headings, Stream<List<?>> rows) {
    return of(
        "<table><tr>%s</tr>%s</table>",
        join(headings.stream().map(heading -> of("<th>%s</th>", heading))),
        join(
            rows.map(
                row ->
                    of("<tr>%s</tr>", join(row.stream().map(cell -> of("<td>%s</td>", cell)))))));
  }
}
