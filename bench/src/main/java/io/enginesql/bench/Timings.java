package io.enginesql.bench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one engine's worker printed: for each job, its best time and the digest of its answer. */
record Timings(String engine, Map<String, Job> jobs) {
  record Job(double millis, String digest) {}

  static Timings parse(String engine, String printed) {
    Map<String, Job> jobs = new LinkedHashMap<>();
    printed
        .lines()
        .map(line -> line.split(" "))
        .forEach(words -> jobs.put(words[0], new Job(Double.parseDouble(words[1]), words[2])));
    return new Timings(engine, jobs);
  }

  /**
   * Prints a table and the ratios, and returns whether all our answers are those of the first peer,
   * which is Spark.
   */
  boolean report(List<Timings> peers) {
    List<Timings> all = Stream.concat(Stream.of(this), peers.stream()).toList();
    System.out.println(line("ms", all, Timings::engine));
    boolean right = true;
    for (Map.Entry<String, Job> expected : peers.get(0).jobs.entrySet()) {
      String name = expected.getKey();
      Job ours = jobs.get(name);
      boolean same = ours != null && ours.digest.equals(expected.getValue().digest);
      right &= same;
      System.out.println(
          line(
                  name,
                  all,
                  timings ->
                      timings.jobs.containsKey(name)
                          ? Long.toString(Math.round(timings.total(Set.of(name))))
                          : "-")
              + (same ? "" : "  DIFFERENT ANSWER"));
    }
    for (Timings peer : peers) {
      Set<String> shared =
          jobs.keySet().stream().filter(peer.jobs::containsKey).collect(Collectors.toSet());
      System.out.printf(
          Locale.ROOT,
          "%.2fx %s in total (%.0f ms against %.0f ms for %d jobs)%n",
          peer.total(shared) / total(shared),
          peer.engine,
          total(shared),
          peer.total(shared),
          shared.size());
    }
    return right;
  }

  private double total(Set<String> names) {
    return names.stream().mapToDouble(name -> requireNonNull(jobs.get(name)).millis).sum();
  }

  private static String line(String label, List<Timings> engines, Function<Timings, String> cell) {
    return String.format("%-14s", label)
        + engines.stream()
            .map(engine -> String.format("%12s", cell.apply(engine)))
            .collect(Collectors.joining());
  }
}
