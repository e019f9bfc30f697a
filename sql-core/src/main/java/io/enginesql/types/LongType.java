package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A 64-bit integer. */
public final class LongType extends NumericType {
  private static final long serialVersionUID = 1L;

  LongType() {
    super(TypeKind.LONG);
  }
}
