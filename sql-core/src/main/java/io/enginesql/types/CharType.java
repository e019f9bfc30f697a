package io.enginesql.types;

import org.jspecify.annotations.Nullable;

/** Text that a table pads with spaces to a fixed number of characters. */
public final class CharType extends StringType {
  private static final long serialVersionUID = 1L;

  private final int length;

  /** Strings that are padded to so many characters. */
  public CharType(int length) {
    this.length = length;
  }

  /** The number of characters. */
  public int length() {
    return length;
  }

  @Override
  public String catalogString() {
    return "char(" + length + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharType that && length == that.length;
  }

  @Override
  public int hashCode() {
    return length;
  }

  @Override
  public String toString() {
    return "CharType(" + length + ")";
  }
}
