package io.enginesql.bench.worker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Times a job, and prints a line of its name, its best time in milliseconds and a digest of its
 * answer.
 */
public final class Stopwatch {
  private static final int RUNS = 3;
  private static final MathContext COMPARED_DIGITS = new MathContext(7);

  private Stopwatch() {}

  /** The job gives its answer as rows of values. */
  static void time(String name, Callable<List<List<?>>> job) throws Exception {
    long best = Long.MAX_VALUE;
    List<List<?>> answer = List.of();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      answer = job.call();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(
        name + " " + best / 1e6 + " " + answer.stream().mapToLong(Stopwatch::digest).sum());
  }

  private static long digest(List<?> row) {
    return row.stream()
        .map(
            value ->
                value instanceof Double number && Double.isFinite(number)
                    ? new BigDecimal(number).round(COMPARED_DIGITS)
                    : value)
        .toList()
        .toString()
        .hashCode();
  }
}
