package io.enginesql.types;

import java.io.Serializable;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of {@link CalendarIntervalType}. */
public final class CalendarInterval implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The whole months, whose days depend on the date that they are added to. */
  public final int months;

  /** The whole days. */
  public final int days;

  /** The time besides the months and days. */
  public final long microseconds;

  /** An interval of three parts, of which none is carried into another. */
  public CalendarInterval(int months, int days, long microseconds) {
    this.months = months;
    this.days = days;
    this.microseconds = microseconds;
  }

  /** The months and days. */
  public Period extractAsPeriod() {
    return Period.of(0, months, days);
  }

  /** The microseconds. */
  public Duration extractAsDuration() {
    return Duration.of(microseconds, ChronoUnit.MICROS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CalendarInterval that
        && months == that.months
        && days == that.days
        && microseconds == that.microseconds;
  }

  @Override
  public int hashCode() {
    return Objects.hash(months, days, microseconds);
  }

  @Override
  public String toString() {
    return months + " months " + days + " days " + microseconds + " microseconds";
  }
}
