package io.enginesql.sql.generated;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The views that generated queries read. Each has a column of every kind, named by its letter. */
final class RandomTables {
  static final List<String> NAMES = List.of("small", "plain", "skewed", "sparse", "plain", "empty");

  private RandomTables() {}

  static List<String> statements(long seed) {
    Choices choices = Choices.seeded(seed);
    return List.of(
        view("small", 3, () -> choices.oneIn(8), choices::below),
        view("plain", 14, () -> choices.oneIn(6), choices::below),
        view(
            "skewed",
            24,
            () -> choices.oneIn(20),
            bound -> choices.oneIn(4) ? choices.below(bound) : 0),
        view("sparse", 7, () -> !choices.oneIn(3), choices::below),
        "CREATE OR REPLACE TEMP VIEW empty AS SELECT * FROM small WHERE i > 1000");
  }

  private static String view(String name, int rows, BooleanSupplier isNull, IntUnaryOperator pick) {
    StringJoiner values = new StringJoiner(", ");
    for (int row = 0; row < rows; row++) {
      StringJoiner cells = new StringJoiner(", ", "(", ")");
      for (Kind kind : Kind.values()) {
        List<String> literals = kind.literals();
        String cell =
            isNull.getAsBoolean() ? "NULL" : literals.get(pick.applyAsInt(literals.size()));
        cells.add("CAST(" + cell + " AS " + kind.type + ")");
      }
      values.add(cells.toString());
    }
    String columns =
        Stream.of(Kind.values())
            .map(kind -> String.valueOf(kind.letter))
            .collect(Collectors.joining(", "));
    return "CREATE OR REPLACE TEMP VIEW %s AS SELECT * FROM VALUES %s v(%s)"
        .formatted(name, values, columns);
  }
}
