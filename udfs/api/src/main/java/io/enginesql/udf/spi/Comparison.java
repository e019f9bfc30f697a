package io.enginesql.udf.spi;

import java.util.Optional;

/** The comparison operators. */
public enum Comparison {
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  /** Equality under which two nulls are equal, and which is never null. */
  NOT_DISTINCT("<=>");

  private final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether the comparison holds, given the sign of the left operand's order to the right. */
  public boolean holds(int order) {
    return switch (this) {
      case EQUAL, NOT_DISTINCT -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
    };
  }

  /** The comparison that says the same with its operands swapped. */
  public Comparison flip() {
    return switch (this) {
      case EQUAL, NOT_EQUAL, NOT_DISTINCT -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
    };
  }

  /** The comparison that says the opposite, if there is one. */
  public Optional<Comparison> negate() {
    return switch (this) {
      case EQUAL -> Optional.of(NOT_EQUAL);
      case NOT_EQUAL -> Optional.of(EQUAL);
      case LESS -> Optional.of(GREATER_OR_EQUAL);
      case LESS_OR_EQUAL -> Optional.of(GREATER);
      case GREATER -> Optional.of(LESS_OR_EQUAL);
      case GREATER_OR_EQUAL -> Optional.of(LESS);
      case NOT_DISTINCT -> Optional.empty();
    };
  }
}
