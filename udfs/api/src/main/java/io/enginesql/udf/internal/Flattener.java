package io.enginesql.udf.internal;

import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import org.jspecify.annotations.Nullable;

/** Flattens one argument of a kernel, and expands a constant once rather than for every batch. */
public final class Flattener {
  private @Nullable FlatVector constant;
  private @Nullable FlatVector expanded;

  /** A flat vector of the argument's rows, and perhaps of more. */
  public FlatVector flatten(Vector argument) {
    if (!(argument instanceof ConstantVector repeated)) {
      return argument.flatten();
    }
    if (expanded == null || constant != repeated.value() || expanded.size() < repeated.size()) {
      constant = repeated.value();
      expanded = repeated.flatten();
    }
    return expanded;
  }
}
