package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** An instant, to the microsecond, shown in the session's time zone. */
public final class TimestampType extends DataType {
  private static final long serialVersionUID = 1L;

  TimestampType() {
    super(TypeKind.TIMESTAMP);
  }
}
