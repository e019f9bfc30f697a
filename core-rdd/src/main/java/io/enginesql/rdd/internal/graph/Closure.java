package io.enginesql.rdd.internal.graph;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.internal.serial.Snapshot;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A user's function, of which each task gets its own copy, as it would on a cluster. What the
 * function has captured is frozen when a job first needs it.
 */
public final class Closure<F> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final ClassValue<Boolean> IS_STATELESS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers())) {
                return false;
              }
            }
          }
          return Serializable.class.isAssignableFrom(type);
        }
      };

  @SuppressWarnings("serial") // Checked on creation.
  private final F function;

  private final boolean stateless;
  private transient @Nullable Snapshot<F> snapshot;
  private transient int snapshotJobId;

  private Closure(F function, boolean stateless) {
    this.function = function;
    this.stateless = stateless;
  }

  /** Fails at once if the function cannot be serialized. */
  public static <F> Closure<F> of(F function) {
    requireNonNull(function, "The function is null.");
    boolean stateless = function instanceof Enum || IS_STATELESS.get(function.getClass());
    if (!stateless) {
      Snapshot.of(function, "Task");
    }
    return new Closure<>(function, stateless);
  }

  public F copyFor(Task task) {
    return stateless ? function : snapshotFor(task.jobId()).copy();
  }

  private synchronized Snapshot<F> snapshotFor(int jobId) {
    if (snapshot == null || snapshotJobId != jobId) {
      snapshot = Snapshot.of(function, "Task");
      snapshotJobId = jobId;
    }
    return snapshot;
  }
}
