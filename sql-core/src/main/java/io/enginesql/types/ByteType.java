package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** An 8-bit integer. */
public final class ByteType extends NumericType {
  private static final long serialVersionUID = 1L;

  ByteType() {
    super(TypeKind.BYTE);
  }
}
