package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** True or false. */
public final class BooleanType extends DataType {
  private static final long serialVersionUID = 1L;

  BooleanType() {
    super(TypeKind.BOOLEAN);
  }
}
