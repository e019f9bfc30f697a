package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/** Random samples. Each is a function of its seed and of how the input is partitioned. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public final class Sampling {
  /** Up to this fraction, drawing the gaps between chosen elements is cheaper than a draw each. */
  private static final double LARGEST_GAP_FRACTION = 0.4;

  private static final double SMALLEST_DRAW = 5e-11;
  private static final double ROUNDING = 1e-6;

  private Sampling() {}

  /** Some elements chosen evenly from a partition, and how many it has in all. */
  public record Reservoir<T>(List<T> chosen, long population) implements Serializable {}

  public static <T> Node<T> sample(Node<T> input, boolean replace, double fraction, long seed) {
    checkFraction(fraction, replace);
    long[] seeds = new Random(seed).longs(input.partitionCount()).toArray();
    return StepNode.of(
        input,
        "sample",
        true,
        (elements, partition, task) -> {
          Random random = new XorShiftRandom(seeds[partition]);
          if (replace) {
            return Iterators.flatMap(elements, element -> copies(element, fraction, random));
          }
          if (fraction > 0 && fraction <= LARGEST_GAP_FRACTION) {
            return skipGaps(elements, fraction, random);
          }
          return Iterators.filter(
              elements, element -> fraction > 0 && random.nextDouble() <= fraction);
        });
  }

  private static void checkFraction(double fraction, boolean replace) {
    if (!(fraction >= 0 && fraction <= (replace ? Integer.MAX_VALUE : 1 + ROUNDING))) {
      throw new IllegalArgumentException(
          "A sample's fraction must be at least 0, and at most 1 without replacement, not "
              + fraction
              + ".");
    }
  }

  private static <T> Iterator<T> skipGaps(Iterator<T> elements, double fraction, Random random) {
    double logMiss = Math.log1p(-fraction);
    LongSupplier nextGap =
        () -> (long) (Math.log(Math.max(random.nextDouble(), SMALLEST_DRAW)) / logMiss);
    long[] gap = {nextGap.getAsLong()};
    return Iterators.filter(
        elements,
        element -> {
          if (gap[0]-- > 0) {
            return false;
          }
          gap[0] = nextGap.getAsLong();
          return true;
        });
  }

  /** A Poisson-distributed number of copies: the arrivals within {@code mean} units of time. */
  private static <T> Iterator<T> copies(T element, double mean, Random random) {
    int count = 0;
    double time = -Math.log1p(-random.nextDouble());
    while (time < mean) {
      count++;
      time -= Math.log1p(-random.nextDouble());
    }
    return Collections.nCopies(count, element).iterator();
  }

  public static <K, V> Node<Tuple2<K, V>> byKey(
      Node<Tuple2<K, V>> input, boolean replace, Map<K, Double> fractions, long seed) {
    fractions.values().forEach(fraction -> checkFraction(fraction, replace));
    Closure<Map<K, Double>> own = Closure.of(new HashMap<>(fractions));
    return StepNode.of(
        input,
        "sampleByKey",
        true,
        (pairs, partition, task) -> {
          Random random = new XorShiftRandom(seed + partition);
          Map<K, Double> byKey = own.copyFor(task);
          return Iterators.flatMap(
              pairs,
              pair -> {
                Double fraction = byKey.get(pair._1());
                if (fraction == null) {
                  throw new NoSuchElementException("No fraction is given for the key " + pair._1());
                }
                return replace
                    ? copies(pair, fraction, random)
                    : Collections.nCopies(random.nextDouble() < fraction ? 1 : 0, pair).iterator();
              });
        });
  }

  /** Disjoint parts that together hold every element, sized in proportion to the weights. */
  public static <T> List<Node<T>> split(Node<T> input, double[] weights, long seed) {
    double total = Arrays.stream(weights).sum();
    if (Arrays.stream(weights).anyMatch(weight -> weight < 0) || !(total > 0)) {
      throw new IllegalArgumentException(
          "Weights cannot be negative or all zero: " + Arrays.toString(weights));
    }
    List<Node<T>> parts = new ArrayList<>();
    double reached = 0;
    for (double weight : weights) {
      double from = reached;
      double to = parts.size() == weights.length - 1 ? 1 : from + weight / total;
      parts.add(
          StepNode.of(
              input,
              "randomSplit",
              true,
              (elements, partition, task) -> {
                Random random = new XorShiftRandom(seed + partition);
                return Iterators.filter(
                    elements,
                    element -> {
                      double draw = random.nextDouble();
                      return draw >= from && draw < to;
                    });
              }));
      reached = to;
    }
    return parts;
  }

  public static <T> Reservoir<T> reservoir(Iterator<T> elements, int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<T> chosen = new ArrayList<>();
    long[] seen = {0};
    elements.forEachRemaining(
        element -> {
          long place = seen[0]++ < size ? -1 : (long) (random.nextDouble() * seen[0]);
          if (place < 0) {
            chosen.add(element);
          } else if (place < size) {
            chosen.set((int) place, element);
          }
        });
    return new Reservoir<>(chosen, seen[0]);
  }
}
