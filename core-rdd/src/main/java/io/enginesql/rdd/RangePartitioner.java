package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.KeyOrder;
import io.enginesql.rdd.internal.node.Sampling;
import io.enginesql.rdd.internal.serial.Prototype;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each partition a range of keys, with bounds from a sample, so they are about equal. */
@SuppressWarnings("serial") // The keys are serializable when they have to travel.
public class RangePartitioner<K, V> extends Partitioner {
  private static final long serialVersionUID = 1L;
  private static final double SAMPLES_PER_PARTITION = 60;
  private static final double MOST_SAMPLES = 3e6;

  private final Comparator<K> comparator;
  private final boolean ascending;

  /** The greatest key of each partition but the last. Keys need only suit the data serializer. */
  private final Prototype<List<K>> frozenBounds;

  private transient List<K> bounds;

  /** Runs a job to sample the keys, which must be {@link Comparable}. */
  public RangePartitioner(int partitions, JavaRDDLike<Tuple2<K, V>, ?> rdd) {
    this(partitions, rdd, true, KeyOrder.natural());
  }

  /** Runs a job to sample the keys, unless only one partition is asked for. */
  public RangePartitioner(
      int partitions,
      JavaRDDLike<Tuple2<K, V>, ?> rdd,
      boolean ascending,
      Comparator<K> comparator) {
    if (partitions < 0) {
      throw new IllegalArgumentException("The number of partitions is negative: " + partitions);
    }
    this.comparator = comparator;
    this.ascending = ascending;
    bounds =
        partitions <= 1
            ? new ArrayList<>()
            : chooseBounds(sample(rdd, partitions), partitions, comparator);
    frozenBounds =
        new Prototype<>(bounds, Internals.backend(rdd.context()).environment().serializer());
  }

  private static <K, V> List<Sampling.Reservoir<K>> sample(
      JavaRDDLike<Tuple2<K, V>, ?> rdd, int partitions) {
    double total = Math.min(MOST_SAMPLES, SAMPLES_PER_PARTITION * partitions);
    int each = (int) Math.ceil(total / Math.max(1, rdd.getNumPartitions()));
    return rdd.<Sampling.Reservoir<K>>mapPartitionsWithIndex(
            (index, pairs) ->
                Iterators.single(Sampling.reservoir(Iterators.map(pairs, Tuple2::_1), each, index)),
            false)
        .collect();
  }

  private static <K> List<K> chooseBounds(
      List<Sampling.Reservoir<K>> samples, int partitions, Comparator<K> order) {
    record Candidate<K>(K key, double weight) {}
    List<Candidate<K>> candidates = new ArrayList<>();
    double population = 0;
    for (Sampling.Reservoir<K> sample : samples) {
      population += sample.population();
      double weight = (double) sample.population() / sample.chosen().size();
      sample.chosen().forEach(key -> candidates.add(new Candidate<>(key, weight)));
    }
    candidates.sort(Comparator.comparing(Candidate::key, order));
    int count = Math.min(partitions, candidates.size());
    List<K> chosen = new ArrayList<>();
    double passed = 0;
    double target = population / count;
    for (Candidate<K> candidate : candidates) {
      passed += candidate.weight();
      if (passed >= target
          && chosen.size() < count - 1
          && (chosen.isEmpty()
              || order.compare(candidate.key(), chosen.get(chosen.size() - 1)) > 0)) {
        chosen.add(candidate.key());
        target += population / count;
      }
    }
    return chosen;
  }

  @Override
  public int numPartitions() {
    return bounds.size() + 1;
  }

  @Override
  @SuppressWarnings("unchecked")
  public int getPartition(@Nullable Object key) {
    int found = Collections.binarySearch(bounds, (K) key, comparator);
    int partition = found >= 0 ? found : -found - 1;
    return ascending ? partition : bounds.size() - partition;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RangePartitioner<?, ?> that
        && ascending == that.ascending
        && comparator.equals(that.comparator)
        && bounds.equals(that.bounds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ascending, bounds);
  }

  private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
    input.defaultReadObject();
    bounds = frozenBounds.copy();
  }
}
