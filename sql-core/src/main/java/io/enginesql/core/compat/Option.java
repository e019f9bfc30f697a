package io.enginesql.core.compat;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that may be missing, under the method names of the Scala class that Spark returns. */
public record Option<T>(@Nullable T orNull) {
  public boolean isDefined() {
    return orNull != null;
  }

  public boolean nonEmpty() {
    return isDefined();
  }

  public boolean isEmpty() {
    return !isDefined();
  }

  public T get() {
    return Optional.ofNullable(orNull).orElseThrow();
  }

  public T getOrElse(Supplier<? extends T> fallback) {
    return orNull != null ? orNull : fallback.get();
  }

  @Override
  public String toString() {
    return isDefined() ? "Some(" + orNull + ")" : "None";
  }
}
