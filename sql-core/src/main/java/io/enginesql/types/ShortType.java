package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A 16-bit integer. */
public final class ShortType extends NumericType {
  private static final long serialVersionUID = 1L;

  ShortType() {
    super(TypeKind.SHORT);
  }
}
