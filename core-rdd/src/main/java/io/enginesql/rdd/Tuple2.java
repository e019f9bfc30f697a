package io.enginesql.rdd;

import io.enginesql.rdd.internal.collect.Murmur3;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable group of two values, which prints and hashes as Scala's does. */
@SuppressWarnings("serial") // Serializable when its parts are.
public final class Tuple2<T1, T2> implements Serializable {
  private static final long serialVersionUID = 1L;

  public final T1 _1;
  public final T2 _2;

  public Tuple2(T1 first, T2 second) {
    _1 = first;
    _2 = second;
  }

  public static <T1, T2> Tuple2<T1, T2> apply(T1 first, T2 second) {
    return new Tuple2<>(first, second);
  }

  public T1 _1() {
    return _1;
  }

  public T2 _2() {
    return _2;
  }

  public Tuple2<T2, T1> swap() {
    return new Tuple2<>(_2, _1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple2<?, ?> that
        && Objects.equals(_1, that._1)
        && Objects.equals(_2, that._2);
  }

  @Override
  public int hashCode() {
    int hash = TupleHash.start("Tuple2");
    hash = TupleHash.add(hash, _1);
    hash = TupleHash.add(hash, _2);
    return Murmur3.finish(hash, 2);
  }

  @Override
  public String toString() {
    return "(" + _1 + "," + _2 + ")";
  }
}
