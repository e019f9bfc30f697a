package io.enginesql.sql;

import static io.enginesql.sql.functions.coalesce;
import static io.enginesql.sql.functions.col;
import static io.enginesql.sql.functions.lit;

import io.enginesql.core.Row;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Statistics of a Dataset. All but the samples run a query at once. */
public final class DataFrameStatFunctions {
  private final Dataset<Row> input;

  DataFrameStatFunctions(Dataset<Row> input) {
    this.input = input;
  }

  /** Quantiles whose ranks are off by at most a share of the rows. Nulls and NaNs do not count. */
  public double[] approxQuantile(String name, double[] probabilities, double relativeError) {
    return approxQuantile(new String[] {name}, probabilities, relativeError)[0];
  }

  /** The quantiles of several columns, from one pass. A column without values has none. */
  public double[][] approxQuantile(String[] names, double[] probabilities, double relativeError) {
    if (relativeError < 0) {
      throw new IllegalArgumentException(
          "The relative error cannot be negative, but is " + relativeError + ".");
    }
    Column accuracy = lit((int) Math.ceil(1 / relativeError));
    Row found =
        input
            .select(
                Stream.of(names)
                    .map(
                        name ->
                            functions.approx_percentile(
                                functions.nanvl(number(name), lit(null)),
                                lit(probabilities),
                                accuracy))
                    .toArray(Column[]::new))
            .head();
    return IntStream.range(0, names.length)
        .mapToObj(
            i ->
                Objects.requireNonNullElse(found.<Double>getList(i), List.<Double>of()).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The sample covariance. As in Spark, null counts as 0. */
  public double cov(String first, String second) {
    return single(functions.covar_samp(orZero(first), orZero(second)), 0);
  }

  /** Pearson's correlation, or NaN if a column is constant. As in Spark, null counts as 0. */
  public double corr(String first, String second) {
    Column spread =
        functions.stddev_pop(orZero(first)).multiply(functions.stddev_pop(orZero(second)));
    return single(
        functions.when(spread.gt(0), functions.corr(orZero(first), orZero(second))), Double.NaN);
  }

  /** The only method is "pearson". */
  public double corr(String first, String second, String method) {
    if (!method.equals("pearson")) {
      throw new IllegalArgumentException(
          "The only method of correlation is 'pearson', not '" + method + "'.");
    }
    return corr(first, second);
  }

  /**
   * How often each pair of values occurs: a row for each value of the first column, and a column
   * for each of the second.
   */
  public Dataset<Row> crosstab(String first, String second) {
    return input
        .groupBy(text(first).as(first + "_" + second))
        .pivot(functions.replace(text(second), lit("`")))
        .count()
        .na()
        .fill(0);
  }

  /** The values that may be in more than one row in a hundred. */
  public Dataset<Row> freqItems(String[] names) {
    return freqItems(names, 0.01);
  }

  /**
   * For each column an array with all values that are in more than a share of the rows, and perhaps
   * others.
   */
  public Dataset<Row> freqItems(String[] names, double support) {
    if (!(support >= 1e-4 && support <= 1)) {
      throw new IllegalArgumentException(
          "The support must be from 0.0001 to 1, but is " + support + ".");
    }
    return Stream.of(names)
        .map(
            name ->
                input
                    .groupBy(col(name).as("item"))
                    .count()
                    .orderBy(col("count").desc())
                    .limit((int) (1 / support))
                    .agg(
                        functions
                            .collect_list(functions.struct("item"))
                            .getField("item")
                            .as(name + "_freqItems")))
        .reduce(Dataset::crossJoin)
        .orElseGet(() -> input.sparkSession().emptyDataFrame());
  }

  /** Keeps each row with the probability for its value in the column; none for other values. */
  public <T> Dataset<Row> sampleBy(String name, Map<T, Double> fractions, long seed) {
    return sampleBy(col(name), fractions, seed);
  }

  /** Keeps each row with the probability of its stratum, which is 0 unless it is given. */
  public <T> Dataset<Row> sampleBy(Column stratum, Map<T, Double> fractions, long seed) {
    Column fraction = functions.when(lit(false), 0.0);
    for (Map.Entry<T, Double> entry : fractions.entrySet()) {
      if (!(entry.getValue() >= 0 && entry.getValue() <= 1)) {
        throw new IllegalArgumentException(
            "Fractions must be from 0 to 1, but are " + fractions + ".");
      }
      fraction = fraction.when(stratum.eqNullSafe(entry.getKey()), entry.getValue());
    }
    return input.filter(functions.rand(seed).lt(fraction.otherwise(0.0)));
  }

  private Column number(String name) {
    DataType type = input.select(name).schema().apply(0).dataType();
    if (!type.kind().isNumeric()) {
      throw new IllegalArgumentException("`" + name + "` is " + type.sql() + ", not a number.");
    }
    return col(name).cast(DataTypes.DoubleType);
  }

  private Column orZero(String name) {
    return coalesce(number(name), lit(0.0));
  }

  private static Column text(String name) {
    return coalesce(col(name).cast(DataTypes.StringType), lit("null"));
  }

  private double single(Column aggregate, double ifNull) {
    return input.select(coalesce(aggregate, lit(ifNull))).head().getDouble(0);
  }
}
