package io.enginesql.function.cast;

import io.enginesql.udf.spi.Expression.Literal;

/** Reads literals from their text, and writes them for column names and messages. */
public final class Literals {
  private Literals() {}

  /** How a literal shows in a column's name. */
  public static String text(Literal literal) {
    return literal.value() == null ? "NULL" : literal.value().toString();
  }
}
