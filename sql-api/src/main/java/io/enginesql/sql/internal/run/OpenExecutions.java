package io.enginesql.sql.internal.run;

import static java.util.Objects.requireNonNull;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Frees what a query holds once the RDD or iterator that reads it, which users cannot close, is
 * unreachable. It needs no thread: each new entry clears the old ones.
 */
public final class OpenExecutions {
  private final ReferenceQueue<Object> unreachable = new ReferenceQueue<>();
  private final Map<Reference<?>, Runnable> releases = new ConcurrentHashMap<>();

  public <T> T holdWhileUsed(T reader, Runnable release) {
    for (Reference<?> gone = unreachable.poll(); gone != null; gone = unreachable.poll()) {
      requireNonNull(releases.remove(gone)).run();
    }
    releases.put(new PhantomReference<>(reader, unreachable), release);
    return reader;
  }
}
