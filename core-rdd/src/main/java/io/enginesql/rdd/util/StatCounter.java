package io.enginesql.rdd.util;

import java.io.Serializable;
import java.util.Locale;

/** The count, mean, variance and extremes of a series, updated in a numerically stable way. */
public class StatCounter implements Serializable {
  private static final long serialVersionUID = 1L;

  private long count;
  private double mean;
  private double squaredDeviations;
  private double max = Double.NEGATIVE_INFINITY;
  private double min = Double.POSITIVE_INFINITY;

  /** Adds a value to this counter, and returns it. */
  public StatCounter merge(double value) {
    double delta = value - mean;
    count++;
    mean += delta / count;
    squaredDeviations += delta * (value - mean);
    max = Math.max(max, value);
    min = Math.min(min, value);
    return this;
  }

  /** Adds the other's series to this counter, and returns it. */
  public StatCounter merge(StatCounter other) {
    if (other.count == 0) {
      return this;
    }
    long total = count + other.count;
    double delta = other.mean - mean;
    squaredDeviations +=
        other.squaredDeviations + (count == 0 ? 0 : delta * delta * count * other.count / total);
    // Stepping from the mean of much the larger side loses the fewest digits.
    if (other.count * 10 < count) {
      mean += delta * other.count / total;
    } else if (count * 10 < other.count || count == 0) {
      mean = count == 0 ? other.mean : other.mean - delta * count / total;
    } else {
      mean = (mean * count + other.mean * other.count) / total;
    }
    count = total;
    max = Math.max(max, other.max);
    min = Math.min(min, other.min);
    return this;
  }

  public StatCounter copy() {
    return new StatCounter().merge(this);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  public double sum() {
    return count * mean;
  }

  public double max() {
    return max;
  }

  public double min() {
    return min;
  }

  /** The same as {@link #popVariance()}. */
  public double variance() {
    return popVariance();
  }

  /** Divides by the count; NaN without values. */
  public double popVariance() {
    return count == 0 ? Double.NaN : squaredDeviations / count;
  }

  /** Divides by one less than the count; NaN with fewer than two values. */
  public double sampleVariance() {
    return count <= 1 ? Double.NaN : squaredDeviations / (count - 1);
  }

  /** The same as {@link #popStdev()}. */
  public double stdev() {
    return popStdev();
  }

  public double popStdev() {
    return Math.sqrt(popVariance());
  }

  public double sampleStdev() {
    return Math.sqrt(sampleVariance());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "(count: %d, mean: %f, stdev: %f, max: %f, min: %f)",
        count,
        mean,
        stdev(),
        max,
        min);
  }
}
