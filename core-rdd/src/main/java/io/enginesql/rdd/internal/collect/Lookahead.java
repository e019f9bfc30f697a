package io.enginesql.rdd.internal.collect;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An iterator for sources that only learn whether there is another element by producing it. */
public abstract class Lookahead<T> implements Iterator<T> {
  private @Nullable T pending;
  private boolean ready;
  private boolean ended;

  /** Returns {@code found(element)}, or false at the end, after which it is not called again. */
  protected abstract boolean advance();

  protected final boolean found(T element) {
    pending = element;
    ready = true;
    return true;
  }

  /** Passes on all that {@link #advance} would still find. Override it with a tighter loop. */
  protected void drain(Consumer<? super T> action) {
    while (hasNext()) {
      action.accept(next());
    }
  }

  @Override
  public final boolean hasNext() {
    if (!ready && !ended) {
      ended = !advance();
    }
    return ready;
  }

  @Override
  @SuppressWarnings("NullAway") // Null only if the element itself is.
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T element = pending;
    pending = null;
    ready = false;
    return element;
  }

  @Override
  public final void forEachRemaining(Consumer<? super T> action) {
    if (ready) {
      action.accept(next());
    }
    if (!ended) {
      drain(action);
      ended = true;
    }
  }
}
