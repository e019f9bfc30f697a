package io.enginesql.planner.internal.binder.bound;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import java.util.List;

/** The binder's errors. */
public final class Errors {
  private static final int COLUMNS_TO_LIST = 10;

  private Errors() {}

  public static SqlException at(SyntaxNode node, String condition, String detail) {
    return new AnalysisException(condition, detail).at(node.position);
  }

  public static String quote(List<String> parts) {
    return "`" + String.join("`.`", parts) + "`";
  }

  public static SqlException unresolvedColumn(ColumnName name, Names names) {
    String detail = "There is no column " + quote(name.parts) + ".";
    if (names.visible().isEmpty()) {
      return at(name, "UNRESOLVED_COLUMN.WITHOUT_SUGGESTION", detail);
    }
    List<String> candidates =
        Lists.map(
            names.visible(),
            attribute ->
                name.parts.size() == 1 || attribute.qualifier().isEmpty()
                    ? attribute.name()
                    : attribute.qualifier().get(attribute.qualifier().size() - 1)
                        + "."
                        + attribute.name());
    String suggestion = Suggestions.didYouMean(String.join(".", name.parts), candidates);
    if (suggestion.isEmpty()) {
      List<String> some = candidates.subList(0, Math.min(candidates.size(), COLUMNS_TO_LIST));
      suggestion =
          " The columns are `"
              + String.join("`, `", some)
              + (some.size() < candidates.size() ? "` and more." : "`.");
    }
    return at(name, "UNRESOLVED_COLUMN.WITH_SUGGESTION", detail + suggestion);
  }

  public static String types(List<DataType> types) {
    return String.join(", ", Lists.map(types, DataType::sql));
  }
}
