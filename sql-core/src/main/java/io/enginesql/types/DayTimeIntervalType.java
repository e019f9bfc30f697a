package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number of microseconds, written with the fields from {@code startField} to {@code endField}.
 */
public final class DayTimeIntervalType extends DataType {
  private static final long serialVersionUID = 1L;
  private static final List<String> FIELD_NAMES = List.of("day", "hour", "minute", "second");

  private final byte startField;
  private final byte endField;

  /** An interval from a larger field to a smaller or the same one. */
  public DayTimeIntervalType(byte startField, byte endField) {
    super(TypeKind.DAY_TIME_INTERVAL);
    if (startField < DAY() || startField > endField || endField > SECOND()) {
      throw new IllegalArgumentException(
          "Not a range of day-time fields: " + startField + " to " + endField);
    }
    this.startField = startField;
    this.endField = endField;
  }

  /** The field of days. */
  public static byte DAY() {
    return 0;
  }

  /** The field of hours. */
  public static byte HOUR() {
    return 1;
  }

  /** The field of minutes. */
  public static byte MINUTE() {
    return 2;
  }

  /** The field of seconds, with their fraction. */
  public static byte SECOND() {
    return 3;
  }

  /** The largest field. */
  public byte startField() {
    return startField;
  }

  /** The smallest field. */
  public byte endField() {
    return endField;
  }

  @Override
  public String catalogString() {
    String start = "interval " + FIELD_NAMES.get(startField);
    return startField == endField ? start : start + " to " + FIELD_NAMES.get(endField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DayTimeIntervalType that
        && startField == that.startField
        && endField == that.endField;
  }

  @Override
  public int hashCode() {
    return super.hashCode() * 16 + startField * 4 + endField;
  }

  @Override
  public String toString() {
    return "DayTimeIntervalType(" + startField + "," + endField + ")";
  }
}
