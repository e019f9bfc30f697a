package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A day of the proleptic Gregorian calendar. */
public final class DateType extends DataType {
  private static final long serialVersionUID = 1L;

  DateType() {
    super(TypeKind.DATE);
  }
}
