package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A 32-bit floating-point number. */
public final class FloatType extends NumericType {
  private static final long serialVersionUID = 1L;

  FloatType() {
    super(TypeKind.FLOAT);
  }
}
