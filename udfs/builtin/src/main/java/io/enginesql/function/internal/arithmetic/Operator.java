package io.enginesql.function.internal.arithmetic;

import io.enginesql.core.error.SqlException;

/** The arithmetic operators of two operands. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  QUOTIENT("div"),
  REMAINDER("%"),
  POSITIVE_REMAINDER("pmod");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Whether the right operand must not be zero. */
  boolean divides() {
    return compareTo(DIVIDE) >= 0;
  }

  SqlException byZero() {
    return this == DIVIDE || this == QUOTIENT
        ? new SqlException(
            "DIVIDE_BY_ZERO", "Division by zero. Use try_divide to get NULL instead.")
        : new SqlException(
            "REMAINDER_BY_ZERO", "Remainder by zero. Use try_mod to get NULL instead.");
  }

  @Override
  public String toString() {
    return symbol;
  }
}
