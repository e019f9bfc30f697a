package io.enginesql.vector;

import java.io.Serializable;

/**
 * One column of a batch. A vector never changes, and neither may the arrays it was made from, so
 * vectors share storage freely. Those arrays may be longer than the vector.
 */
public abstract sealed class Vector implements Serializable
    permits FlatVector, ConstantVector, DictionaryVector {
  private static final long serialVersionUID = 1L;

  final int size;

  Vector(int size) {
    this.size = size;
  }

  public final int size() {
    return size;
  }

  public abstract boolean isNull(int row);

  /** The same values, one for each row. */
  public abstract FlatVector flatten();

  /** A view of the given rows, which copies no value. It keeps {@code rows}. */
  public abstract Vector select(int[] rows, int count);

  /** The heap that this vector keeps alive, shared storage included. */
  public abstract long retainedBytes();
}
