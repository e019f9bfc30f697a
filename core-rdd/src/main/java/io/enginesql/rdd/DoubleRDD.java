package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.util.StatCounter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** An RDD of numbers, with statistics. */
public class DoubleRDD extends JavaRDDLike<Double, DoubleRDD> {
  private static final long serialVersionUID = 1L;

  DoubleRDD(EngineContext context, Node<Double> node) {
    super(context, node);
  }

  @Override
  final DoubleRDD wrap(Node<Double> node) {
    return new DoubleRDD(context(), node);
  }

  /** The same data, with the methods for numbers. */
  public static DoubleRDD fromRDD(RDD<Double> rdd) {
    return new DoubleRDD(rdd.context(), Internals.node(rdd));
  }

  /** The same data as a plain RDD. */
  public static RDD<Double> toRDD(DoubleRDD rdd) {
    return rdd.rdd();
  }

  /** The same as {@link #rdd()}. */
  public RDD<Double> srdd() {
    return rdd();
  }

  /** The count, mean, variance and extremes, from one job. */
  public StatCounter stats() {
    return aggregate(new StatCounter(), (stats, value) -> stats.merge(value), StatCounter::merge);
  }

  public Double sum() {
    return fold(0.0, Double::sum);
  }

  public Double min() {
    return min(Comparator.naturalOrder());
  }

  public Double max() {
    return max(Comparator.naturalOrder());
  }

  public Double mean() {
    return stats().mean();
  }

  /** The variance of the population, which divides by the count. */
  public Double variance() {
    return stats().variance();
  }

  /** The standard deviation of the population. */
  public Double stdev() {
    return stats().stdev();
  }

  public Double popVariance() {
    return stats().popVariance();
  }

  public Double popStdev() {
    return stats().popStdev();
  }

  /** The variance of a sample, which divides by one less than the count. */
  public Double sampleVariance() {
    return stats().sampleVariance();
  }

  /** The root of {@link #sampleVariance()}. */
  public Double sampleStdev() {
    return stats().sampleStdev();
  }

  /** The bounds and counts of equally wide buckets between the least and the greatest value. */
  public Tuple2<double[], long[]> histogram(int bucketCount) {
    if (bucketCount < 1) {
      throw new IllegalArgumentException("A histogram needs at least one bucket.");
    }
    StatCounter stats = stats();
    double span = stats.max() - stats.min();
    if (!Double.isFinite(span)) {
      throw new UnsupportedOperationException(
          "Cannot choose buckets for an RDD that is empty or holds NaN or an infinity.");
    }
    double[] bounds = new double[span == 0 ? 2 : bucketCount + 1];
    Arrays.setAll(bounds, i -> stats.min() + i * span / bucketCount);
    bounds[bounds.length - 1] = stats.max();
    return new Tuple2<>(bounds, histogram(bounds));
  }

  /** The same as {@link #histogram(double[])}: the flag has no effect. */
  public long[] histogram(Double[] buckets, boolean evenBuckets) {
    return histogram(Arrays.stream(buckets).mapToDouble(Double::doubleValue).toArray());
  }

  /** Counts values between ascending bounds. Only the last bucket includes its upper bound. */
  public long[] histogram(double[] buckets) {
    // Adding zero turns -0.0 into 0.0, which a binary search would tell apart.
    double[] bounds = Arrays.stream(buckets).map(bound -> bound + 0.0).toArray();
    if (bounds.length < 2
        || !IntStream.range(1, bounds.length).allMatch(i -> bounds[i - 1] <= bounds[i])) {
      throw new IllegalArgumentException(
          "A histogram needs two or more bounds in ascending order.");
    }
    return aggregate(
        new long[bounds.length - 1],
        (counts, value) -> {
          int found = Arrays.binarySearch(bounds, value + 0.0);
          int bucket = found >= 0 ? Math.min(found, counts.length - 1) : -found - 2;
          if (bucket >= 0 && bucket < counts.length) {
            counts[bucket]++;
          }
          return counts;
        },
        (counts, more) -> {
          Arrays.setAll(counts, i -> counts[i] + more[i]);
          return counts;
        });
  }
}
