package io.enginesql.types;

import org.jspecify.annotations.Nullable;

/** Text that a table limits to a number of characters. */
public final class VarcharType extends StringType {
  private static final long serialVersionUID = 1L;

  private final int length;

  /** Strings of at most so many characters. */
  public VarcharType(int length) {
    this.length = length;
  }

  /** The most characters that a value may have. */
  public int length() {
    return length;
  }

  @Override
  public String catalogString() {
    return "varchar(" + length + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VarcharType that && length == that.length;
  }

  @Override
  public int hashCode() {
    return -length;
  }

  @Override
  public String toString() {
    return "VarcharType(" + length + ")";
  }
}
