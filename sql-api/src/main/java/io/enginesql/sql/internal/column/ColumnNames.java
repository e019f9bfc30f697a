package io.enginesql.sql.internal.column;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the names that users give to {@code col}: dots divide them, except inside backticks. */
public final class ColumnNames {
  private ColumnNames() {}

  public static ExpressionNode node(String name) {
    if (name.equals("*")) {
      return new Star(List.of(), List.of(), null);
    }
    return name.endsWith(".*")
        ? new Star(parts(name.substring(0, name.length() - 2)), List.of(), null)
        : new ColumnName(parts(name), null);
  }

  public static List<ExpressionNode> nodes(String first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).map(ColumnNames::node).toList();
  }

  public static List<String> parts(String name) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (quoted && name.startsWith("``", i)) {
        part.append('`');
        i++;
      } else if (next == '`') {
        check(quoted ? i + 1 == name.length() || name.charAt(i + 1) == '.' : part.isEmpty(), name);
        quoted = !quoted;
      } else if (next == '.' && !quoted) {
        check(i > 0 && name.charAt(i - 1) != '.' && i + 1 < name.length(), name);
        parts.add(part.toString());
        part.setLength(0);
      } else {
        part.append(next);
      }
    }
    check(!quoted, name);
    parts.add(part.toString());
    return parts;
  }

  private static void check(boolean wellFormed, String name) {
    if (!wellFormed) {
      throw new AnalysisException(
          "INVALID_ATTRIBUTE_NAME_SYNTAX",
          "'"
              + name
              + "' is no column name. Put a part that has dots in backticks, and double a backtick"
              + " inside it.");
    }
  }
}
