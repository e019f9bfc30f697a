package io.enginesql.rdd;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that may be missing. Unlike the JDK's, it is serializable, so it can be in an RDD. */
public final class Optional<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Serializable when its value is.
  private final @Nullable T value;

  private Optional(@Nullable T value) {
    this.value = value;
  }

  public static <T> Optional<T> empty() {
    return new Optional<>(null);
  }

  /** The same as {@link #empty()}. */
  public static <T> Optional<T> absent() {
    return empty();
  }

  public static <T> Optional<T> of(T value) {
    return new Optional<>(requireNonNull(value));
  }

  public static <T> Optional<T> ofNullable(@Nullable T value) {
    return new Optional<>(value);
  }

  /** The same as {@link #ofNullable}. */
  public static <T> Optional<T> fromNullable(@Nullable T value) {
    return ofNullable(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  /** Throws a {@link NullPointerException} if there is no value, as Spark's does. */
  public T get() {
    return requireNonNull(value, "This Optional is empty.");
  }

  public T orElse(T other) {
    return value != null ? value : other;
  }

  /** The same as {@link #orElse}. */
  public T or(T other) {
    return orElse(other);
  }

  public @Nullable T orNull() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Optional<?> that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return value == null ? "Optional.empty" : "Optional[" + value + "]";
  }
}
