package io.enginesql.rdd.internal.api;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Node;

/** Converts between the public API and the graph, without adding names to the public classes. */
public final class Internals {
  private Internals() {}

  public static Backend backend(EngineContext context) {
    return ((ContextBase) context).backend;
  }

  public static <T> Node<T> node(RddBase<T> rdd) {
    return rdd.node();
  }

  /** The node of an RDD that must belong to the given context. */
  public static <T> Node<T> node(EngineContext context, RddBase<T> rdd) {
    if (backend(rdd.context()) != backend(context)) {
      throw new IllegalArgumentException("RDDs of different contexts cannot be combined.");
    }
    return rdd.node();
  }

  public static <T> RDD<T> wrap(EngineContext context, Node<T> node) {
    return new Wrapped<>(context, node);
  }

  private static final class Wrapped<T> extends RDD<T> {
    private static final long serialVersionUID = 1L;

    Wrapped(EngineContext context, Node<T> node) {
      super(context, node);
    }
  }
}
