package io.enginesql.sql.internal.run;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Planning and starting a query recurse along its plan. A loop of Dataset calls can make that
 * deeper than the caller's stack allows, and then the work moves to a thread with a large one.
 */
final class DeepPlans {
  private static final int SHALLOW = 64;
  private static final long STACK_BYTES = 512L << 20;

  private DeepPlans() {}

  static <N> boolean isDeep(N root, Function<N, List<N>> inputs) {
    Collection<N> level = List.of(root);
    for (int depth = 0; depth < SHALLOW && !level.isEmpty(); depth++) {
      Set<N> next = Collections.newSetFromMap(new IdentityHashMap<>());
      level.forEach(node -> next.addAll(inputs.apply(node)));
      level = next;
    }
    return !level.isEmpty();
  }

  /** Interrupting the caller interrupts the work, which has ended when this returns. */
  static <R> R call(boolean deep, Supplier<R> unguarded) {
    Supplier<R> work = () -> ExhaustedException.guard(unguarded);
    if (!deep) {
      return work.get();
    }
    AtomicReference<Thread> worker = new AtomicReference<>();
    CompletableFuture<R> result =
        CompletableFuture.supplyAsync(
            Cancellation.handOver(work),
            body -> worker.set(new Thread(null, body, "engine-sql-deep-plan", STACK_BYTES)));
    Thread thread = requireNonNull(worker.get());
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      throw Iterators.<RuntimeException>rethrow(requireNonNull(e.getCause()));
    }
  }
}
