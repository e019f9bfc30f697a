package io.enginesql.examples.rdd;

import io.enginesql.rdd.EngineContext;
import java.util.SplittableRandom;

/** Estimates π from the share of random points in a square that fall inside a quarter circle. */
public final class MonteCarloPi {
  private static final int POINTS_PER_BATCH = 100_000;

  private MonteCarloPi() {}

  public static void main(String[] arguments) {
    int batches = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    try (EngineContext context = new EngineContext()) {
      long inside =
          context
              .range(0, batches, 1, context.defaultParallelism())
              .map(MonteCarloPi::pointsInside)
              .reduce(Long::sum);
      System.out.println(4.0 * inside / batches / POINTS_PER_BATCH);
    }
  }

  /** A seed per batch makes the answer the same on any number of cores, and after a retry. */
  private static long pointsInside(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long inside = 0;
    for (int i = 0; i < POINTS_PER_BATCH; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      if (x * x + y * y <= 1) {
        inside++;
      }
    }
    return inside;
  }
}
