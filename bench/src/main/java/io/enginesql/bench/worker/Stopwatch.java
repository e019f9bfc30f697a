package io.enginesql.bench.worker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Times a job, and prints a line of its name, its best time in milliseconds and a digest of its
 * answer.
 */
public final class Stopwatch {
  private static final int RUNS =
      Integer.parseInt(System.getenv().getOrDefault("ENGINE_BENCH_RUNS", "3"));
  private static final MathContext COMPARED_DIGITS = new MathContext(7);

  private Stopwatch() {}

  /** The job gives its answer as rows of values. */
  static void time(String name, Callable<List<List<?>>> job) throws Exception {
    AtomicReference<List<List<?>>> answer = new AtomicReference<>(List.of());
    time(name, () -> {}, () -> answer.set(job.call()), answer::get);
  }

  /** Some work that may fail. */
  interface Step {
    void run() throws Exception;
  }

  /** Times the job alone: not what prepares each run, nor what finds the answer after the last. */
  static void time(String name, Step preparation, Step job, Callable<List<List<?>>> outcome)
      throws Exception {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      preparation.run();
      long start = System.nanoTime();
      job.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    List<List<?>> answer = outcome.call();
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
