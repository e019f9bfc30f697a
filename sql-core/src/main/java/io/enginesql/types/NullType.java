package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** The type of a bare NULL. */
public final class NullType extends DataType {
  private static final long serialVersionUID = 1L;

  NullType() {
    super(TypeKind.NULL);
  }
}
