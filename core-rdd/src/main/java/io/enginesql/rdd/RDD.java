package io.enginesql.rdd;

import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.Sampling;
import java.util.Random;

/** A partitioned collection that is computed on demand. It is both Spark's RDD and its JavaRDD. */
public class RDD<T> extends JavaRDDLike<T, RDD<T>> {
  private static final long serialVersionUID = 1L;

  RDD(EngineContext context, Node<T> node) {
    super(context, node);
  }

  @Override
  final RDD<T> wrap(Node<T> node) {
    return plain(node);
  }

  /** Its argument, since one class stands for both of Spark's. */
  public static <T> RDD<T> toRDD(RDD<T> rdd) {
    return rdd;
  }

  @Override
  public RDD<T> rdd() {
    return this;
  }

  /** This RDD, since one class stands for both of Spark's. */
  public RDD<T> toJavaRDD() {
    return this;
  }

  /** Sorts by a key that is {@link Comparable}. */
  public <S> RDD<T> sortBy(Function<T, S> function, boolean ascending, int numPartitions) {
    return keyBy(function).sortByKey(ascending, numPartitions).values();
  }

  /** Like {@link #randomSplit(double[], long)}, with a random seed. */
  public RDD<T>[] randomSplit(double[] weights) {
    return randomSplit(weights, new Random().nextLong());
  }

  /** Deals the elements at random into one RDD for each weight, in proportion to the weights. */
  @SuppressWarnings("unchecked")
  public RDD<T>[] randomSplit(double[] weights, long seed) {
    return (RDD<T>[])
        Sampling.split(node(), weights, seed).stream().map(this::wrap).toArray(RDD<?>[]::new);
  }
}
