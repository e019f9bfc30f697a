package io.enginesql.core.internal;

import io.enginesql.vector.internal.Apart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** List operations that plans need all the time. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return Collections.unmodifiableList(both);
  }

  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
    // Rewrites recurse through here, and the JIT would unroll them at great cost.
    return Apart.get(
        () -> {
          List<R> mapped = new ArrayList<>(items.size());
          for (T item : items) {
            mapped.add(function.apply(item));
          }
          return Collections.unmodifiableList(mapped);
        });
  }

  /** The numbers from {@code start} up to but not including {@code end}. */
  public static List<Integer> range(int start, int end) {
    return IntStream.range(start, end).boxed().toList();
  }
}
