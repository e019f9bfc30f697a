package io.enginesql.examples.sql;

import io.enginesql.core.Row;
import io.enginesql.core.RowFactory;
import io.enginesql.rdd.RDD;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.types.StructType;
import java.util.List;

/**
 * Turns an RDD into a DataFrame by reflection and by a declared schema, and that into an RDD again.
 */
public final class RddAndDataFrame {
  /** The components become the columns. */
  public record City(String name, int people) {}

  private RddAndDataFrame() {}

  public static void main(String[] args) {
    try (EngineSession session = EngineSession.builder().create()) {
      RDD<String[]> cells =
          session
              .sparkContext()
              .parallelize(List.of("Oslo,717000", "Bergen,291000", "Alta,21000"))
              .map(line -> line.split(",", -1));

      Dataset<Row> reflected =
          session.createDataFrame(
              cells.map(line -> new City(line[0], Integer.parseInt(line[1]))), City.class);
      Dataset<Row> declared =
          session.createDataFrame(
              cells.map(line -> RowFactory.create(line[0], Integer.valueOf(line[1]))),
              StructType.fromDDL("name STRING, people INT"));

      for (Dataset<Row> cities : List.of(reflected, declared)) {
        RDD<String> large =
            cities.where("people > 100000").javaRDD().map(row -> row.mkString(": "));
        System.out.println(large.collect());
      }
    }
  }
}
