package io.enginesql.sql.generated;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * The decisions behind one query. Zero is always the simplest, so a query shrinks when its
 * decisions are dropped or lowered and then replayed.
 */
final class Choices {
  private final IntUnaryOperator source;
  private final List<Integer> made = new ArrayList<>();

  private Choices(IntUnaryOperator source) {
    this.source = source;
  }

  static Choices seeded(long seed) {
    return new Choices(new java.util.SplittableRandom(seed)::nextInt);
  }

  static Choices replaying(List<Integer> earlier) {
    Iterator<Integer> rest = earlier.iterator();
    return new Choices(bound -> rest.hasNext() ? rest.next() % bound : 0);
  }

  int below(int bound) {
    int choice = source.applyAsInt(bound);
    made.add(choice);
    return choice;
  }

  boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  String of(String... options) {
    return of(List.of(options));
  }

  List<Integer> made() {
    return List.copyOf(made);
  }

  /** The shortest query found that still fails. */
  static String shrink(long seed, Function<Choices, String> generator, Predicate<String> fails) {
    Choices first = seeded(seed);
    String best = generator.apply(first);
    List<Integer> decisions = first.made();
    for (int width : new int[] {16, 4, 2, 1, 1}) {
      for (int start = 0; start + width <= decisions.size(); start++) {
        List<Integer> dropped = new ArrayList<>(decisions);
        dropped.subList(start, start + width).clear();
        List<Integer> lowered = new ArrayList<>(dropped);
        lowered.add(start, 0);
        for (List<Integer> candidate : List.of(dropped, lowered)) {
          Choices replay = replaying(candidate);
          String query = generator.apply(replay);
          if (query.length() < best.length() && fails.test(query)) {
            best = query;
            decisions = replay.made();
            break;
          }
        }
      }
    }
    return best;
  }
}
