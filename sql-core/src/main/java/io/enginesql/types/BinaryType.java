package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A sequence of bytes. */
public final class BinaryType extends DataType {
  private static final long serialVersionUID = 1L;

  BinaryType() {
    super(TypeKind.BINARY);
  }
}
