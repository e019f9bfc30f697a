package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.RddBase;
import io.enginesql.rdd.internal.graph.Node;
import java.io.Serializable;

/** A partitioned collection that is computed on demand. */
public class RDD<T> extends RddBase<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  protected RDD(EngineContext context, Node<T> node) {
    super(context, node);
  }
}
