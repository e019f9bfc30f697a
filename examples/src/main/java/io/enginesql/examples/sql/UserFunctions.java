package io.enginesql.examples.sql;

import io.enginesql.sql.Encoder;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.sql.functions;
import io.enginesql.types.DataTypes;

/** Calls a scalar function and an aggregate, both written in Java, from SQL. */
public final class UserFunctions {
  /** The state of {@link HarmonicMean}. */
  public record Sums(long count, double inverses) {}

  /** The right average of speeds over equal distances. */
  static final class HarmonicMean extends Aggregator<Double, Sums, Double> {
    private static final long serialVersionUID = 1;

    @Override
    public Sums zero() {
      return new Sums(0, 0);
    }

    @Override
    public Sums reduce(Sums sums, Double value) {
      return merge(sums, new Sums(1, 1 / value));
    }

    @Override
    public Sums merge(Sums first, Sums second) {
      return new Sums(first.count + second.count, first.inverses + second.inverses);
    }

    @Override
    public Double finish(Sums sums) {
      return sums.count / sums.inverses;
    }

    @Override
    public Encoder<Sums> bufferEncoder() {
      return Encoders.record(Sums.class);
    }

    @Override
    public Encoder<Double> outputEncoder() {
      return Encoders.DOUBLE();
    }
  }

  private UserFunctions() {}

  public static void main(String[] args) {
    try (EngineSession session = EngineSession.builder().create()) {
      session.udf().register("to_kmh", (Integer knots) -> knots * 1.852, DataTypes.DoubleType);
      session
          .udf()
          .register("harmonic_mean", functions.udaf(new HarmonicMean(), Encoders.DOUBLE()));
      System.out.println(
          session
              .sql(
                  "SELECT round(harmonic_mean(to_kmh(knots)), 2) FROM VALUES 10, 30 AS legs(knots)")
              .head());
    }
  }
}
