package io.enginesql.sql.function;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.Row;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.sql.EngineSession;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;
import java.util.stream.Stream;

/** The examples of the built-in functions, which the tests derive their calls from. */
final class Examples {
  private Examples() {}

  static Stream<FunctionDeclaration> all() {
    return FunctionRegistry.byGroup().values().stream().flatMap(List::stream);
  }

  static boolean isQuery(FunctionDeclaration function) {
    return function.example().startsWith("SELECT ");
  }

  static String query(FunctionDeclaration function) {
    return isQuery(function) ? function.example() : "SELECT " + function.example();
  }

  /** The one value of a query, as an example's result shows it. */
  static String answer(EngineSession session, String query) {
    List<Row> rows =
        session
            .sql("SELECT CAST(answer AS STRING) FROM (" + query + ") result(answer)")
            .collectAsList();
    assertThat(rows).as(query).hasSize(1);
    return rows.get(0).isNullAt(0) ? "NULL" : rows.get(0).getString(0);
  }
}
