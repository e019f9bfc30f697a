package io.enginesql.core;

import io.enginesql.core.internal.ArrayRow;
import org.jspecify.annotations.Nullable;

/** Makes rows. */
public final class RowFactory {
  private RowFactory() {}

  /** A row of the values, without a schema. */
  public static Row create(@Nullable Object... values) {
    return new ArrayRow(values, null);
  }
}
