package io.enginesql.examples.sql;

import io.enginesql.rdd.Tuple2;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.EngineSession;
import java.util.List;
import java.util.Optional;

/** Works with a Dataset of nested records. */
public final class RecordDataset {
  /** Stored by its name. */
  public enum Status {
    OPEN,
    PAID
  }

  /** Stored as a struct. */
  public record Line(String item, int cents) {}

  /** One row. */
  public record Invoice(Status status, List<Line> lines, Optional<String> note) {}

  private RecordDataset() {}

  public static void main(String[] args) {
    try (EngineSession session = EngineSession.builder().create()) {
      Dataset<Invoice> invoices =
          session.createDataset(
              List.of(
                  new Invoice(
                      Status.PAID,
                      List.of(new Line("tea", 300), new Line("bun", 250)),
                      Optional.empty()),
                  new Invoice(Status.PAID, List.of(new Line("tea", 350)), Optional.of("large")),
                  new Invoice(Status.OPEN, List.of(new Line("pie", 900)), Optional.empty())),
              Encoders.record(Invoice.class));

      Dataset<Line> totals =
          invoices
              .filter(invoice -> invoice.status() == Status.PAID)
              .flatMap(invoice -> invoice.lines().iterator(), Encoders.record(Line.class))
              .groupByKey(Line::item, Encoders.STRING())
              .reduceGroups(
                  (first, second) -> new Line(first.item(), first.cents() + second.cents()))
              .map(Tuple2::_2, Encoders.record(Line.class));
      System.out.println(totals.orderBy("item").collectAsList());
    }
  }
}
