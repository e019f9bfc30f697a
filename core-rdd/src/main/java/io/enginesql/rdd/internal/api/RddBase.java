package io.enginesql.rdd.internal.api;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.internal.graph.Node;

/** A node of the graph and the context that runs it. */
public abstract class RddBase<T> {
  private final EngineContext context;
  private final Node<T> node;

  protected RddBase(EngineContext context, Node<T> node) {
    this.context = context;
    this.node = node;
  }

  protected final Node<T> node() {
    return node;
  }

  public EngineContext context() {
    return context;
  }
}
