package io.enginesql.sql.internal.frame;

import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.parser.internal.statement.SessionCommand;
import java.util.List;
import java.util.stream.Collectors;

/** What can be said of a query without running it. */
public record Inspection(Frame frame) {
  private static final int OUTLINED_COLUMNS = 2;

  public String explain(String mode) {
    for (SessionCommand.ExplainMode known : SessionCommand.ExplainMode.values()) {
      if (known.name().equalsIgnoreCase(mode)) {
        return frame.run().explain(known);
      }
    }
    throw new IllegalArgumentException(
        "'"
            + mode
            + "' is no mode of explain. Use simple, extended, cost, formatted, codegen or"
            + " analyze.");
  }

  public boolean isLocal() {
    return frame.query().relation().tables().stream().allMatch(MemoryTable.class::isInstance);
  }

  public List<String> files() {
    return frame.query().relation().tables().stream()
        .flatMap(table -> table.files().stream())
        .distinct()
        .toList();
  }

  /** The first columns with their types. */
  public String outline() {
    int more = frame.width() - OUTLINED_COLUMNS;
    String end = more <= 0 ? "]" : " ... " + more + (more == 1 ? " more field]" : " more fields]");
    return frame.positions().stream()
        .limit(OUTLINED_COLUMNS)
        .map(i -> frame.name(i) + ": " + frame.type(i).simpleString())
        .collect(Collectors.joining(", ", "[", end));
  }
}
