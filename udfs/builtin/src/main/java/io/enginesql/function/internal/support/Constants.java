package io.enginesql.function.internal.support;

import io.enginesql.udf.spi.CallSite;

/** Reads the arguments that a function needs before it runs. */
public final class Constants {
  private Constants() {}

  /** The value of an argument that must be constant and not null. */
  public static Object require(CallSite call, int index) {
    Object value = call.constant(index);
    if (value == null) {
      throw call.mismatch("UNEXPECTED_NULL", "argument " + (index + 1) + " cannot be NULL.");
    }
    return value;
  }

  /** The value of a constant integer argument between two bounds, both allowed. */
  public static long inRange(CallSite call, int index, long least, long most) {
    long value = (Long) require(call, index);
    if (value < least || value > most) {
      throw call.mismatch(
          "VALUE_OUT_OF_RANGE",
          "argument %d must be from %d to %d, but is %d.".formatted(index + 1, least, most, value));
    }
    return value;
  }
}
