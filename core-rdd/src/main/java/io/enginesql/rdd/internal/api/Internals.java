package io.enginesql.rdd.internal.api;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.JavaRDDLike;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Node;
import org.jspecify.annotations.Nullable;

/** Converts between the public API and the graph, without adding names to the public classes. */
public final class Internals {
  private static volatile @Nullable Access access;

  private Internals() {}

  /** What only the public package can do. It installs this before it makes a context. */
  public interface Access {
    Backend backend(EngineContext context);

    <T> Node<T> node(JavaRDDLike<T, ?> rdd);

    <T> RDD<T> wrap(EngineContext context, Node<T> node);
  }

  public static void install(Access implementation) {
    access = implementation;
  }

  public static Backend backend(EngineContext context) {
    return requireNonNull(access).backend(context);
  }

  public static <T> Node<T> node(JavaRDDLike<T, ?> rdd) {
    return requireNonNull(access).node(rdd);
  }

  /** The node of an RDD that must belong to the given context. */
  public static <T> Node<T> node(EngineContext context, JavaRDDLike<T, ?> rdd) {
    if (backend(rdd.context()) != backend(context)) {
      throw new IllegalArgumentException("RDDs of different contexts cannot be combined.");
    }
    return node(rdd);
  }

  public static <T> RDD<T> wrap(EngineContext context, Node<T> node) {
    return requireNonNull(access).wrap(context, node);
  }
}
