package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A date and time of day, to the microsecond, in no time zone. */
public final class TimestampNTZType extends DataType {
  private static final long serialVersionUID = 1L;

  TimestampNTZType() {
    super(TypeKind.TIMESTAMP_NTZ);
  }
}
