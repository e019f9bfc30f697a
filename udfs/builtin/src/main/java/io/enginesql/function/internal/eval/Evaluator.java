package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;

/** An expression compiled for one task. */
@FunctionalInterface
public interface Evaluator {
  Vector evaluate(Batch batch);
}
