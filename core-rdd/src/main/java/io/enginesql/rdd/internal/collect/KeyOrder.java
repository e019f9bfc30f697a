package io.enginesql.rdd.internal.collect;

import java.io.Serializable;
import java.util.Comparator;

/** An order of keys: a comparator's or the natural one, in either direction. */
public record KeyOrder<K>(Comparator<K> comparator, boolean ascending)
    implements Comparator<K>, Serializable {

  @SuppressWarnings("unchecked")
  public static <K> Comparator<K> natural() {
    return (Comparator<K>) Comparator.naturalOrder();
  }

  boolean isNatural() {
    return comparator == Comparator.naturalOrder();
  }

  @Override
  public int compare(K left, K right) {
    return ascending ? comparator.compare(left, right) : comparator.compare(right, left);
  }
}
