package io.enginesql.udf.spi;

import io.enginesql.vector.Vector;
import java.io.Serializable;

/**
 * Computes a function for a whole batch. One task uses it at a time. {@link Kernels} makes most.
 */
@FunctionalInterface
public interface Kernel {
  /** Returns {@code rows} results. The arguments may be of any encoding, and may hold nulls. */
  Vector apply(Vector[] arguments, int rows);

  /** Travels with the plan and makes a kernel for each task: the place to compile a pattern. */
  @FunctionalInterface
  interface Factory extends Serializable {
    Kernel create(KernelContext context);
  }
}
