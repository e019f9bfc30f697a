package io.enginesql.rdd.internal.collect;

import java.util.Collections;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A step that holds elements back and gives out results in bursts, such as when a buffer fills. */
public abstract class Buffering<T, R> extends Lookahead<R> {
  private final Iterator<T> source;
  private Iterator<R> burst = Collections.emptyIterator();
  private boolean finished;

  protected Buffering(Iterator<T> source) {
    this.source = source;
  }

  /** Takes an element. Returns results, which are all read before the next call, or null. */
  protected abstract @Nullable Iterator<R> accept(T element);

  /** What is still held at the end of the input. */
  protected abstract Iterator<R> finish();

  @Override
  protected final boolean advance() {
    while (!burst.hasNext()) {
      if (finished) {
        return false;
      }
      finished = !source.hasNext();
      Iterator<R> results = finished ? finish() : accept(source.next());
      if (results != null) {
        burst = results;
      }
    }
    return found(burst.next());
  }

  @Override
  protected final void drain(Consumer<? super R> action) {
    burst.forEachRemaining(action);
    if (!finished) {
      source.forEachRemaining(
          element -> {
            Iterator<R> results = accept(element);
            if (results != null) {
              results.forEachRemaining(action);
            }
          });
      finish().forEachRemaining(action);
    }
  }
}
