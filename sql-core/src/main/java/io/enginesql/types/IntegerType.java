package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A 32-bit integer. */
public final class IntegerType extends NumericType {
  private static final long serialVersionUID = 1L;

  IntegerType() {
    super(TypeKind.INTEGER);
  }
}
