package io.enginesql.types;

import io.enginesql.types.spi.TypeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number of months, written with the fields from {@code startField} to {@code endField}. */
public final class YearMonthIntervalType extends DataType {
  private static final long serialVersionUID = 1L;
  private static final List<String> FIELD_NAMES = List.of("year", "month");

  private final byte startField;
  private final byte endField;

  /** An interval from a larger field to a smaller or the same one. */
  public YearMonthIntervalType(byte startField, byte endField) {
    super(TypeKind.YEAR_MONTH_INTERVAL);
    if (startField < YEAR() || startField > endField || endField > MONTH()) {
      throw new IllegalArgumentException(
          "Not a range of year-month fields: " + startField + " to " + endField);
    }
    this.startField = startField;
    this.endField = endField;
  }

  /** The field of years. */
  public static byte YEAR() {
    return 0;
  }

  /** The field of months. */
  public static byte MONTH() {
    return 1;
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
    return other instanceof YearMonthIntervalType that
        && startField == that.startField
        && endField == that.endField;
  }

  @Override
  public int hashCode() {
    return super.hashCode() * 16 + startField * 4 + endField;
  }

  @Override
  public String toString() {
    return "YearMonthIntervalType(" + startField + "," + endField + ")";
  }
}
