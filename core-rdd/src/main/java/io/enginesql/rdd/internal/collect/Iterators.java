package io.enginesql.rdd.internal.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/**
 * Lazy views of iterators. Each overrides {@code forEachRemaining}, so that a consumer of a whole
 * partition drives the chain with one call per element and step instead of two.
 */
public final class Iterators {
  private Iterators() {}

  /** Throws a user's checked exception as it is, to become the cause of the job's failure. */
  @SuppressWarnings("unchecked")
  public static <E extends Throwable> RuntimeException rethrow(Throwable failure) throws E {
    throw (E) failure;
  }

  public static <T, R> R call(Mapping<T, R> function, T argument) {
    try {
      return function.call(argument);
    } catch (Exception e) {
      throw rethrow(e);
    }
  }

  public static <T> Iterator<T> single(T element) {
    return Collections.singleton(element).iterator();
  }

  public static <T> List<T> toList(Iterator<T> source) {
    List<T> list = new ArrayList<>();
    source.forEachRemaining(list::add);
    return list;
  }

  public static long count(Iterator<?> source) {
    long[] count = {0};
    source.forEachRemaining(element -> count[0]++);
    return count[0];
  }

  public static <T> Iterator<T> concat(List<Iterator<T>> parts) {
    return flatMap(parts.iterator(), part -> part);
  }

  public static <T, R> Iterator<R> map(Iterator<T> source, Mapping<T, R> function) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return source.hasNext();
      }

      @Override
      public R next() {
        return call(function, source.next());
      }

      @Override
      public void forEachRemaining(Consumer<? super R> action) {
        source.forEachRemaining(element -> action.accept(call(function, element)));
      }
    };
  }

  public static <T> Iterator<T> filter(Iterator<T> source, Mapping<T, Boolean> predicate) {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        while (source.hasNext()) {
          T element = source.next();
          if (call(predicate, element)) {
            return found(element);
          }
        }
        return false;
      }

      @Override
      protected void drain(Consumer<? super T> action) {
        source.forEachRemaining(
            element -> {
              if (call(predicate, element)) {
                action.accept(element);
              }
            });
      }
    };
  }

  public static <T, R> Iterator<R> flatMap(Iterator<T> source, Mapping<T, Iterator<R>> function) {
    return new Iterator<>() {
      private Iterator<R> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext()) {
          current = Collections.emptyIterator();
          if (!source.hasNext()) {
            return false;
          }
          current = call(function, source.next());
        }
        return true;
      }

      @Override
      public R next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }

      @Override
      public void forEachRemaining(Consumer<? super R> action) {
        current.forEachRemaining(action);
        source.forEachRemaining(element -> call(function, element).forEachRemaining(action));
      }
    };
  }
}
