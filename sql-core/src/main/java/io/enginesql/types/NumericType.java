package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** The integer, floating-point and decimal types. */
public abstract sealed class NumericType extends DataType
    permits ByteType, ShortType, IntegerType, LongType, FloatType, DoubleType, DecimalType {
  private static final long serialVersionUID = 1L;

  NumericType(TypeKind kind) {
    super(kind);
  }
}
