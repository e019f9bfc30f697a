package io.enginesql.rdd;

import io.enginesql.rdd.internal.collect.Murmur3;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable group of three values, which prints and hashes as Scala's does. */
@SuppressWarnings("serial") // Serializable when its parts are.
public final class Tuple3<T1, T2, T3> implements Serializable {
  private static final long serialVersionUID = 1L;

  public final T1 _1;
  public final T2 _2;
  public final T3 _3;

  public Tuple3(T1 first, T2 second, T3 third) {
    _1 = first;
    _2 = second;
    _3 = third;
  }

  public static <T1, T2, T3> Tuple3<T1, T2, T3> apply(T1 first, T2 second, T3 third) {
    return new Tuple3<>(first, second, third);
  }

  public T1 _1() {
    return _1;
  }

  public T2 _2() {
    return _2;
  }

  public T3 _3() {
    return _3;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple3<?, ?, ?> that
        && Objects.equals(_1, that._1)
        && Objects.equals(_2, that._2)
        && Objects.equals(_3, that._3);
  }

  @Override
  public int hashCode() {
    int hash = TupleHash.start("Tuple3");
    hash = TupleHash.add(hash, _1);
    hash = TupleHash.add(hash, _2);
    hash = TupleHash.add(hash, _3);
    return Murmur3.finish(hash, 3);
  }

  @Override
  public String toString() {
    return "(" + _1 + "," + _2 + "," + _3 + ")";
  }
}
