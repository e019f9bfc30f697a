package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.internal.graph.Task;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** An iterator over a known number of elements, which stops its task when the job ends. */
public abstract class Counted<T> implements Iterator<T> {
  private final int count;
  private final Task task;
  private int next;

  protected Counted(int count, Task task) {
    this.count = count;
    this.task = task;
  }

  public static <T> Iterator<T> over(List<T> elements, Task task) {
    return new Counted<>(elements.size(), task) {
      @Override
      protected T get(int index) {
        return elements.get(index);
      }
    };
  }

  /** Called once for each index, in order. */
  protected abstract T get(int index);

  @Override
  public final boolean hasNext() {
    return next < count;
  }

  @Override
  public final T next() {
    if (next >= count) {
      throw new NoSuchElementException();
    }
    task.checkCancelled();
    return get(next++);
  }

  @Override
  public final void forEachRemaining(Consumer<? super T> action) {
    while (next < count) {
      task.checkCancelled();
      action.accept(get(next++));
    }
  }
}
