package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Node;

/** Lends {@link Internals} the members of this package that are not public. */
final class PackageAccess implements Internals.Access {
  @Override
  public Backend backend(EngineContext context) {
    return context.backend;
  }

  @Override
  public <T> Node<T> node(JavaRDDLike<T, ?> rdd) {
    return rdd.node();
  }

  @Override
  public <T> RDD<T> wrap(EngineContext context, Node<T> node) {
    return new RDD<>(context, node);
  }
}
