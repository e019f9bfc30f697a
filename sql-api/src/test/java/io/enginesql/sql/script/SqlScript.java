package io.enginesql.sql.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file of SQL tests. Blank lines separate its cases, and a line that starts with # is a comment.
 * A case starts with a line that says its kind: {@code statement}, {@code error CONDITION}, {@code
 * query} or {@code ordered query}. Then comes the SQL, and for a query a line {@code ----}, a line
 * of names and types, and the rows.
 */
record SqlScript(Path file, List<Case> cases) {
  private static final String ANSWER_MARK = "----";

  record Case(int line, String kind, String sql, List<String> answer) {}

  static SqlScript read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Case> cases = new ArrayList<>();
    int start = 0;
    while (start < lines.size()) {
      if (lines.get(start).isEmpty() || lines.get(start).startsWith("#")) {
        start++;
        continue;
      }
      int end = start;
      while (end < lines.size() && !lines.get(end).isEmpty()) {
        end++;
      }
      List<String> body = lines.subList(start + 1, end);
      int mark = body.contains(ANSWER_MARK) ? body.indexOf(ANSWER_MARK) : body.size();
      cases.add(
          new Case(
              start + 1,
              lines.get(start),
              String.join("\n", body.subList(0, mark)),
              body.subList(Math.min(mark + 1, body.size()), body.size())));
      start = end;
    }
    return new SqlScript(file, cases);
  }
}
