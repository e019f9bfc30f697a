package com.example;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.base.Objects;
import io.enginesql.core.AnalysisException;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.EngineSession;
import java.util.List;
import org.antlr.v4.runtime.RuntimeMetaData;

/** Prints the application's own Guava, Jackson and ANTLR, and what the engine does beside them. */
public final class OwnLibraries {
  /** A row as an object. */
  public record Sale(String product, long quantity) {}

  private OwnLibraries() {}

  public static void main(String[] arguments) {
    // Guava has since removed this method.
    System.out.println(Objects.toStringHelper("Guava"));
    System.out.println("Jackson " + new JsonFactory().version());
    System.out.println("ANTLR " + RuntimeMetaData.getRuntimeVersion());

    try (EngineSession session = EngineSession.builder().getOrCreate()) {
      Dataset<Sale> sales =
          session.createDataset(
              List.of(new Sale("lamp", 2), new Sale("lamp", 3), new Sale("kettle", 1)),
              Encoders.record(Sale.class));
      for (String format : List.of("csv", "json", "parquet")) {
        sales.write().format(format).mode("overwrite").save(format);
        session.read().schema(sales.schema()).format(format).load(format).createTempView(format);
      }
      String query =
          """
          SELECT product, sum(quantity), get_json_object('{"a":7}', '$.a'), soundex(product)
          FROM csv JOIN json USING (product, quantity)
          WHERE quantity > (SELECT min(quantity) FROM parquet WHERE parquet.product = csv.product)
          GROUP BY product
          """;
      System.out.println(session.sql(query).collectAsList());
      try {
        session.sql("SELECT 1 +");
      } catch (AnalysisException e) {
        System.out.println(e.getCondition());
      }
    }
  }
}
