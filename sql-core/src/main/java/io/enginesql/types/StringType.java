package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** Text, stored as UTF-8. */
public sealed class StringType extends DataType permits CharType, VarcharType {
  private static final long serialVersionUID = 1L;

  StringType() {
    super(TypeKind.STRING);
  }
}
