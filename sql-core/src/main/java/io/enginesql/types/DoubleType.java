package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A 64-bit floating-point number. */
public final class DoubleType extends NumericType {
  private static final long serialVersionUID = 1L;

  DoubleType() {
    super(TypeKind.DOUBLE);
  }
}
