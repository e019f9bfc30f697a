package io.enginesql.cluster.internal.wire;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.serial.SharedByReference;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A broadcast value that each executor decodes once. */
public final class ClusterBroadcast<T> extends Broadcast<T> implements SharedByReference {
  private static final long serialVersionUID = 1L;

  /** Set in executors, where any thread that a function starts may ask for a value. */
  private static volatile @Nullable BiFunction<Long, Source, Contents> fetcher;

  private final Source source;
  private final transient @Nullable Owner owner;
  private transient volatile @Nullable Contents onDriver;

  /** Weak, as an executor may keep a stage's code long after the value was unpersisted. */
  private transient volatile @Nullable WeakReference<Contents> onExecutor;

  private volatile boolean destroyed;

  /** The value, which may be null. */
  public record Contents(@Nullable Object value) implements Serializable {}

  /** The serialized contents themselves if they are small, or else Spark's handle to them. */
  public record Source(byte[] bytes, boolean isHandle) implements Serializable {}

  /** The driver's hold on a value that Spark distributes. */
  public record Owner(Scheduler scheduler, Scheduler.Published published) {}

  public ClusterBroadcast(long id, Contents contents, Source source, @Nullable Owner owner) {
    super(id);
    this.onDriver = contents;
    this.source = source;
    this.owner = owner;
  }

  public static void fetchWith(BiFunction<Long, Source, Contents> executor) {
    fetcher = executor;
  }

  /** What must stay reachable for as long as a stage that uses this value can run. */
  public Optional<Scheduler.Published> published() {
    return Optional.ofNullable(owner).map(Owner::published);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Null only if null was broadcast.
  public T value() {
    requireNotDestroyed();
    Contents contents = onDriver;
    return (T) (contents != null ? contents : fetched()).value();
  }

  private Contents fetched() {
    WeakReference<Contents> known = onExecutor;
    Contents contents = known == null ? null : known.get();
    if (contents == null) {
      contents =
          requireNonNull(fetcher, "Only the original and executors have the value.")
              .apply(id(), source);
      onExecutor = new WeakReference<>(contents);
    }
    return contents;
  }

  @Override
  public void unpersist(boolean blocking) {
    if (owner != null) {
      owner.scheduler().unpublish(owner.published(), blocking);
    }
  }

  /** Frees all but the serialized value, from which a lost partition can be computed again. */
  public void release() {
    onDriver = null;
    unpersist(false);
  }

  @Override
  public void destroy() {
    destroyed = true;
    release();
  }

  private void requireNotDestroyed() {
    if (destroyed) {
      throw new EngineException(this + " was used after it had been destroyed.");
    }
  }
}
