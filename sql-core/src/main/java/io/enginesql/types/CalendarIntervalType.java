package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;

/** A span of months, days and microseconds, each counted apart. */
public final class CalendarIntervalType extends DataType {
  private static final long serialVersionUID = 1L;

  CalendarIntervalType() {
    super(TypeKind.CALENDAR_INTERVAL);
  }
}
